// What the drawing of a scene shows, in the world's coordinates.

import { beamsOf } from '../../../../src-shared/geometry/beams.ts';
import { cornersM, panelOf } from '../../../../src-shared/geometry/panel.ts';
import { at } from '../../../../src-shared/math/arrays.ts';
import { distance, subtract, unit, type Vec3 } from '../../../../src-shared/math/vector.ts';
import type { Receiver, Transmitter } from '../../../../src-shared/scenario/devices.ts';
import type { Scenario } from '../../../../src-shared/scenario/schema.ts';
import type { Study } from '../../../../src-shared/scenario/studies.ts';
import type { Surface } from '../../../../src-shared/scenario/surface.ts';
import { isMapStudy } from '../../../../src-shared/studies/map-plane.ts';
import { isAlongRay, studyPointsM } from '../../../../src-shared/studies/places.ts';

/** In order of their claim to a label. */
export const KINDS = [
  'surface',
  'transmitter',
  'wave',
  'receiver',
  'beam',
  'focus',
  'served',
  'map',
  'points',
] as const;
export type Kind = (typeof KINDS)[number];

const MAX_DRAWN_POINTS = 400;
const MAX_NAMED_RECEIVERS = 24;

export interface Item {
  kind: Kind;
  label?: string;
  atM: Vec3;
  /** The corners of a panel or a map. */
  pointsM?: Vec3[];
  /** A unit vector: a normal, a boresight, a beam, or the way to a plane wave's source. */
  direction?: Vec3;
  /** Where a focused beam starts. */
  fromM?: Vec3;
}

function surfaceItems(scenario: Scenario, surface: Surface): Item[] {
  const panel = panelOf(surface);
  const atM = surface.center;
  const beams = beamsOf(scenario, surface).flatMap((beam): Item[] => {
    // Which way a mirror sends the wave is a result, and not an aim.
    if ('direction' in beam) return beam.kind === 'steered' ? [{ kind: 'beam', atM, direction: beam.direction }] : [];
    return beam.kind === 'suppressed'
      ? []
      : [{ kind: beam.kind === 'served' ? 'served' : 'focus', atM: beam.pointM, fromM: atM }];
  });
  return [{ kind: 'surface', label: surface.id, atM, pointsM: cornersM(panel), direction: panel.n }, ...beams];
}

function deviceItem(kind: Kind, device: Transmitter | Receiver, originM: Vec3): Item {
  if ('from' in device) return { kind: 'wave', label: device.id, atM: originM, direction: unit(device.from) };
  const aimM = 'aimAt' in device.antenna ? device.antenna.aimAt : undefined;
  return { kind, label: device.id, atM: device.position, direction: aimM && unit(subtract(aimM, device.position)) };
}

/** A ray's samples may reach kilometres past all else, and its study's chart shows where they are. */
function studyItems(scenario: Scenario, study: Study): Item[] {
  const pointsM = isAlongRay(study) ? [] : studyPointsM(scenario, study, MAX_DRAWN_POINTS);
  if (isMapStudy(study)) return [{ kind: 'map', label: study.id, atM: study.center, pointsM }];
  return pointsM.map((atM, index) => ({ kind: 'points', atM, label: index === 0 ? study.id : undefined }));
}

export function itemsOf(scenario: Scenario): Item[] {
  const { surfaces, transmitters, receivers, studies } = scenario;
  const originM = surfaces[0]?.center ?? receivers[0]?.position ?? [0, 0, 0];
  return [
    ...surfaces.flatMap((surface) => surfaceItems(scenario, surface)),
    ...transmitters.map((device) => deviceItem('transmitter', device, originM)),
    ...receivers.map((device) => deviceItem('receiver', device, originM)),
    ...studies.flatMap((study) => studyItems(scenario, study)),
  ].sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}

/** More receivers than this would vanish under their own names. */
export const isCrowdedWithReceivers = (items: readonly { kind: string }[]): boolean =>
  items.filter(({ kind }) => kind === 'receiver').length > MAX_NAMED_RECEIVERS;

export const extentOf = (item: Item): Vec3[] => item.pointsM ?? [item.atM];

/** A closer view reaches no farther than this share of the last one's reach. */
const CLOSER = 1 / 5;
/** A panel that spans more of the view than this needs no closer one, with neighbours and without. */
const LEGIBLE_SHARE = { inCompany: 1 / 40, alone: 1 / 150 };
const MAX_LEVELS = 3;

/** How far a closer view reaches: up to the widest gap among these sorted distances, so that no cluster is cut. */
function closerReachM(reachesM: number[], panelM: number, wholeM: number): number {
  let [chosenM, widestGap] = [panelM, 1];
  for (const [index, reachM] of reachesM.entries()) {
    if (reachM <= panelM || reachM >= CLOSER * wholeM) continue;
    const gap = at(reachesM, index + 1) / reachM;
    if (gap > widestGap) [chosenM, widestGap] = [reachM, gap];
  }
  return chosenM;
}

/** All of the scene, and then ever less of it around the first surface, while that would be too small to read. */
export function zoomLevels(items: Item[]): Item[][] {
  const first = at(items, 0);
  if (first.kind !== 'surface') return [items];
  const reachOf = (item: Item): number => Math.max(...extentOf(item).map((pointM) => distance(pointM, first.atM)));
  const reachesM = items.map(reachOf).sort((a, b) => a - b);
  const panelM = reachOf(first);
  const levels = [items];
  for (let wholeM = at(reachesM, reachesM.length - 1); ;) {
    const nearM = closerReachM(reachesM, panelM, wholeM);
    if (panelM >= LEGIBLE_SHARE[nearM > panelM ? 'inCompany' : 'alone'] * wholeM) break;
    levels.push(items.filter((item) => reachOf(item) <= nearM));
    wholeM = nearM;
  }
  return levels.length > MAX_LEVELS ? [items, ...levels.slice(1 - MAX_LEVELS)] : levels;
}
