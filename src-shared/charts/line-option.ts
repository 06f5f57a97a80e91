import type { EChartsCoreOption } from 'echarts/core';
import { at, sum } from '../math/arrays.ts';
import { axisOption, FONT, HORIZONTAL_AXIS_HEIGHT, textWidth, verticalAxisWidth } from './axes.ts';
import type { Axis, Curve, LineChart, Rectangle, Size } from './chart.ts';

import type { ChartTheme } from './theme.ts';

const MAX_DRAWN_POINTS = 4000;
const MAX_DOTTED_POINTS = 60;

/** Of each run of samples the lowest and the highest, so that no peak or null is lost. */
function drawnIndices({ y }: Curve): number[] {
  const run = Math.ceil((2 * y.length) / MAX_DRAWN_POINTS);
  if (run <= 2) return Array.from(y, (_, index) => index);
  const indices: number[] = [];
  for (let first = 0; first < y.length; first += run) {
    let [lowest, highest] = [first, first];
    for (let index = first; index < Math.min(y.length, first + run); index++) {
      if (y[index]! < y[lowest]!) lowest = index;
      if (y[index]! > y[highest]!) highest = index;
    }
    indices.push(Math.min(lowest, highest), Math.max(lowest, highest));
  }
  return indices;
}

export function drawnPoints(curve: Curve, yAxis: Axis): [number, number | null][] {
  return drawnIndices(curve).map((index) => {
    const y = curve.y[index]!;
    return [curve.x[index]!, Number.isFinite(y) && (y > 0 || !yAxis.logarithmic) ? y : null];
  });
}

const HEADING_ROW = 20;
const LEGEND_KEY = 22;
const LEGEND_GAP = 12;
/** The widest that a vertical axis commonly is, and the right margin. */
const HEADING_MARGINS = 110;

const legendName = (name: string): string => (name.length > 32 ? `${name.slice(0, 20)}…${name.slice(-11)}` : name);

const hasLegend = ({ curves, noLegend }: LineChart): boolean => curves.length > 1 && !noLegend;

/** The legend stands beside the title where it fits, and otherwise on rows of its own. */
export function headingLayout(chart: LineChart, width: number): { legendTop: number; height: number } {
  const { title, curves } = chart;
  const entries = hasLegend(chart)
    ? curves.map(({ name }) => 0.85 * textWidth(legendName(name)) + LEGEND_KEY + 5 + LEGEND_GAP)
    : [];
  if (title === undefined && entries.length === 0) return { legendTop: 0, height: 16 };
  if (textWidth(title ?? '') + sum(entries) <= width - HEADING_MARGINS) return { legendTop: 4, height: 36 };
  let [rows, used] = [0, Infinity];
  for (const entry of entries) [rows, used] = used + entry > width - 40 ? [rows + 1, entry] : [rows, used + entry];
  const legendTop = title === undefined ? 4 : 4 + HEADING_ROW;
  return { legendTop, height: legendTop + 12 + rows * (HEADING_ROW + 4) };
}

export function linePlotArea(chart: LineChart, size: Size): Rectangle {
  const top = headingLayout(chart, size.width).height;
  const height = size.height - top - HORIZONTAL_AXIS_HEIGHT;
  const left = verticalAxisWidth(chart.y, height);
  return { left, top, width: size.width - left - 28, height };
}

/** The title, and a legend where there are several curves. */
export function headingOption(
  chart: LineChart,
  size: Size,
  left: number,
  theme: ChartTheme,
): { graphic: object[]; legend: object } {
  return {
    graphic: [
      {
        type: 'text',
        x: left,
        y: 9,
        silent: true,
        style: { ...FONT, text: chart.title ?? '', fontWeight: 600, fill: theme.text },
      },
    ],
    legend: {
      show: hasLegend(chart),
      top: headingLayout(chart, size.width).legendTop,
      right: 24,
      formatter: legendName,
      itemWidth: LEGEND_KEY,
      itemHeight: 8,
      selectedMode: false,
      itemGap: LEGEND_GAP,
      data: chart.curves.map(({ name, isMeasured }) => ({ name, itemStyle: { opacity: isMeasured ? 1 : 0 } })),
      textStyle: { ...FONT, color: theme.text },
    },
  };
}

export const colourOf = (curve: Curve, index: number, theme: ChartTheme): string =>
  curve.isMeasured && curve.colour === undefined
    ? theme.text
    : at(theme.curves, (curve.colour ?? index) % theme.curves.length);

const ringsOf = ({ y }: Curve): object => ({
  symbol: 'emptyCircle',
  symbolSize: y.length > 3 * MAX_DOTTED_POINTS ? 3 : 6,
  showAllSymbol: true,
  lineStyle: { width: 0 },
  z: 4,
});

/** A stem for each sample, from the bottom of the axis, with a dot on top. */
function stemsOf({ x, y }: Curve, yAxis: Axis): object {
  const data = Array.from(y).flatMap((value, index) =>
    value > yAxis.from ? [{ value: [x[index], yAxis.from], symbol: 'none' }, [x[index], value], [x[index], null]] : [],
  );
  return { data, symbol: 'circle', symbolSize: 5, showAllSymbol: true, lineStyle: { width: 1.3 } };
}

export function curveSeries(chart: LineChart, curve: Curve, index: number, theme: ChartTheme): object {
  return {
    type: 'line',
    name: curve.name,
    data: drawnPoints(curve, chart.y),
    color: colourOf(curve, index, theme),
    lineStyle: { width: 1.8, type: curve.dashed ? 'dashed' : 'solid' },
    symbol: curve.dashed || curve.y.length > MAX_DOTTED_POINTS ? 'none' : 'circle',
    symbolSize: 5,
    emphasis: { disabled: true },
    ...(curve.isMeasured && ringsOf(curve)),
    ...(curve.isStems && stemsOf(curve, chart.y)),
  };
}

export function lineOption(chart: LineChart, size: Size, theme: ChartTheme): EChartsCoreOption {
  const area = linePlotArea(chart, size);
  const middle = chart.x.logarithmic ? Math.sqrt(chart.x.from * chart.x.to) : (chart.x.from + chart.x.to) / 2;
  const rules = (chart.rules ?? []).filter(({ x }) => x >= chart.x.from && x <= chart.x.to);
  return {
    animation: false,
    grid: { ...area, outerBoundsMode: 'none' },
    ...headingOption(chart, size, area.left, theme),
    xAxis: axisOption(chart.x, area.width, 'x', theme, true),
    yAxis: axisOption(chart.y, area.height, 'y', theme, true),
    series: chart.curves.map((curve, index) => ({
      ...curveSeries(chart, curve, index, theme),
      markLine: {
        silent: true,
        symbol: 'none',
        precision: 12,
        lineStyle: { color: theme.mutedText, type: 'dotted', width: 1.2 },
        data: (index === 0 ? rules : []).map(({ x, label }) => ({
          xAxis: x,
          label: {
            ...FONT,
            color: theme.mutedText,
            position: 'end',
            distance: -18,
            align: x > middle ? 'right' : 'left',
            padding: [0, 6],
            formatter: () => label,
          },
        })),
      },
    })),
  };
}
