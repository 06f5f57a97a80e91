import { formatNumber } from '../../src-shared/format.ts';
import { addScaled, combine, dot, type Vec3 } from '../../src-shared/math/vector.ts';
import { type Pixel, pixelDistance, project, projectSegment, type View } from './camera.ts';
import { roundStepM, snapped } from './drag.ts';
import type { Box } from './framing.ts';
import type { LabelWish } from './labels.ts';
import { pixelText, segmentPath } from './strokes.ts';

export interface Grid {
  stepM: number;
  /** SVG path data. */
  floor: string;
  lines: string;
  axes: string;
  labels: LabelWish[];
}

const leastSpacingPx = (view: View): number => Math.max(34, Math.min(view.width, view.height) / 16);

function multiples(lowM: number, highM: number, stepM: number): number[] {
  const first = Math.ceil(lowM / stepM - 1e-9);
  const length = Math.max(0, Math.floor(highM / stepM + 1e-9) - first + 1);
  return Array.from({ length }, (_, index) => snapped((first + index) * stepM, stepM));
}

const tick = (axis: string, valueM: number, at: Pixel): LabelWish => ({
  key: `${axis}${valueM}`,
  kind: 'tick',
  text: formatNumber(valueM, 12),
  at,
});
const title = (axis: string, at: Pixel): LabelWish => ({ key: axis, kind: 'axis', text: `${axis} (m)`, at });

/** Fills the top view, with its ticks along the bottom and the left. */
export function planGrid(view: View): Grid {
  const { width, height, metresPerPixel, targetM } = view;
  const stepM = roundStepM(1.3 * leastSpacingPx(view) * metresPerPixel);
  const ticksAlong = (axis: 0 | 1, side: number) =>
    multiples(targetM[axis] - (side / 2) * metresPerPixel, targetM[axis] + (side / 2) * metresPerPixel, stepM).map(
      (valueM) => ({ valueM, offset: (valueM - targetM[axis]) / metresPerPixel }),
    );
  const grid: Grid = { stepM, floor: `M0 0H${width}V${height}H0Z`, lines: '', axes: '', labels: [] };
  grid.labels.push(title('x', [width - 22, height - 11]), title('y', [22, 52]));
  for (const { valueM, offset } of ticksAlong(0, width)) {
    grid[valueM === 0 ? 'axes' : 'lines'] += `M${Math.round(width / 2 + offset) + 0.5} 0V${height}`;
    grid.labels.push(tick('x', valueM, [width / 2 + offset, height - 11]));
  }
  for (const { valueM, offset } of ticksAlong(1, height)) {
    grid[valueM === 0 ? 'axes' : 'lines'] += `M0 ${Math.round(height / 2 - offset) + 0.5}H${width}`;
    grid.labels.push({ ...tick('y', valueM, [4, height / 2 - offset]), clearance: 0 });
  }
  return grid;
}

/** The ground under the first of the boxes that is near the view, with ticks along its two nearer edges. */
export function floorGrid(view: View, boxes: readonly Box[]): Grid {
  const { targetM, metresPerPixel, back } = view;
  const stepM = roundStepM(leastSpacingPx(view) * metresPerPixel);
  const reachM = 1.2 * Math.max(view.width, view.height) * metresPerPixel;
  const isNear = ({ lowM, highM }: Box): boolean =>
    ([0, 1] as const).every(
      (axis) => lowM[axis] < targetM[axis] + reachM / 2 && highM[axis] > targetM[axis] - reachM / 2,
    );
  const box = boxes.find(isNear) ?? {
    lowM: addScaled(targetM, [1, 1, 0], -reachM / 4),
    highM: addScaled(targetM, [1, 1, 0], reachM / 4),
  };
  const valuesAlong = (axis: 0 | 1): number[] =>
    multiples(
      Math.max(box.lowM[axis], targetM[axis] - reachM) - stepM,
      Math.min(box.highM[axis], targetM[axis] + reachM) + stepM,
      stepM,
    );
  const values = [valuesAlong(0), valuesAlong(1)] as const;
  const grid: Grid = { stepM, floor: '', lines: '', axes: '', labels: [] };
  const ticks: LabelWish[] = [];
  /** Some pixels out from a point, in a direction of the world. */
  const beyond = (pointM: Vec3, outward: Vec3, pixels: number): Pixel | null => {
    const [from, to] = [project(view, pointM), project(view, addScaled(pointM, outward, metresPerPixel))];
    if (!from || !to || pixelDistance(from, to) < 0.05) return null;
    const factor = pixels / pixelDistance(from, to);
    return [from[0] + (to[0] - from[0]) * factor, from[1] + (to[1] - from[1]) * factor];
  };
  const addAxis = (name: string, valuesM: number[], pointAt: (valueM: number) => Vec3, outward: Vec3): void => {
    const [firstM, lastM] = [pointAt(valuesM[0]!), pointAt(valuesM.at(-1)!)];
    grid.axes += segmentPath(projectSegment(view, firstM, lastM));
    const titleAt = beyond(combine(0.5, firstM, 0.5, lastM), outward, 50);
    if (titleAt) grid.labels.push(title(name, titleAt));
    for (const valueM of valuesM) {
      const at = beyond(pointAt(valueM), outward, 17);
      if (at) ticks.push(tick(name, valueM, at));
    }
  };

  for (const axis of [0, 1] as const) {
    const other = axis === 0 ? 1 : 0;
    const point = (alongM: number, acrossM: number): Vec3 => (axis === 0 ? [alongM, acrossM, 0] : [acrossM, alongM, 0]);
    const [lowM, highM] = [values[other][0]!, values[other].at(-1)!];
    for (const valueM of values[axis])
      grid.lines += segmentPath(projectSegment(view, point(valueM, lowM), point(valueM, highM)));
    const side = back[other] > 0 ? 1 : -1;
    addAxis('xy'[axis]!, values[axis], (valueM) => point(valueM, side > 0 ? highM : lowM), point(0, side));
  }

  const corner = (x: number, y: number): Vec3 => [values[0].at(x)!, values[1].at(y)!, 0];
  const cornersM = [corner(0, 0), corner(-1, 0), corner(-1, -1), corner(0, -1)];
  const pixels = cornersM.map((cornerM) => project(view, cornerM));
  if (pixels.every((pixel) => pixel !== null)) grid.floor = `M${pixels.map(pixelText).join('L')}Z`;

  const heightsM = multiples(0, Math.min(box.highM[2], reachM) + stepM / 2, stepM);
  if (heightsM.length > 1) {
    const [x, y] = cornersM.reduce((left, next) => (dot(next, view.right) < dot(left, view.right) ? next : left));
    addAxis('z', heightsM, (valueM) => [x, y, valueM], addScaled([0, 0, 0], view.right, -1));
  }
  grid.labels.push(...ticks);
  return grid;
}
