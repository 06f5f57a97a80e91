// A view's axes. A metre is as long on both.

import { ticks } from 'd3-array';
import { tickLabel } from '../../../../src-shared/charts/axes.ts';
import type { Rectangle, Size } from '../../../../src-shared/charts/chart.ts';
import { at, finiteExtent, sum } from '../../../../src-shared/math/arrays.ts';
import type { Vec3 } from '../../../../src-shared/math/vector.ts';
import { COLOURS } from '../page.ts';
import type { Typeface } from '../typeface.ts';
import { cornersOf, LABEL_SIZE, line, polygon, type Spot, text } from './shapes.ts';

/** The world's axes that run to the right and up. */
export type ViewAxes = readonly [0 | 1, 1 | 2];

const [TITLE_HEIGHT, AXIS_HEIGHT] = [14, 24];
/** Keeps symbols and their labels off the edge. */
const PADDING = 20;
const TICK_SPACING = 42;

export interface Frame {
  plot: Rectangle;
  project: (pointM: Vec3) => Spot;
  /** The grid, the axes and the title. */
  drawing: string[];
}

/** Something that must be in sight: a point, and a reach in points from it, such as an arrow's. */
export interface Sight {
  pointM: Vec3;
  offset?: Spot;
}

/** The largest scale, in points a metre, at which all is in sight along one axis, and the middle at a given scale. */
function fitAlong(valuesM: number[], offsets: number[], room: number) {
  const [lowM, highM] = finiteExtent(valuesM);
  const extentAt = (scale: number) => finiteExtent(valuesM.map((valueM, index) => valueM * scale + at(offsets, index)));
  let scale = highM > lowM ? room / (highM - lowM) : Infinity;
  for (let step = 0; step < 60 && Number.isFinite(scale); step++, scale *= 0.97) {
    const [low, high] = extentAt(scale);
    if (high - low <= room + 1e-6) break;
  }
  return { scale, middleM: (chosen: number) => sum(extentAt(chosen)) / 2 / chosen };
}

function fit(sights: Sight[], axes: ViewAxes, plot: Size) {
  const [across, up] = ([0, 1] as const).map((side) =>
    fitAlong(
      sights.map(({ pointM }) => pointM[axes[side]]),
      sights.map(({ offset }) => (side === 0 ? 1 : -1) * (offset?.[side] ?? 0)),
      (side === 0 ? plot.width : plot.height) - 2 * PADDING,
    ),
  ) as [ReturnType<typeof fitAlong>, ReturnType<typeof fitAlong>];
  const best = Math.min(across.scale, up.scale);
  const scale = Number.isFinite(best) ? best : plot.width;
  return { scale, middleM: [across.middleM(scale), up.middleM(scale)] as const };
}

export function frameOf(title: string, sights: Sight[], axes: ViewAxes, size: Size, typeface: Typeface): Frame {
  const widest = (valuesM: number[]): number =>
    Math.max(0, ...valuesM.map((valueM) => typeface.widthOf(tickLabel(valueM), LABEL_SIZE)));
  const layOut = (left: number) => {
    const plot = {
      left,
      top: TITLE_HEIGHT,
      width: size.width - left - 1,
      height: size.height - TITLE_HEIGHT - AXIS_HEIGHT,
    };
    const { scale, middleM } = fit(sights, axes, plot);
    const ticksAlong = (middle: number, length: number, spacing: number): number[] =>
      ticks(middle - length / scale / 2, middle + length / scale / 2, length / spacing);
    const spacing = Math.max(TICK_SPACING, 1.7 * widest(ticksAlong(middleM[0], plot.width, TICK_SPACING)));
    return {
      plot,
      x: (valueM: number) => plot.left + plot.width / 2 + (valueM - middleM[0]) * scale,
      y: (valueM: number) => plot.top + plot.height / 2 - (valueM - middleM[1]) * scale,
      xTicksM: ticksAlong(middleM[0], plot.width, spacing),
      yTicksM: ticksAlong(middleM[1], plot.height, TICK_SPACING),
    };
  };
  const { plot, x, y, xTicksM, yTicksM } = layOut(Math.max(32, 18 + widest(layOut(32).yTicksM)));
  const [right, bottom, middle] = [plot.left + plot.width, plot.top + plot.height, plot.top + plot.height / 2];
  const centred = 'text-anchor="middle"';
  const gridLine = (...ends: Spot[]): string => line(ends, '#eceef2', 0.5);
  return {
    plot,
    project: (pointM) => [x(pointM[axes[0]]), y(pointM[axes[1]])],
    drawing: [
      text(title, [plot.left, TITLE_HEIGHT - 4.5], COLOURS.text, 'font-weight="600"'),
      ...xTicksM.flatMap((valueM) => [
        gridLine([x(valueM), plot.top], [x(valueM), bottom]),
        x(valueM) + widest([valueM]) / 2 < size.width
          ? text(tickLabel(valueM), [x(valueM), bottom + 9.5], COLOURS.muted, centred)
          : '',
      ]),
      ...yTicksM.flatMap((valueM) => [
        gridLine([plot.left, y(valueM)], [right, y(valueM)]),
        text(tickLabel(valueM), [plot.left - 3.5, y(valueM) + 2.5], COLOURS.muted, 'text-anchor="end"'),
      ]),
      polygon(cornersOf(plot), 'none', `stroke="${COLOURS.axis}" stroke-width="0.6"`),
      text(`${at('xyz', axes[0])} (m)`, [plot.left + plot.width / 2, bottom + 20], COLOURS.text, centred),
      text(`${at('xyz', axes[1])} (m)`, [7, middle], COLOURS.text, `${centred} transform="rotate(-90 7 ${middle})"`),
    ],
  };
}
