import type { Content } from 'pdfmake/interfaces.js';
import type { Chart, Size } from '../../../src-shared/charts/chart.ts';
import { barWidth, snugHeight } from '../../../src-shared/charts/heatmap-option.ts';
import { chartSvg } from '../../../src-shared/charts/svg.ts';
import { LIGHT_THEME } from '../../../src-shared/charts/theme.ts';
import { sum } from '../../../src-shared/math/arrays.ts';
// ECharts measures text with a canvas once it has one, and guesses before. This gives it ours in every host.
import '../png.ts';
import { FLEX_SHARES, flexible } from './fit.ts';
import { isCrowdedWithReceivers } from './scene/items.ts';
import type { Typeface } from './typeface.ts';

/** Charts are drawn for a screen. This makes their 12-pixel labels 7.5 points. */
const POINTS_PER_PIXEL = 0.625;
/** Of a row that it shares with a curve. */
const MAP_SHARE = 0.6;
/** Charts of more values are drawn at once, at their usual size, so that their arrays need not be kept. */
const MOST_KEPT_VALUES = 1e6;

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

/** Each chart with its width in pixels. Two maps on one scale share its colour bar. */
function sideBySide(charts: readonly Chart[], { width, height }: Size): [Chart, number][] {
  const [first, second, third] = charts;
  if (first?.kind !== 'heatmap' || !second || third) return charts.map((chart) => [chart, width / charts.length]);
  const pair = (left: Chart, leftWidth: number): [Chart, number][] => [
    [left, leftWidth],
    [second, width - leftWidth],
  ];
  if (second.kind === 'lines') return pair(first, MAP_SHARE * width);
  const bare = { ...first, noBar: true };
  const isOneScale = JSON.stringify(first.scale) === JSON.stringify(second.scale);
  return isOneScale
    ? pair(bare, (width - barWidth(second, height) + barWidth(bare, height)) / 2)
    : pair(first, width / 2);
}

const valueCount = (chart: Chart): number =>
  chart.kind === 'heatmap' ? chart.values.length : sum(chart.curves.map(({ y }) => y.length));

/** Side by side, filling the width. A map takes no more of the height than it needs. */
export function figure(charts: readonly Chart[], room: Size, typeface: Typeface): Content {
  const inPixels = (points: number): number => Math.floor(points / POINTS_PER_PIXEL + 1e-6);
  const row = sideBySide(
    charts.map((chart) => withPrintableNames(chart, typeface)),
    { width: inPixels(room.width), height: inPixels(room.height) },
  ).map(([chart, width]) => ({ chart, width: Math.floor(width) }));
  const heightAt = (share: number): number => {
    const height = inPixels(share * room.height);
    const ofMaps = row.flatMap(({ chart, width }) =>
      chart.kind === 'heatmap' ? snugHeight(chart, { width, height }) : [],
    );
    return POINTS_PER_PIXEL * (ofMaps.length > 0 ? Math.max(...ofMaps) : height);
  };
  const draw = (height: number): Content => ({
    columns: row.map(({ chart, width }) => ({
      svg: forPrint(chartSvg(chart, { width, height: inPixels(height) }, LIGHT_THEME), typeface),
      width: width * POINTS_PER_PIXEL,
    })),
  });
  const usual = heightAt(1);
  if (sum(charts.map(valueCount)) > MOST_KEPT_VALUES) return draw(usual);
  return flexible(
    { canvas: [{ type: 'rect', x: 0, y: 0, w: 0, h: usual }] },
    { least: heightAt(FLEX_SHARES.least), usual, most: heightAt(FLEX_SHARES.most), draw },
  );
}
