// What the parts of a site begin with, and where new devices and maps go in one.

import type { Draft } from '../../src-shared/api/project.ts';
import { finiteExtent } from '../../src-shared/charts/axes.ts';
import { toLocal } from '../../src-shared/geometry/panel.ts';
import { addScaled, clamp, distance, type Vec3 } from '../../src-shared/math/vector.ts';
import { itemsOf, wellFormed } from '../../src-shared/scenario/checks/parts.ts';
import type { PlanPoint } from '../../src-shared/scenario/contents.ts';
import { panelOfDraft } from '../../src-shared/scenario/draft-parts.ts';
import { type Collection, point } from '../../src-shared/scenario/primitives.ts';
import { childOf } from '../../src-shared/scenario/problem.ts';
import { surfaceSchema } from '../../src-shared/scenario/surface.ts';
import { MATERIALS } from '../../src-shared/site/materials.ts';
import { siteOfDraft } from '../site/drafted.ts';
import { mountsNear } from '../site/mounting.ts';
import type { SiteList } from '../site/parts.ts';
import { isInSight, openPointNear } from '../site/placing.ts';
import { inPlan, planDistance, tidied } from '../site/plan.ts';
import { cornersAround, floorHeightM, solidsOf } from '../site/solids.ts';
import { freeName, idsOf, listAt, setValue } from './edits.ts';
import { roughly, type Stage, stageOf, type Starters } from './stage.ts';

type Item = Record<string, unknown>;

const [ROOM_HEIGHT_M, BUILDING_HEIGHT_M, HAND_HEIGHT_M, MAST_HEIGHT_M] = [3, 15, 1.5, 6];
/** Of a larger site, a new map shows this much around the devices. */
const WIDEST_MAP_M = 250;
const MAP_PIXELS = 100;
/** Concrete's at 1 GHz. */
const OWN_MATERIAL = { permittivity: MATERIALS.concrete.a, conductivitySPerM: MATERIALS.concrete.c };

/** Concrete, or outside its band a material of the user's own to go on from. */
export function starterMaterial({ frequencyHz }: Draft): unknown {
  const [lowGhz, highGhz] = MATERIALS.concrete.bandGhz;
  const isOutside = typeof frequencyHz === 'number' && (frequencyHz < lowGhz * 1e9 || frequencyHz > highGhz * 1e9);
  return isOutside ? OWN_MATERIAL : 'concrete';
}

const pointsOf = (draft: Draft, ...collections: Collection[]): Vec3[] =>
  collections
    .flatMap((collection) => itemsOf(draft, collection))
    .flatMap(({ value }) => {
      const pointM = wellFormed(point, value.position ?? value.center);
      return pointM ? [pointM] : [];
    });

const devicePointsM = (draft: Draft): Vec3[] => pointsOf(draft, 'surfaces', 'transmitters', 'receivers');

/** Clear of every device and panel that is there already. */
export function newLevel(draft: Draft, level: 'ground' | 'ceiling'): Item {
  const site = siteOfDraft(draft);
  const reachM = listAt(draft, ['surfaces']).length > 0 ? stageOf(draft, []).sideM / 2 : 0;
  const heightsM = devicePointsM(draft).map(([, , z]) => z);
  const [lowestM, highestM] = [Math.min(...heightsM) - reachM, Math.max(...heightsM) + reachM];
  const topsM = solidsOf(site).map(({ topM }) => topM);
  const topM = topsM.length > 0 ? finiteExtent(topsM)[1] : floorHeightM(site) + ROOM_HEIGHT_M;
  const heightM =
    level === 'ground'
      ? lowestM > 0
        ? 0
        : Math.floor(lowestM - 1)
      : topM > highestM
        ? topM
        : Math.ceil(highestM + 0.5);
  return { heightM, material: starterMaterial(draft) };
}

/** A new site has a ground. */
export const withGround = (draft: Draft): Draft =>
  draft.site === undefined ? setValue(draft, ['site'], { ground: newLevel(draft, 'ground') }) : draft;

export function freePartId(draft: Draft, wanted: string): string {
  const ids = ['walls', 'buildings'].flatMap((list) =>
    listAt(draft, ['site', list]).map((part) => childOf(part, 'id')),
  );
  return freeName(wanted, ids, '-');
}

