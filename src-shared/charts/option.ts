import type { EChartsCoreOption } from 'echarts/core';
import type { Chart, Size } from './chart.ts';
import { heatmapOption } from './heatmap-option.ts';
import { lineOption } from './line-option.ts';
import { polarOption } from './polar-option.ts';
import type { ChartTheme } from './theme.ts';

/** Without `imageUrl`, a heatmap's pixels are the caller's to paint underneath. */
export function chartOption(chart: Chart, size: Size, theme: ChartTheme, imageUrl?: string): EChartsCoreOption {
  if (chart.kind === 'heatmap') return heatmapOption(chart, size, theme, imageUrl);
  return chart.polar ? polarOption(chart, size, theme) : lineOption(chart, size, theme);
}
