import type { ECharts } from 'echarts/core';
import { onBeforeUnmount, type Ref, watchPostEffect } from 'vue';
import type { Chart, Size } from '../../src-shared/charts/chart.ts';
import { init } from '../../src-shared/charts/echarts.ts';
import { chartOption } from '../../src-shared/charts/option.ts';
import { useSession } from '../shell/session.ts';

/** Keeps ECharts' drawing of a chart in an element. Readouts are our own, so no name ever goes through HTML. */
export function useChart(element: Readonly<Ref<HTMLElement | null>>, chart: () => Chart, size: Ref<Size>): void {
  const session = useSession();
  let drawing: ECharts | undefined;
  watchPostEffect(() => {
    const { width, height } = size.value;
    if (!element.value || width === 0 || height === 0) return;
    drawing ??= init(element.value, null, { renderer: 'canvas', width, height });
    if (drawing.getWidth() !== width || drawing.getHeight() !== height) drawing.resize({ width, height });
    drawing.setOption(chartOption(chart(), size.value, session.chartTheme), { notMerge: true });
  });
  onBeforeUnmount(() => drawing?.dispose());
}
