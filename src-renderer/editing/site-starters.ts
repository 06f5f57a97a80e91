// What the parts of a site and its studies begin with.

import type { Draft } from '../../src-shared/api/project.ts';
import { finiteExtent } from '../../src-shared/math/arrays.ts';
import { addScaled } from '../../src-shared/math/vector.ts';
import { itemsOf } from '../../src-shared/scenario/checks/parts.ts';
import type { PlanPoint } from '../../src-shared/scenario/contents.ts';
import { totalCellCount } from '../../src-shared/scenario/lookup.ts';
import { childOf } from '../../src-shared/scenario/problem.ts';

import { MATERIALS } from '../../src-shared/site/materials.ts';
import { drawableScenario, siteOfDraft } from '../site/drafted.ts';
import { SITE_LISTS, type SiteList } from '../site/parts.ts';
import { tidied } from '../site/plan.ts';
import { floorHeightM, solidsOf } from '../site/solids.ts';
import { freeName, idsOf, listAt, setValue } from './edits.ts';
import { devicePointsM, type Item, levelMap } from './site-places.ts';
import { type Stage, stageOf, type Starters } from './stage.ts';

const [ROOM_HEIGHT_M, BUILDING_HEIGHT_M] = [3, 15];
/** With more, a first preview that is refocused would keep the user waiting. */
const MOST_REFOCUSED_CELLS = 10_000;
/** Concrete's at 1 GHz. */
const OWN_MATERIAL = { permittivity: MATERIALS.concrete.a, conductivitySPerM: MATERIALS.concrete.c };

/** Concrete, or outside its band a material of the user's own to go on from. */
export function starterMaterial({ frequencyHz }: Draft): unknown {
  const [lowGhz, highGhz] = MATERIALS.concrete.bandGhz;
  const isOutside = typeof frequencyHz === 'number' && (frequencyHz < lowGhz * 1e9 || frequencyHz > highGhz * 1e9);
  return isOutside ? OWN_MATERIAL : 'concrete';
}

/** Clear of every device and panel that is there already. */
export function newLevel(draft: Draft, level: 'ground' | 'ceiling'): Item {
  const site = siteOfDraft(draft);
  const reachM = listAt(draft, ['surfaces']).length > 0 ? stageOf(draft, []).sideM / 2 : 0;
  const heightsM = devicePointsM(draft).map(([, , z]) => z);
  const [lowestM, highestM] = [Math.min(...heightsM) - reachM, Math.max(...heightsM) + reachM];
  const topsM = solidsOf(site).map(({ topM }) => topM);
  const topM = topsM.length > 0 ? finiteExtent(topsM)[1] : floorHeightM(site) + ROOM_HEIGHT_M;
  const heightsByLevelM = {
    ground: lowestM > 0 ? 0 : Math.floor(lowestM - 1),
    ceiling: topM > highestM ? topM : Math.ceil(highestM + 0.5),
  };
  return { heightM: heightsByLevelM[level], material: starterMaterial(draft) };
}

/** A new site has a ground. */
export const withGround = (draft: Draft): Draft =>
  draft.site === undefined ? setValue(draft, ['site'], { ground: newLevel(draft, 'ground') }) : draft;

export function freePartId(draft: Draft, wanted: string): string {
  const ids = SITE_LISTS.flatMap((list) => listAt(draft, ['site', list]).map((part) => childOf(part, 'id')));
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

/** Behind the panel, where it is in nobody's way. */
function behind({ panel, sideM }: Stage, back: number, aside: number): PlanPoint {
  const stepM = Math.max(2, Math.ceil(sideM));
  const [x, y] = addScaled(addScaled(panel.centerM, panel.n, -back * stepM), panel.u, aside * stepM);
  return [tidied(x), tidied(y)];
}

/** In a site whose panels are only steered, as new ones are, the question is still where to put them. */
function isChoosingAPlace(draft: Draft): boolean {
  const surfaces = drawableScenario(draft)?.surfaces ?? [];
  const isSteered = surfaces.every(({ modes }) => modes.every(({ profile }) => profile.type === 'anomalous'));
  return surfaces.length > 0 && isSteered && totalCellCount(surfaces) <= MOST_REFOCUSED_CELLS;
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
  coverage: (stage, draft) => ({
    ...levelMap(stage, draft),
    thresholdDbm: -80,
    ...(isChoosingAPlace(draft) && { refocus: true }),
  }),
  channel: (_stage, draft) => ({ receiver: idsOf(draft, 'receivers')[0] }),
};