/** Like the last of its kind, so that a height or a material is typed once. */
function newPart(draft: Draft, list: SiteList, id: string, shape: Item, first: Item): Item {
  const last = itemsOf(draft.site, list).at(-1)?.value ?? { ...first, material: starterMaterial(draft) };
  const own = { id: freePartId(draft, id), ...shape };
  return { ...own, ...last, ...own };
}

export function newWall(draft: Draft, from: PlanPoint, to: PlanPoint): Item {
  const site = siteOfDraft(withGround(draft));
  const baseM = floorHeightM(site);
  const heightM = site?.ceiling && site.ceiling.heightM > baseM ? tidied(site.ceiling.heightM - baseM) : ROOM_HEIGHT_M;
  return newPart(
    draft,
    'walls',
    'wall',
    { from: [...from], to: [...to] },
    baseM === 0 ? { heightM } : { baseM, heightM },
  );
}

export const newBuilding = (draft: Draft, corners: PlanPoint[]): Item =>
  newPart(
    draft,
    'buildings',
    'building',
    { footprint: corners.map((corner) => [...corner]) },
    { heightM: BUILDING_HEIGHT_M },
  );

/** What new things are measured against. */
function surroundingsOf(draft: Draft, stage: Stage) {
  const site = siteOfDraft(draft);
  const solids = solidsOf(site);
  const [devicesM, floorM] = [devicePointsM(draft), floorHeightM(site)];
  const beamM = addScaled(stage.panel.centerM, stage.panel.n, stage.reachM);
  const pointsM = [...(solids.length > 0 ? cornersAround(solids) : [beamM]), ...devicesM];
  const along = (axis: 0 | 1): { middleM: number; sizeM: number } => {
    const [lowM, highM] = finiteExtent(pointsM.map((pointM) => pointM[axis]));
    if (highM - lowM <= WIDEST_MAP_M) return { middleM: (lowM + highM) / 2, sizeM: highM - lowM };
    const [firstM, lastM] = finiteExtent(devicesM.length > 0 ? devicesM.map((pointM) => pointM[axis]) : [lowM, highM]);
    return {
      middleM: clamp((firstM + lastM) / 2, lowM + WIDEST_MAP_M / 2, highM - WIDEST_MAP_M / 2),
      sizeM: WIDEST_MAP_M,
    };
  };
  const [x, y] = [along(0), along(1)];
  const spanM = Math.max(x.sizeM, y.sizeM) || stage.reachM;
  const topM = site?.ceiling?.heightM ?? finiteExtent(solids.map((solid) => solid.topM))[1];
  const roomM = topM > floorM ? topM - floorM : Infinity;
  return {
    solids,
    spanM,
    // A single wall has no depth.
    sizeM: [x, y].map(({ sizeM }) => (sizeM < spanM / 20 ? spanM : sizeM)),
    middleAt: (heightM: number): Vec3 => [
      x.middleM,
      y.middleM,
      tidied(floorM + Math.min(heightM, roughly(0.75 * roomM))),
    ],
  };
}

/** Level, at the height of a hand, with square pixels. */
function levelMap(stage: Stage, draft: Draft): Item {
  const { spanM, sizeM, middleAt } = surroundingsOf(draft, stage);
  const [x, y, z] = middleAt(HAND_HEIGHT_M);
  const pixelM = roughly(spanM / MAP_PIXELS);
  const pixels = sizeM.map((sideM) => Math.max(2, Math.round(sideM / pixelM)));
  const round = (valueM: number): number => tidied(pixelM * Math.round(valueM / pixelM));
  return {
    center: [round(x), round(y), draft.site === undefined ? stage.panel.centerM[2] : z],
    uAxis: [1, 0, 0],
    vAxis: [0, 1, 0],
    sizeM: pixels.map((count) => tidied(count * pixelM)),
    pixels,
  };
}

