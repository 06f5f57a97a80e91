// Where new devices, panels and maps go in a site.

import type { Draft } from '../../src-shared/api/project.ts';
import { finiteExtent } from '../../src-shared/math/arrays.ts';
import { toLocal } from '../../src-shared/geometry/panel.ts';
import { addScaled, clamp, distance, type Vec3 } from '../../src-shared/math/vector.ts';
import { itemsOf, wellFormed } from '../../src-shared/scenario/checks/parts.ts';
import { panelOfDraft } from '../../src-shared/scenario/draft-parts.ts';
import { type Collection, point } from '../../src-shared/scenario/primitives.ts';

import { siteOfDraft } from '../site/drafted.ts';
import { mountsNear } from '../site/mounting.ts';
import { isInCourtyard, isInSight, openPointNear } from '../site/placing.ts';
import { inPlan, planDistance, tidied } from '../site/plan.ts';
import { cornersAround, floorHeightM, solidsOf } from '../site/solids.ts';
import { listAt } from './edits.ts';
import { roughly, type Stage, stageOf } from './stage.ts';

export type Item = Record<string, unknown>;

const [HAND_HEIGHT_M, MAST_HEIGHT_M] = [1.5, 6];
/** Of a larger site, a new map shows this much around the devices. */
const WIDEST_MAP_M = 250;
const MAP_PIXELS = 100;
/** A site that is more new panels wide than this gets one of twice the side. A larger one would slow the preview. */
const SITE_IN_PANELS = 250;

const pointsOf = (draft: Draft, ...collections: Collection[]): Vec3[] =>
  collections
    .flatMap((collection) => itemsOf(draft, collection))
    .flatMap(({ value }) => {
      const pointM = wellFormed(point, value.position ?? value.center);
      return pointM ? [pointM] : [];
    });

export const devicePointsM = (draft: Draft): Vec3[] => pointsOf(draft, 'surfaces', 'transmitters', 'receivers');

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
export function levelMap(stage: Stage, draft: Draft): Item {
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

/**
 * In the open, and not shut in a courtyard. Where there is a panel, some way in front of it and in its sight; a receiver
 * then stands where the first transmitter cannot see it, if there is such a place.
 */
function placedDevice(draft: Draft, item: Item, isReceiver: boolean): Item {
  const { solids, spanM, middleAt } = surroundingsOf(draft, stageOf(draft, []));
  const panel = panelOfDraft(listAt(draft, ['surfaces'])[0]);
  const [clearanceM, others] = [Math.min(3, spanM / 20), devicePointsM(draft).map(inPlan)];
  const middleM = middleAt(isReceiver ? HAND_HEIGHT_M : MAST_HEIGHT_M);
  const [x, y] = (panel && wellFormed(point, item.position)) ?? middleM;
  const wantedM: Vec3 = [x, y, middleM[2]];
  const [sourceM] = isReceiver && panel ? pointsOf(draft, 'transmitters') : [];
  // The most pressing first. The last is given up until a place is found.
  const wishes: ((pointM: Vec3) => boolean)[] = [
    (pointM) => others.every((other) => planDistance(other, inPlan(pointM)) >= 3 * clearanceM),
    (pointM) =>
      panel
        ? toLocal(panel, pointM)[2] >= clearanceM && isInSight(solids, pointM, panel.centerM)
        : !isInCourtyard(solids, pointM),
    ...(sourceM ? [(pointM: Vec3) => !isInSight(solids, sourceM, pointM)] : []),
  ];
  let position: Vec3 | undefined;
  for (; !position && wishes.length > 0; wishes.pop())
    position = openPointNear(solids, wantedM, clearanceM, (pointM) => wishes.every((holds) => holds(pointM)));
  // Not aimed: an aim follows the panel and turns the polarization, so the level without the panel would depend on its place.
  const placed: Item = { ...item, position: [...(position ?? wantedM)] };
  delete placed.antenna;
  return placed;
}

/** A panel as small as a book does nothing for a street. A later one takes after the first. */
function sizedForSite(draft: Draft, item: Item): Item {
  if (listAt(draft, ['surfaces']).length > 0) return item;
  const stage = stageOf(draft, []);
  const isLost = surroundingsOf(draft, stage).spanM > SITE_IN_PANELS * stage.sideM;
  return isLost ? { ...item, columns: 2 * stage.panel.columns, rows: 2 * stage.panel.rows } : item;
}

/** On a wall that the first transmitter sees, not too near it nor at a corner. With no such wall, in the open. */
function placedSurface(draft: Draft, item: Item): Item | undefined {
  const stage = stageOf(draft, []);
  const { solids, spanM, middleAt } = surroundingsOf(draft, stage);
  const mastM = middleAt(MAST_HEIGHT_M);
  const sourceM =
    pointsOf(draft, 'transmitters')[0] ??
    openPointNear(solids, mastM, Math.min(3, spanM / 20), (pointM) => !isInCourtyard(solids, pointM)) ??
    mastM;
  const roomM = Math.max(stage.sideM, spanM / 40);
  const othersM = pointsOf(draft, 'surfaces');
  let [best, mostM]: [Item | undefined, number] = [undefined, -1];
  for (const { centerM, normal } of mountsNear(solids, roomM, [sourceM[0], sourceM[1], mastM[2]], sourceM, spanM)) {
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
  if (collection === 'surfaces') return placedSurface(draft, { ...sizedForSite(draft, item), radiation: 'reciprocal' });
  if (item.type === 'map')
    return { ...item, ...levelMap(stageOf(draft, []), draft), paths: ['surface', 'direct', 'site'] };
  if (item.position === undefined) return undefined;
  return placedDevice(draft, item, collection === 'receivers');
}
