import { dot, subtract, type Vec3 } from '../../src-shared/math/vector.ts';
import { placeIn } from '../../src-shared/site/polygon.ts';
import { type Pixel, pointOnPlane, rayThrough, type View } from '../scene/camera.ts';
import { distanceToSide, inPlan, leftness, nearestShare, planDistance } from './plan.ts';
import { type Side, sidesOfSolid, type Solid, type SolidGroup } from './solids.ts';

/** From above a wall is a line, which the pointer need not hit exactly. */
const WALL_REACH_PX = 5;

function hitsOn(solid: Solid, view: View, pixel: Pixel): Vec3[] {
  const { kind, rings, baseM, topM } = solid;
  const roofM = pointOnPlane(view, pixel, [0, 0, topM], [0, 0, 1]);
  const isOnTop = (pointM: Vec3): boolean =>
    kind === 'wall'
      ? distanceToSide(...sidesOfSolid(solid)[0]!, inPlan(pointM)) <= WALL_REACH_PX * view.metresPerPixel
      : placeIn(rings, inPlan(pointM)) !== 'outside';
  const onSide = ([from, to]: Side): Vec3[] => {
    const pointM = pointOnPlane(view, pixel, [...from, 0], [to[1] - from[1], from[0] - to[0], 0]);
    const share = pointM ? nearestShare(from, to, inPlan(pointM)) : 0;
    return pointM && share > 0 && share < 1 && pointM[2] >= baseM && pointM[2] <= topM ? [pointM] : [];
  };
  return [...(roofM && isOnTop(roofM) ? [roofM] : []), ...sidesOfSolid(solid).flatMap(onSide)];
}

/** The nearest wall or building that shows at a pixel. */
export function solidAt(solids: SolidGroup, view: View, pixel: Pixel): { solid: Solid; pointM: Vec3 } | undefined {
  const { originM, direction } = rayThrough(view, pixel);
  const [start, slant] = [inPlan(originM), Math.hypot(direction[0], direction[1])];
  const gapM = ({ centreM }: Solid): number =>
    slant < 1e-9
      ? planDistance(start, centreM)
      : Math.abs(leftness(start, [start[0] + direction[0], start[1] + direction[1]], centreM)) / slant;
  const depthM = ({ pointM }: { pointM: Vec3 }): number => dot(subtract(pointM, originM), direction);
  return solids
    .filter((solid) => gapM(solid) <= solid.radiusM + WALL_REACH_PX * view.metresPerPixel)
    .flatMap((solid) => hitsOn(solid, view, pixel).map((pointM) => ({ solid, pointM })))
    .sort((a, b) => depthM(a) - depthM(b))[0];
}
