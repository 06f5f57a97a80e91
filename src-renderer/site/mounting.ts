// Putting a panel on a wall or a façade.

import { panelOf, widthM } from '../../src-shared/geometry/panel.ts';
import { addScaled, areParallel, clamp, dot, type Vec3 } from '../../src-shared/math/vector.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { between, distanceToSide, inPlan, leftness, nearestShare, planDistance, tidied } from './plan.ts';
import { buildingAt, type Side, sidesOfSolid, type Solid, type SolidGroup, solidsNear } from './solids.ts';

/** Far more than rounding, so that no cell falls behind the wall, and near enough to count as part of it. */
export const STAND_OFF_M = 0.002;

export interface Mount {
  solid: Solid;
  side: Side;
  centerM: Vec3;
  normal: Vec3;
}

export type Edit = readonly [path: KeyPath, value: unknown];

type Placed = Pick<Surface, 'center' | 'normal' | 'up' | 'columns' | 'rows' | 'pitchM'>;

function mountOn(solid: Solid, side: Side, panelWidthM: number, pointM: Vec3, cameFromM: Vec3): Mount {
  const [from, to] = side;
  const lengthM = planDistance(from, to);
  const turn = solid.kind === 'wall' && leftness(from, to, inPlan(cameFromM)) > 0 ? -1 : 1;
  const part = (differenceM: number): number => tidied((turn * differenceM) / lengthM);
  const normal: Vec3 = [part(to[1] - from[1]), part(from[0] - to[0]), 0];
  // The whole panel stays on the wall, where that is wide enough.
  const margin = Math.min(0.5, panelWidthM / 2 / lengthM);
  const onWall = between(from, to, clamp(nearestShare(from, to, inPlan(pointM)), margin, 1 - margin));
  const [x, y] = addScaled([...onWall, 0], normal, STAND_OFF_M);
  return { solid, side, centerM: [tidied(x), tidied(y), pointM[2]], normal };
}

/**
 * The places for a panel on the walls within reach of a point, at its height, the nearest first. On a building it faces
 * outward, and on a wall toward `cameFromM`. A façade that stands against another building has no place.
 */
export function* mountsNear(
  solids: SolidGroup,
  panelWidthM: number,
  pointM: Vec3,
  cameFromM: Vec3,
  reachM: number,
): Iterable<Mount> {
  const point = inPlan(pointM);
  const near = solidsNear(solids, point, reachM).filter(({ baseM, topM }) => pointM[2] >= baseM && pointM[2] <= topM);
  const sides = near
    .flatMap((solid) => sidesOfSolid(solid).map((side) => ({ solid, side, gapM: distanceToSide(...side, point) })))
    .filter(({ side, gapM }) => gapM <= reachM && planDistance(...side) > 0)
    .sort((a, b) => a.gapM - b.gapM);
  for (const { solid, side } of sides) {
    const mount = mountOn(solid, side, panelWidthM, pointM, cameFromM);
    if (!buildingAt(solids, addScaled(mount.centerM, mount.normal, 0.05))) yield mount;
  }
}

/** A point inside a building leads to its nearest free façade, however far that is. */
export function nearestMount(
  solids: SolidGroup,
  surface: Placed,
  pointM: Vec3,
  cameFromM: Vec3,
  reachM: number,
): Mount | undefined {
  const depthM = 2 * (buildingAt(solids, pointM)?.radiusM ?? 0);
  const [nearest] = mountsNear(solids, widthM(panelOf(surface)), pointM, cameFromM, Math.max(reachM, depthM));
  return nearest;
}

/** A panel that is on a wall already stays on that side of it. */
export const frontOfPanel = (surface: Placed): Vec3 => addScaled(surface.center, panelOf(surface).n, STAND_OFF_M);

/** Where the panel is, if that is on a wall. */
export function mountOf(solids: SolidGroup, surface: Placed): Mount | undefined {
  const panel = panelOf(surface);
  const near = mountsNear(solids, widthM(panel), surface.center, frontOfPanel(surface), 2 * STAND_OFF_M);
  return [...near].find(({ normal }) => dot(normal, panel.n) > 0.9999);
}

/** Without a mount the panel is at the point, and faces as it did. */
export function panelEdits(item: KeyPath, surface: Placed, pointM: Vec3, mount: Mount | undefined): Edit[] {
  const normal = mount?.normal ?? surface.normal;
  const up = surface.up && !areParallel(surface.up, normal) ? [...surface.up] : undefined;
  return [
    [[...item, 'center'], [...(mount?.centerM ?? pointM)]],
    [[...item, 'normal'], [...normal]],
    [[...item, 'up'], up],
  ];
}