/** In the open; where there is a panel, some way in front of it and in its sight. */
function placedDevice(draft: Draft, item: Item, heightM: number): Item {
  const { solids, spanM, middleAt } = surroundingsOf(draft, stageOf(draft, []));
  const panel = panelOfDraft(listAt(draft, ['surfaces'])[0]);
  const [clearanceM, others] = [Math.min(3, spanM / 20), devicePointsM(draft).map(inPlan)];
  const [x, y] = (panel && wellFormed(point, item.position)) ?? middleAt(heightM);
  const wantedM: Vec3 = [x, y, middleAt(heightM)[2]];
  const isApart = (pointM: Vec3): boolean =>
    others.every((other) => planDistance(other, inPlan(pointM)) >= 3 * clearanceM);
  const seesPanel = (pointM: Vec3): boolean =>
    !panel || (toLocal(panel, pointM)[2] >= clearanceM && isInSight(solids, pointM, panel.centerM));
  const position =
    openPointNear(solids, wantedM, clearanceM, (pointM) => isApart(pointM) && seesPanel(pointM)) ??
    openPointNear(solids, wantedM, clearanceM, isApart) ??
    wantedM;
  const { antenna, ...rest } = item;
  return { ...rest, position: [...position], ...(panel && { antenna }) };
}

/** On a wall that the first transmitter sees, not too near it. With no such wall, in the open. */
function placedSurface(draft: Draft, item: Item): Item | undefined {
  const surface = wellFormed(surfaceSchema, item);
  if (!surface) return undefined;
  const stage = stageOf(draft, []);
  const { solids, spanM, middleAt } = surroundingsOf(draft, stage);
  const mastM = middleAt(MAST_HEIGHT_M);
  const sourceM =
    pointsOf(draft, 'transmitters')[0] ?? openPointNear(solids, mastM, Math.min(3, spanM / 20), () => true) ?? mastM;
  const othersM = pointsOf(draft, 'surfaces');
  let [best, mostM]: [Item | undefined, number] = [undefined, -1];
  for (const { centerM, normal } of mountsNear(solids, surface, [sourceM[0], sourceM[1], mastM[2]], sourceM, spanM)) {
    const [gapM, facingM] = [distance(centerM, sourceM), toLocal({ ...stage.panel, centerM, n: normal }, sourceM)[2]];
    const isFree = othersM.every((otherM) => distance(otherM, centerM) > 1.5 * stage.sideM);
    if (facingM < gapM / 2 || gapM <= mostM || !isFree || !isInSight(solids, sourceM, centerM)) continue;
    [best, mostM] = [{ ...item, center: [...centerM], normal: [...normal] }, gapM];
    if (gapM >= Math.min(10, spanM / 4)) break;
  }
  if (best || othersM.length > 0) return best;
  const [x, y, z] =
    openPointNear(solids, addScaled(sourceM, [-1, 0, 0], stage.reachM / 2), stage.sideM, () => true) ?? mastM;
  return { ...item, center: [x, y, z] };
}

/** undefined without a site, and for an item that has no place. */
export function placedInSite(draft: Draft, collection: Collection, item: Item): Item | undefined {
  if (!siteOfDraft(draft)) return undefined;
  // A panel on a wall turns the wave far from the mirror's direction, where the published model breaks its budget.
  if (collection === 'surfaces') return placedSurface(draft, { ...item, radiation: 'reciprocal' });
  if (item.type === 'map')
    return { ...item, ...levelMap(stageOf(draft, []), draft), paths: ['surface', 'direct', 'site'] };
  if (item.position === undefined) return undefined;
  return placedDevice(draft, item, collection === 'receivers' ? HAND_HEIGHT_M : MAST_HEIGHT_M);
}

/** Behind the panel, where it is in nobody's way. */
function behind({ panel, sideM }: Stage, back: number, aside: number): PlanPoint {
  const stepM = Math.max(2, Math.ceil(sideM));
  const [x, y] = addScaled(addScaled(panel.centerM, panel.n, -back * stepM), panel.u, aside * stepM);
  return [tidied(x), tidied(y)];
}

export const SITE_STARTERS: Starters = {
  site: (_stage, draft) => ({ ground: newLevel(draft, 'ground') }),
  ground: (_stage, draft) => newLevel(draft, 'ground'),
  ceiling: (_stage, draft) => newLevel(draft, 'ceiling'),
  walls: (stage, draft) => newWall(draft, behind(stage, 1, -2), behind(stage, 1, 2)),
  buildings: (stage, draft) =>
    newBuilding(draft, [behind(stage, 2, -2), behind(stage, 2, 2), behind(stage, 6, 2), behind(stage, 6, -2)]),
  geojson: (_stage, draft) => ({ material: starterMaterial(draft) }),
  material: () => OWN_MATERIAL,
  coverage: (stage, draft) => ({ ...levelMap(stage, draft), thresholdDbm: -80 }),
  channel: (_stage, draft) => ({ receiver: idsOf(draft, 'receivers')[0] }),
};
