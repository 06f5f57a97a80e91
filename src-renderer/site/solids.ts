// The walls and buildings of a site, as the scene draws them and the pointer finds them.

import { finiteExtent } from '../../src-shared/math/arrays.ts';
import type { Vec3 } from '../../src-shared/math/vector.ts';
import type { Footprints, PlanPoint } from '../../src-shared/scenario/contents.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Site } from '../../src-shared/scenario/site.ts';
import { type Building, buildingsOf } from '../../src-shared/site/buildings.ts';
import { extentAlong } from '../../src-shared/site/outlines.ts';
import { placeIn, sidesOf, signedAreaM2 } from '../../src-shared/site/polygon.ts';
import { inPlan, planDistance } from './plan.ts';

export type Side = readonly [from: PlanPoint, to: PlanPoint];

export interface Solid {
  kind: 'wall' | 'building' | 'imported';
  id: string;
  /** What a click selects. */
  item: KeyPath;
  /** A building's outside lies to the right of each side. A wall is one ring of two points. */
  rings: PlanPoint[][];
  baseM: number;
  topM: number;
  /** A circle around it. */
  centreM: PlanPoint;
  radiusM: number;
}

/** Stays the same object while its solids do, so that a painter can keep what it made of them. */
export type SolidGroup = readonly Solid[];

export const sidesOfSolid = ({ kind, rings }: Solid): Side[] =>
  rings.flatMap(sidesOf).slice(0, kind === 'wall' ? 1 : undefined);

function solidOf(
  kind: Solid['kind'],
  item: KeyPath,
  { id, rings, baseM, topM }: Pick<Building, 'id' | 'rings' | 'baseM' | 'topM'>,
): Solid {
  const [[west, east], [south, north]] = [extentAlong(rings[0] ?? [], 0), extentAlong(rings[0] ?? [], 1)];
  return {
    kind,
    id,
    item,
    rings: rings.map((ring, index) =>
      kind === 'wall' || signedAreaM2(ring) > 0 === (index === 0) ? ring : ring.toReversed(),
    ),
    baseM,
    topM,
    centreM: [(west + east) / 2, (south + north) / 2],
    radiusM: Math.hypot(east - west, north - south) / 2,
  };
}

interface Kept {
  key: string;
  group: SolidGroup;
}

// Every edit makes a new site, and few change its solids.
const keptImports = new WeakMap<Footprints, Kept>();
const keptDrawn: Partial<Record<'wall' | 'building', Kept>> = {};
const groupsBySite = new WeakMap<Site, SolidGroup[]>();

const keep = (known: Kept | undefined, key: string, make: () => SolidGroup): Kept =>
  known?.key === key ? known : { key, group: make() };

function importedGroup(site: Site): SolidGroup {
  const { geojson, ground } = site;
  if (!geojson?.content) return [];
  const kept = keep(keptImports.get(geojson.content), String([ground?.heightM, geojson.defaultHeightM]), () =>
    buildingsOf({ ...site, buildings: [] }).map((building) => solidOf('imported', ['site', 'geojson'], building)),
  );
  keptImports.set(geojson.content, kept);
  return kept.group;
}

function groupsOf(site: Site): SolidGroup[] {
  keptDrawn.wall = keep(keptDrawn.wall, JSON.stringify(site.walls), () =>
    site.walls.map(({ id, from, to, baseM, heightM }, index) =>
      solidOf('wall', ['site', 'walls', index], { id, rings: [[from, to]], baseM, topM: baseM + heightM }),
    ),
  );
  keptDrawn.building = keep(keptDrawn.building, JSON.stringify([site.ground?.heightM, site.buildings]), () =>
    buildingsOf({ ...site, geojson: undefined })
      .map((building, index) => solidOf('building', ['site', 'buildings', index], building))
      .filter(({ rings }) => rings[0]?.length),
  );
  return [importedGroup(site), keptDrawn.building.group, keptDrawn.wall.group].filter((group) => group.length > 0);
}

/** Imported buildings appear once their file is read. */
export function solidGroups(site: Site | undefined): SolidGroup[] {
  if (!site) return [];
  const groups = groupsBySite.get(site) ?? groupsOf(site);
  groupsBySite.set(site, groups);
  return groups;
}

export const solidsOf = (site: Site | undefined): Solid[] => solidGroups(site).flat();

export const solidsNear = (solids: SolidGroup, point: PlanPoint, reachM: number): Solid[] =>
  solids.filter(({ centreM, radiusM }) => planDistance(centreM, point) <= radiusM + reachM);

export const buildingAt = (solids: SolidGroup, pointM: Vec3): Solid | undefined =>
  solidsNear(solids, inPlan(pointM), 0).find(
    ({ kind, rings, baseM, topM }) =>
      kind !== 'wall' && pointM[2] >= baseM && pointM[2] < topM && placeIn(rings, inPlan(pointM)) === 'inside',
  );

const boxes = new WeakMap<SolidGroup, Vec3[]>();

/** The corners of a box around them; none around none. */
export function cornersAround(solids: SolidGroup): Vec3[] {
  const known = boxes.get(solids);
  if (known || solids.length === 0) return known ?? [];
  const corners = solids.flatMap(({ rings }) => rings[0] ?? []);
  const [xs, ys] = [extentAlong(corners, 0), extentAlong(corners, 1)];
  const zs = finiteExtent(solids.flatMap(({ baseM, topM }) => [baseM, topM]));
  const box = xs.flatMap((x) => ys.flatMap((y) => zs.map((z): Vec3 => [x, y, z])));
  boxes.set(solids, box);
  return box;
}

export const floorHeightM = (site: Site | undefined): number => site?.ground?.heightM ?? 0;
