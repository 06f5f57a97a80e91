// Where a new device can stand in a site: in the open, and where it sees what it is for.

import { toDecimals } from '../../src-shared/math/round.ts';
import { combine, type Vec3 } from '../../src-shared/math/vector.ts';
import type { PlanPoint } from '../../src-shared/scenario/contents.ts';
import { placeIn } from '../../src-shared/site/polygon.ts';
import { between, crossingShare, distanceToSide, inPlan, planDistance } from './plan.ts';
import { buildingAt, sidesOfSolid, type SolidGroup, solidsNear } from './solids.ts';

const MOST_TRIES = 2000;
const GOLDEN_ANGLE_RAD = Math.PI * (3 - Math.sqrt(5));

export function isInSight(solids: SolidGroup, fromM: Vec3, toM: Vec3): boolean {
  const [from, to] = [inPlan(fromM), inPlan(toM)];
  return solidsNear(solids, between(from, to, 0.5), planDistance(from, to) / 2).every((solid) =>
    sidesOfSolid(solid).every((side) => {
      const share = crossingShare(from, to, ...side);
      const heightM = share === undefined ? NaN : combine(1 - share, fromM, share, toM)[2];
      return !(heightM >= solid.baseM && heightM <= solid.topM);
    }),
  );
}

export const isInCourtyard = (solids: SolidGroup, pointM: Vec3): boolean =>
  solidsNear(solids, inPlan(pointM), 0).some(({ rings }) =>
    rings.slice(1).some((ring) => placeIn([ring], inPlan(pointM)) === 'inside'),
  );

/** The nearest round point that is this clear of every wall, outside buildings, and liked, on a spiral around a point. */
export function openPointNear(
  solids: SolidGroup,
  [x, y, z]: Vec3,
  clearanceM: number,
  isLiked: (pointM: Vec3) => boolean,
): Vec3 | undefined {
  const decimals = Math.max(0, -Math.floor(Math.log10(clearanceM / 2)));
  const round = (valueM: number): number => toDecimals(valueM, decimals);
  for (let step = 0; step < MOST_TRIES; step++) {
    const [radiusM, angleRad] = [0.6 * clearanceM * Math.sqrt(step), step * GOLDEN_ANGLE_RAD];
    const point: PlanPoint = [round(x + radiusM * Math.cos(angleRad)), round(y + radiusM * Math.sin(angleRad))];
    const near = solidsNear(solids, point, clearanceM);
    const isClear = near.flatMap(sidesOfSolid).every((side) => distanceToSide(...side, point) >= clearanceM);
    // Under the roofs too: a device above one would be in the open, but not in the street.
    if (isClear && !near.some((solid) => buildingAt([solid], [...point, solid.baseM])) && isLiked([...point, z]))
      return [...point, z];
  }
  return undefined;
}
