import { nice, range, ticks } from 'd3-array';
import { formatNumber } from '../format.ts';
import { finiteExtent } from '../math/arrays.ts';
import { clamp } from '../math/vector.ts';
import type { Axis } from './chart.ts';
import { type ChartTheme, FONT_FAMILY } from './theme.ts';

export const FONT_SIZE = 12;
export const FONT = { fontFamily: FONT_FAMILY, fontSize: FONT_SIZE };
/** As asked of d3, which may give a single one when asked for two. */
const [LEAST_TICKS, MOST_TICKS] = [3, 10];
/** A little over the font's mean, so that margins worked out from it are wide enough. */
const CHARACTER_WIDTH = 7.6;

/** 0 at the axis's start and 1 at its end. */
export function shareAlong({ from, to, logarithmic }: Axis, value: number): number {
  return logarithmic ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
}

export function valueAlong({ from, to, logarithmic }: Axis, share: number): number {
  return logarithmic ? from * (to / from) ** share : from + share * (to - from);
}

/** Widened to round numbers. */
export function roundAxis(label: string, low: number, high: number): Axis {
  const [from, to] = low < high ? nice(low, high, 6) : [low, low + (Math.abs(low) || 1)];
  return { label, from, to };
}

/** From the highest level down, by `rangeDb` at most. */
export function decibelAxis(label: string, levelsDb: ArrayLike<number>, rangeDb: number): Axis {
  const [low, high] = finiteExtent(levelsDb);
  const to = Math.ceil(high);
  return { label, from: Math.min(to - 1, Math.max(Math.floor(low), to - rangeDb)), to };
}

/** Widened to 1, 2 or 5 times a power of ten. Values of zero and below are left out. */
export function logarithmicAxis(label: string, ...lists: ArrayLike<number>[]): Axis {
  const [low, high] = finiteExtent(...lists.map((values) => Float64Array.from(values, Math.log10)));
  const steps = range(Math.floor(low) - 1, Math.ceil(high) + 2).flatMap((power) =>
    [1, 2, 5].map((lead) => Number(`${lead}e${power}`)),
  );
  const from = steps.findLast((step) => Math.log10(step) <= low + 1e-9) ?? 1;
  const to = steps.find((step) => step > from && Math.log10(step) >= high - 1e-9) ?? 10;
  return { label, from, to, logarithmic: true };
}

function tickValues({ from, to, logarithmic }: Axis, wanted: number): number[] {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  if (!logarithmic) return ticks(low, high, wanted);
  const decades = Math.log10(high / low);
  const leads = decades * 3 <= wanted * 1.5 ? [1, 2, 5] : [1];
  return range(Math.floor(Math.log10(low)), Math.ceil(Math.log10(high)) + 1, Math.ceil(decades / wanted / 1.5))
    .flatMap((power) => leads.map((lead) => Number(`${lead}e${power}`)))
    .filter((value) => value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9));
}

export const tickLabel = (value: number): string => formatNumber(value, 12);
export const textWidth = (text: string): number => CHARACTER_WIDTH * text.length;

/** Round values, no closer than their labels need. */
function ticksFor(axis: Axis, lengthPx: number, side: 'x' | 'y'): { values: number[]; labelWidth: number } {
  if (axis.ticks) {
    const values = axis.ticks.map(({ value }) => value);
    return { values, labelWidth: Math.max(...axis.ticks.map(({ label }) => textWidth(label))) };
  }
  for (let wanted = clamp(Math.floor(lengthPx / (side === 'x' ? 80 : 40)), LEAST_TICKS, MOST_TICKS); ; wanted--) {
    const values = tickValues(axis, wanted);
    const labelWidth = Math.max(0, ...values.map((value) => textWidth(tickLabel(value))));
    const neededPx = (values.length - 1) * (side === 'x' ? labelWidth + 14 : 2 * FONT_SIZE);
    if (wanted === 1 || neededPx <= lengthPx) return { values, labelWidth };
  }
}

/** The room that a vertical axis needs for its labels and its name. */
export const verticalAxisWidth = (axis: Axis, lengthPx: number): number =>
  ticksFor(axis, lengthPx, 'y').labelWidth + 42;
export const HORIZONTAL_AXIS_HEIGHT = 50;

/** "Total field (V/m, peak)" as its name and its unit. */
export function partsOfLabel({ label }: Axis): { name: string; unit: string } {
  const [, name = label, unit = ''] = /^(.*?) \(([^()]*)\)$/.exec(label) ?? [];
  return { name, unit };
}

export function axisOption(
  axis: Axis,
  lengthPx: number,
  side: 'x' | 'y',
  theme: ChartTheme,
  gridLines: boolean,
): object {
  const { values, labelWidth } = ticksFor(axis, lengthPx, side);
  const formatter = (value: number): string =>
    axis.ticks?.find((tick) => tick.value === value)?.label ?? tickLabel(value);

  return {
    type: axis.logarithmic ? 'log' : 'value',
    min: Math.min(axis.from, axis.to),
    max: Math.max(axis.from, axis.to),
    inverse: axis.from > axis.to,
    // On a short axis there is room for the unit alone.
    name: 0.8 * textWidth(axis.label) > lengthPx + 30 ? partsOfLabel(axis).unit || axis.label : axis.label,
    nameLocation: 'middle',
    nameGap: side === 'x' ? 30 : labelWidth + 18,
    nameMoveOverlap: false,
    nameTextStyle: { ...FONT, color: theme.text },
    axisLine: { show: true, onZero: false, lineStyle: { color: theme.axis } },
    axisTick: { show: true, customValues: values, lineStyle: { color: theme.axis } },
    axisLabel: { ...FONT, color: theme.mutedText, customValues: values, formatter },
    splitLine: { show: gridLines, lineStyle: { color: theme.grid } },
  };
}
