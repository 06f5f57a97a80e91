import type { Rectangle } from './chart.ts';
import type { Point2 } from './sampling.ts';

export const boxAround = ([x, y]: Point2, radius: number): Rectangle => ({
  left: x - radius,
  top: y - radius,
  width: 2 * radius,
  height: 2 * radius,
});

export const overlap = (a: Rectangle, b: Rectangle): boolean =>
  a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;

export const holds = ({ left, top, width, height }: Rectangle, [x, y]: Point2): boolean =>
  x >= left && x <= left + width && y >= top && y <= top + height;

/** The part of a segment that lies in a box, by Liang and Barsky's method. */
export function clipped(from: Point2, to: Point2, box: Rectangle): [Point2, Point2] | undefined {
  const [across, down] = [to[0] - from[0], to[1] - from[1]];
  let [enters, leaves] = [0, 1];
  for (const [start, change, low, size] of [
    [from[0], across, box.left, box.width],
    [from[1], down, box.top, box.height],
  ] as const) {
    if (change === 0 && (start < low || start > low + size)) return undefined;
    if (change === 0) continue;
    const shares = [(low - start) / change, (low + size - start) / change];
    enters = Math.max(enters, Math.min(...shares));
    leaves = Math.min(leaves, Math.max(...shares));
  }
  const pointAt = (share: number): Point2 => [from[0] + share * across, from[1] + share * down];
  return enters <= leaves ? [pointAt(enters), pointAt(leaves)] : undefined;
}
