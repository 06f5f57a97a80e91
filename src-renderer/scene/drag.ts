import { formatNumber } from '../../src-shared/format.ts';
import { MAX_COORDINATE_M } from '../../src-shared/scenario/limits.ts';
import { toDecimals, toDigits } from '../../src-shared/math/round.ts';
import { add, addScaled, clamp, distance, scale, subtract, type Vec3 } from '../../src-shared/math/vector.ts';
import { metresPerPixelAt, type Pixel, pointOnPlane, rayThrough, type View } from './camera.ts';

const SNAP_PX = 4;
/** Seen flatter than this, a pixel covers so much of a plane that nothing can be placed on it. */
const GRAZING_SINE = 0.07;
const UP: Vec3 = [0, 0, 1];

/** The least of 1, 2 or 5 times a power of ten that is no less than the length. */
export function roundStepM(leastM: number): number {
  const exponent = Math.floor(Math.log10(leastM));
  return [1, 2, 5, 10, 20].map((digit) => Number(`${digit}e${exponent}`)).find((stepM) => stepM >= leastM)!;
}

export const snapStepM = (view: View, pointM: Vec3): number => roundStepM(SNAP_PX * metresPerPixelAt(view, pointM));

/** Without the noise of binary fractions: 0.3, not 0.30000000000000004. */
const tidy = (valueM: number): number => clamp(toDigits(valueM, 14), -MAX_COORDINATE_M, MAX_COORDINATE_M);

export const snapped = (valueM: number, stepM: number): number => tidy(Math.round(valueM / stepM) * stepM);

/** Where a point goes when the pointer that holds it moves; null if the pointer has passed the horizon. */
export function draggedPointM(view: View, startM: Vec3, from: Pixel, to: Pixel, isVertical: boolean): Vec3 | null {
  const stepM = snapStepM(view, startM);
  const pixelM = metresPerPixelAt(view, startM);
  if (isVertical) {
    // Seen from above, height has no direction on the screen: up the screen still raises.
    const upright = view.up[2] > 0.3 ? view.up[2] : 1;
    return [startM[0], startM[1], snapped(startM[2] + ((from[1] - to[1]) * pixelM) / upright, stepM)];
  }
  const level = ([x, y]: Vec3): Vec3 => [snapped(x, stepM), snapped(y, stepM), startM[2]];
  const grabbedM = pointOnPlane(view, from, startM, UP);
  if (!grabbedM || Math.abs(rayThrough(view, from).direction[2]) < GRAZING_SINE)
    return level(addScaled(startM, view.right, (to[0] - from[0]) * pixelM));
  const heldM = pointOnPlane(view, to, startM, UP);
  if (!heldM || distance(heldM, grabbedM) > 20 * Math.max(view.width, view.height) * pixelM) return null;
  return level(add(startM, subtract(heldM, grabbedM)));
}

/** The world axis that a key moves along: the one nearest to its arrow on the screen. null for any other key. */
export function nudgeDirection({ right: [x, y] }: View, key: string): Vec3 | null {
  const right: Vec3 = Math.abs(x) >= Math.abs(y) ? [Math.sign(x), 0, 0] : [0, Math.sign(y), 0];
  const away: Vec3 = [-right[1], right[0], 0];
  const directions: Record<string, Vec3> = {
    ArrowRight: right,
    ArrowLeft: scale(right, -1),
    ArrowUp: away,
    ArrowDown: scale(away, -1),
    PageUp: UP,
    PageDown: scale(UP, -1),
  };
  return directions[key] ?? null;
}

/** By whole steps and without snapping, so that the opposite key undoes it. */
export function nudgedPointM(view: View, pointM: Vec3, direction: Vec3, steps: number): Vec3 {
  const lengthM = steps * snapStepM(view, view.targetM);
  // Rounded to the step's own digits, since a sum near zero keeps the noise of its larger terms.
  const decimals = clamp(9 - Math.floor(Math.log10(lengthM)), 0, 20);
  const moved = (axis: 0 | 1 | 2): number =>
    direction[axis] === 0 ? pointM[axis] : tidy(toDecimals(pointM[axis] + direction[axis] * lengthM, decimals));
  return [moved(0), moved(1), moved(2)];
}

export const formatCoordinates = (pointM: readonly number[], decimals = 3): string[] =>
  pointM.map((valueM, axis) => `${'xyz'.charAt(axis)} ${formatNumber(toDecimals(valueM, decimals), 12)} m`);
