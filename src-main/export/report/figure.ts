import type { Content } from 'pdfmake/interfaces.js';
import type { Chart, Size } from '../../../src-shared/charts/chart.ts';
import { snugHeight } from '../../../src-shared/charts/heatmap-option.ts';
import { chartSvg } from '../../../src-shared/charts/svg.ts';
import { LIGHT_THEME } from '../../../src-shared/charts/theme.ts';
// ECharts measures text with a canvas once it has one, and guesses before. This gives it ours in every host.
import '../png.ts';
import { isCrowdedWithReceivers } from './scene/items.ts';
import type { Typeface } from './typeface.ts';

/** Charts are drawn for a screen. This makes their 12-pixel labels 7.5 points. */
const POINTS_PER_PIXEL = 0.625;

const forPrint = (svg: string, typeface: Typeface): string =>
  svg.replace(/<style[^]*<\/style>/, '').replace(/(?<=<text[^>]*>)[^<]+/g, (text) => typeface.printable(text));

/** Names are made printable before ECharts measures them. A crowd of receivers would hide the map. */
function withPrintableNames(chart: Chart, typeface: Typeface): Chart {
  if (chart.kind !== 'heatmap') return chart;
  const isCrowded = isCrowdedWithReceivers(chart.markers);
  const markers = chart.markers
    .filter(({ kind }) => !isCrowded || kind !== 'receiver')
    .map((marker) => ({ ...marker, label: typeface.printable(marker.label) }));
  return { ...chart, markers };
}

/** Side by side, filling the width. A map takes no more of the height than it needs. */
export function figure(charts: readonly Chart[], room: Size, typeface: Typeface): Content {
  const most = {
    width: Math.floor(room.width / charts.length / POINTS_PER_PIXEL),
    height: Math.floor(room.height / POINTS_PER_PIXEL),
  };
  const height = Math.max(...charts.map((chart) => (chart.kind === 'heatmap' ? snugHeight(chart, most) : most.height)));
  return {
    columns: charts.map((chart) => ({
      svg: forPrint(chartSvg(withPrintableNames(chart, typeface), { ...most, height }, LIGHT_THEME), typeface),
      width: most.width * POINTS_PER_PIXEL,
    })),
  };
}
