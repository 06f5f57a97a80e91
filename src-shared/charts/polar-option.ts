import type { EChartsCoreOption } from 'echarts/core';
import { formatAngle } from '../format.ts';
import { FONT, tickLabel } from './axes.ts';
import type { LineChart, Size } from './chart.ts';
import { curveSeries, drawnPoints, headingLayout, headingOption } from './line-option.ts';
import type { ChartTheme } from './theme.ts';

/** Under the heading, for the label at 0°. */
const TOP = 24;
const SIDE = 48;
const BOTTOM = 52;

/** Clockwise, from straight up to 0°. */
export const turnDeg = ({ zeroAtRight }: LineChart): number => (zeroAtRight ? 90 : 0);

/** The front half alone, unless the angles reach behind. */
export function polarLayout(
  chart: LineChart,
  size: Size,
): { centre: [number, number]; radius: number; reachDeg: number } {
  const isHalf = chart.x.from >= -90 && chart.x.to <= 90;
  const top = headingLayout(chart, size.width).height + TOP;
  const room = size.height - top - BOTTOM;
  const radius = Math.max(10, Math.min(size.width / 2 - SIDE, isHalf ? room : room / 2));
  return {
    centre: [size.width / 2, top + (isHalf ? (room + radius) / 2 : room / 2)],
    radius,
    reachDeg: isHalf ? 90 : 180,
  };
}

export function polarOption(chart: LineChart, size: Size, theme: ChartTheme): EChartsCoreOption {
  const { centre, radius, reachDeg } = polarLayout(chart, size);

  const lines = {
    axisLine: { lineStyle: { color: theme.axis } },
    splitLine: { show: true, lineStyle: { color: theme.grid } },
  };
  const { from: floor, to: ceiling, label } = chart.y;
  const heading = headingOption(chart, size, 16, theme);
  const caption = {
    type: 'text',
    x: centre[0],
    y: centre[1] + (reachDeg === 90 ? 0 : radius) + 30,
    silent: true,
    style: { ...FONT, text: `${label} against ${chart.x.label.toLowerCase()}`, fill: theme.text, align: 'center' },
  };
  return {
    animation: false,
    ...heading,
    graphic: [...heading.graphic, caption],
    polar: { center: centre, radius },
    angleAxis: {
      ...lines,
      type: 'value',
      min: -reachDeg,
      max: reachDeg,
      interval: 30,
      startAngle: 90 - turnDeg(chart) + reachDeg,
      endAngle: 90 - turnDeg(chart) - reachDeg,
      axisLabel: { ...FONT, color: theme.mutedText, formatter: formatAngle },
    },
    radiusAxis: {
      ...lines,
      type: 'value',
      min: floor,
      max: ceiling,
      splitNumber: radius > 200 ? 5 : 3,
      axisLabel: { ...FONT, color: theme.mutedText, formatter: tickLabel, showMaxLabel: false },
    },
    series: chart.curves.map((curve, index) => ({
      ...curveSeries(chart, curve, index, theme),
      coordinateSystem: 'polar',
      ...(!curve.isMeasured && { symbol: 'none' }),
      // A level under the floor would come out on the far side of the centre.
      data: drawnPoints(curve, chart.y).map(([angleDeg, level]) => [Math.max(floor, level ?? floor), angleDeg]),
    })),
  };
}
