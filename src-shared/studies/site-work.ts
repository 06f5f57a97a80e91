import type { Scenario } from '../scenario/schema.ts';
import { fieldWork } from './field-work.ts';

/** Tracing the paths to one point among a few walls takes as long as this many cells do on the kernel. */
const TRACING_WORK = 1e5;
/** A file's buildings are not known before it is loaded. Most files hold a few blocks. */
const ASSUMED_IMPORTED_WALLS = 1500;

/** Of the paths by way of walls, ground and edges. Only the walls near a point matter, so it grows slowly with them. */
export function siteWorkPerPoint({ site }: Scenario): number {
  if (!site) return 0;
  const rings = [
    ...site.buildings.map(({ footprint }) => footprint),
    ...(site.geojson?.content?.buildings.flatMap((building) => building.rings) ?? []),
  ];
  const unknown = site.geojson && !site.geojson.content ? ASSUMED_IMPORTED_WALLS : 0;
  const walls = rings.reduce((total, ring) => total + ring.length, site.walls.length + unknown);
  return TRACING_WORK * Math.sqrt((1 + Math.min(walls, 4000)) / 16);
}

/** A panel in a site reaches a point by way of a wall or the ground too. */
export const surfaceWork = ({ site, surfaces }: Scenario, points: number): number =>
  fieldWork(surfaces, points) * (site && site.maxReflections > 0 ? 4 : 1);
