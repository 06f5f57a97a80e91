import type { EChartsCoreOption } from 'echarts/core';
import { encode } from 'fast-png';
import type { Chart, Heatmap, Size } from './chart.ts';
import { init } from './echarts.ts';
import { heatmapLayout } from './heatmap-option.ts';
import { chartOption } from './option.ts';
import { layOutPicture, type Picture } from './picture.ts';
import { rasterize } from './raster.ts';
import { type ChartTheme, FONT_FAMILY } from './theme.ts';

/** Image pixels for each unit of the drawing. */
const PIXEL_RATIO = 2;

function heatmapImageUrl(chart: Heatmap, size: Size): string {
  const { plot } = heatmapLayout(chart, size);
  const pixels = { width: PIXEL_RATIO * plot.width, height: PIXEL_RATIO * plot.height };
  const png = encode({ ...pixels, data: rasterize(chart, chart.view ?? chart, pixels) }, { zlib: { level: 1 } });
  let bytes = '';
  for (let first = 0; first < png.length; first += 8192)
    bytes += String.fromCharCode(...png.subarray(first, first + 8192));
  return `data:image/png;base64,${btoa(bytes)}`;
}

function optionSvg(option: EChartsCoreOption, size: Size): string {
  const drawing = init(null, null, { renderer: 'svg', ssr: true, ...size });
  try {
    drawing.setOption(option);
    return drawing.renderToSVGString();
  } finally {
    drawing.dispose();
  }
}

export function chartSvg(chart: Chart, size: Size, theme: ChartTheme): string {
  const imageUrl = chart.kind === 'heatmap' ? heatmapImageUrl(chart, size) : undefined;
  return optionSvg(chartOption(chart, size, theme, imageUrl), size);
}

export const escapeXml = (text: string): string =>
  text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function pictureSvg(picture: Picture, theme: ChartTheme): string {
  const { width, height, texts, charts } = layOutPicture(picture);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<rect width="${width}" height="${height}" fill="${theme.background}"/>`,
    ...texts.map(
      ({ text, x, y, fontSize, bold, muted }) =>
        `<text x="${x}" y="${y}" fill="${muted ? theme.mutedText : theme.text}" font-family="${FONT_FAMILY}" ` +
        `font-size="${fontSize}" font-weight="${bold ? 600 : 400}">${escapeXml(text)}</text>`,
    ),
    ...charts.map(
      ({ chart, area: { left, top, ...size } }) =>
        `<g transform="translate(${left} ${top})">${chartSvg(chart, size, theme)}</g>`,
    ),
    '</svg>',
  ].join('\n');
}
