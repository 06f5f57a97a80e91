import { sum } from '../math/arrays.ts';
import type { Scenario } from '../scenario/schema.ts';
import { fieldWork } from './field-work.ts';

/** Finding the paths to one point takes as long as this many cells do on the kernel, in a street or a district alike. */
const TRACING_WORK = 1e5;
/** Over a bare ground there is little to search. */
const LEVEL_WORK = 2e4;
const WALL_WORK = 1e5;

/** Of the paths by way of walls, ground and edges. */
export function siteWorkPerPoint({ site }: Scenario): number {
  if (!site) return 0;
  return site.geojson || site.walls.length + site.buildings.length > 0 ? TRACING_WORK : LEVEL_WORK;
}

/** A panel in a site reaches a point by way of a wall or the ground too. */
export const surfaceWork = ({ site, surfaces }: Scenario, points: number): number =>
  fieldWork(surfaces, points) * (site && site.maxReflections > 0 ? 4 : 1);

/** Indexing the walls, and finding those that the transmitter lights. A file's walls count once it is loaded. */
export function siteSetupWork({ site }: Scenario): number {
  if (!site) return 0;
  const rings = [
    ...site.buildings.map(({ footprint }) => footprint),
    ...(site.geojson?.content?.buildings.flatMap((building) => building.rings) ?? []),
  ];
  return WALL_WORK * (site.walls.length + sum(rings.map(({ length }) => length)));
}
