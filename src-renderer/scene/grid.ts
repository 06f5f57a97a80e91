import { formatNumber } from '../../src-shared/format.ts';
import { addScaled, combine, dot, type Vec3 } from '../../src-shared/math/vector.ts';
import { type Pixel, pixelDistance, project, projectSegment, type View } from './camera.ts';
import { roundStepM, snapped } from './drag.ts';
import { type Box, diagonalM } from './framing.ts';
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

type Ends = readonly [lowM: number, highM: number];

/** By a step's leading digit: every how many lines a number is still round. */
const TICK_STRIDES: Record<string, number[]> = { 1: [1, 2, 5], 2: [1, 2, 5], 5: [1, 2, 4] };
const leadingDigit = (stepM: number): string => stepM.toExponential().charAt(0);

const leastSpacingPx = (view: View): number => Math.max(28, Math.min(view.width, view.height) / 20);

function multiples(lowM: number, highM: number, stepM: number): number[] {
  const first = Math.ceil(lowM / stepM - 1e-9);
  const length = Math.max(0, Math.floor(highM / stepM + 1e-9) - first + 1);
  return Array.from({ length }, (_, index) => snapped((first + index) * stepM, stepM));
}

const unitFor = (stepM: number): { name: string; sizeM: number } =>
  stepM < 1000 ? { name: 'm', sizeM: 1 } : { name: 'km', sizeM: 1000 };

export const spacingText = ({ stepM }: Grid): string =>
  `${formatNumber(stepM / unitFor(stepM).sizeM)} ${unitFor(stepM).name}`;

function lettering(stepM: number) {
  const { name, sizeM } = unitFor(stepM);
  return {
    title: (axis: string, at: Pixel): LabelWish => ({ key: axis, kind: 'axis', text: `${axis} (${name})`, at }),
    tick: (axis: string, valueM: number, at: Pixel): LabelWish => ({
      key: `${axis}${valueM}`,
      kind: 'tick',
      text: formatNumber(valueM / sizeM, 12),
      at,
    }),
  };
}

/** Fills the top view, with its ticks along the bottom and the left. */
export function planGrid(view: View): Grid {
  const { width, height, metresPerPixel, targetM } = view;
  const stepM = roundStepM(1.4 * leastSpacingPx(view) * metresPerPixel);
  const { tick, title } = lettering(stepM);
  const ticksAlong = (axis: 0 | 1, side: number) =>
    multiples(targetM[axis] - (side / 2) * metresPerPixel, targetM[axis] + (side / 2) * metresPerPixel, stepM).map(
      (valueM) => ({ valueM, offset: (valueM - targetM[axis]) / metresPerPixel }),
    );
  const grid: Grid = { stepM, floor: `M0 0H${width}V${height}H0Z`, lines: '', axes: '', labels: [] };
  grid.labels.push(title('x', [width - 26, height - 11]), title('y', [26, 52]));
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

/** The ground under the first of the boxes that is near the view and not a speck in it, with ticks along its two nearer edges. */
export function floorGrid(view: View, boxes: readonly Box[], floorM = 0): Grid {
  const { targetM, metresPerPixel, back } = view;
  const stepM = roundStepM(leastSpacingPx(view) * metresPerPixel);
  const { tick, title } = lettering(stepM);
  const reachM = 1.2 * Math.max(view.width, view.height) * metresPerPixel;
  const isNear = ({ lowM, highM }: Box): boolean =>
    ([0, 1] as const).every(
      (axis) => lowM[axis] < targetM[axis] + reachM / 2 && highM[axis] > targetM[axis] - reachM / 2,
    );
  const box = boxes.find((candidate) => isNear(candidate) && diagonalM(candidate) > 2 * stepM) ?? {
    lowM: addScaled(targetM, [1, 1, 0], -reachM / 4),
    highM: addScaled(targetM, [1, 1, 0], reachM / 4),
  };
  const endsAlong = (axis: 0 | 1): Ends => [
    Math.max(box.lowM[axis], targetM[axis] - reachM),
    Math.min(box.highM[axis], targetM[axis] + reachM),
  ];
  const ends = [endsAlong(0), endsAlong(1)] as const;
  const grid: Grid = { stepM, floor: '', lines: '', axes: '', labels: [] };
  const ticks: LabelWish[] = [];
  /** Some pixels out from a point, in a direction of the world. */
  const beyond = (pointM: Vec3, outward: Vec3, pixels: number): Pixel | null => {
    const [from, to] = [project(view, pointM), project(view, addScaled(pointM, outward, metresPerPixel))];
    if (!from || !to || pixelDistance(from, to) < 0.05) return null;
    const factor = pixels / pixelDistance(from, to);
    return [from[0] + (to[0] - from[0]) * factor, from[1] + (to[1] - from[1]) * factor];
  };
  const addAxis = (name: string, [lowM, highM]: Ends, pointAt: (valueM: number) => Vec3, outward: Vec3): void => {
    const [firstM, lastM] = [pointAt(lowM), pointAt(highM)];
    grid.axes += segmentPath(projectSegment(view, firstM, lastM));
    const titleAt = name === 'z' ? beyond(lastM, [0, 0, 1], 20) : beyond(combine(0.5, firstM, 0.5, lastM), outward, 52);
    if (titleAt) grid.labels.push(title(name, titleAt));
    // An axis that runs away from the eye is foreshortened, and takes fewer numbers.
    const [from, to] = projectSegment(view, firstM, lastM, -4000) ?? [];
    const spacingPx = from && to ? (pixelDistance(from, to) * stepM) / (highM - lowM) : 0;
    const stride =
      TICK_STRIDES[leadingDigit(stepM)]!.find((count) => count * spacingPx >= (name === 'z' ? 24 : 42)) ?? 10;
    for (const valueM of multiples(name === 'z' ? lowM + stepM : lowM, highM, stride * stepM)) {
      const at = beyond(pointAt(valueM), outward, 17);
      if (at) ticks.push(tick(name, valueM, at));
    }
  };

  for (const axis of [0, 1] as const) {
    const other = axis === 0 ? 1 : 0;
    const point = (alongM: number, acrossM: number): Vec3 =>
      axis === 0 ? [alongM, acrossM, floorM] : [acrossM, alongM, floorM];
    const [lowM, highM] = ends[other];
    for (const valueM of multiples(...ends[axis], stepM))
      grid.lines += segmentPath(projectSegment(view, point(valueM, lowM), point(valueM, highM)));
    const side = back[other] > 0 ? 1 : -1;
    addAxis(
      'xy'[axis]!,
      ends[axis],
      (valueM) => point(valueM, side > 0 ? highM : lowM),
      axis === 0 ? [0, side, 0] : [side, 0, 0],
    );
  }

  const corner = (x: 0 | 1, y: 0 | 1): Vec3 => [ends[0][x], ends[1][y], floorM];
  const cornersM = [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)];
  const pixels = cornersM.map((cornerM) => project(view, cornerM));
  if (pixels.every((pixel) => pixel !== null)) grid.floor = `M${pixels.map(pixelText).join('L')}Z`;

  const topM = Math.min(box.highM[2], floorM + reachM);
  if (topM >= floorM + stepM) {
    const [x, y] = cornersM.reduce((left, next) => (dot(next, view.right) < dot(left, view.right) ? next : left));
    addAxis('z', [floorM, topM], (valueM) => [x, y, valueM], addScaled([0, 0, 0], view.right, -1));
  }
  grid.labels.push(...ticks);
  return grid;
}
