import type { EChartsCoreOption } from 'echarts/core';
import { at } from '../math/arrays.ts';
import { axisOption, FONT_SIZE, HORIZONTAL_AXIS_HEIGHT, verticalAxisWidth } from './axes.ts';
import type { Axis, Curve, LineChart, Rectangle, Size } from './chart.ts';
import { type ChartTheme, FONT_FAMILY } from './theme.ts';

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

export function linePlotArea(chart: LineChart, size: Size): Rectangle {
  const top = chart.title !== undefined || chart.curves.length > 1 ? 36 : 16;
  const height = size.height - top - HORIZONTAL_AXIS_HEIGHT;
  const left = verticalAxisWidth(chart.y, height);
  return { left, top, width: size.width - left - 28, height };
}

const font = { fontFamily: FONT_FAMILY, fontSize: FONT_SIZE };

/** The title, and a legend where there are several curves. */
export function headingOption(
  chart: LineChart,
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
        style: { ...font, text: chart.title ?? '', fontWeight: 600, fill: theme.text },
      },
    ],
    legend: {
      show: chart.curves.length > 1,
      top: 4,
      right: 24,
      itemWidth: 22,
      itemHeight: 6,
      selectedMode: false,
      itemGap: 16,
      itemStyle: { opacity: 0 },
      textStyle: { ...font, color: theme.text },
    },
  };
}

export function curveSeries(chart: LineChart, curve: Curve, index: number, theme: ChartTheme): object {
  return {
    type: 'line',
    name: curve.name,
    data: drawnPoints(curve, chart.y),
    color: at(theme.curves, index % theme.curves.length),
    lineStyle: { width: 1.8, type: curve.dashed ? 'dashed' : 'solid' },
    symbol: curve.dashed || curve.y.length > MAX_DOTTED_POINTS ? 'none' : 'circle',
    symbolSize: 5,
    emphasis: { disabled: true },
  };
}

export function lineOption(chart: LineChart, size: Size, theme: ChartTheme): EChartsCoreOption {
  const area = linePlotArea(chart, size);
  const middle = chart.x.logarithmic ? Math.sqrt(chart.x.from * chart.x.to) : (chart.x.from + chart.x.to) / 2;
  const rules = (chart.rules ?? []).filter(({ x }) => x >= chart.x.from && x <= chart.x.to);
  return {
    animation: false,
    grid: { ...area, outerBoundsMode: 'none' },
    ...headingOption(chart, area.left, theme),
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
            ...font,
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
