import type { Canvas } from '@napi-rs/canvas';
import type { Chart, Size } from '../../src-shared/charts/chart.ts';
import { init, setPlatformAPI } from '../../src-shared/charts/echarts.ts';
import { heatmapLayout, heatmapOption } from '../../src-shared/charts/heatmap-option.ts';
import { lineOption } from '../../src-shared/charts/line-option.ts';
import { layOutPicture, type Picture } from '../../src-shared/charts/picture.ts';
import { rasterize } from '../../src-shared/charts/raster.ts';
import { type ChartTheme, FONT_FAMILY } from '../../src-shared/charts/theme.ts';
import { FONT_FILES } from '../installation.ts';

const PIXEL_RATIO = 1.5;

// Reading the system's fonts takes longer than drawing, so it waits until a name needs them.
process.env.DISABLE_SYSTEM_FONTS_LOAD = '1';
const { createCanvas, GlobalFonts, ImageData } = await import('@napi-rs/canvas');
const BEYOND_OUR_FONT = /[\u0530-\u1dff\u2300-\uffff]/;

function loadSystemFonts(): void {
  (GlobalFonts as typeof GlobalFonts & { loadSystemFonts(): number }).loadSystemFonts();
}

// Our own font, so that a picture is the same on every machine, one without fonts included.
// Given two weights of a family, the canvas uses the last for both. So it gets one, and emboldens that.
GlobalFonts.registerFromPath(FONT_FILES.regular);
setPlatformAPI({ createCanvas: () => createCanvas(1, 1) as never });

const inPixels = (length: number): number => Math.round(PIXEL_RATIO * length);

function paintChart(page: Canvas, chart: Chart, left: number, top: number, size: Size, theme: ChartTheme): void {
  const context = page.getContext('2d');
  if (chart.kind === 'heatmap') {
    const { plot } = heatmapLayout(chart, size);
    const pixels = { width: inPixels(plot.width), height: inPixels(plot.height) };
    context.putImageData(
      new ImageData(rasterize(chart, chart, pixels), pixels.width, pixels.height),
      inPixels(left + plot.left),
      inPixels(top + plot.top),
    );
  }
  const layer = createCanvas(size.width, size.height);
  const drawing = init(layer, null, { renderer: 'canvas', devicePixelRatio: PIXEL_RATIO, ...size });
  try {
    drawing.setOption(chart.kind === 'lines' ? lineOption(chart, size, theme) : heatmapOption(chart, size, theme));
    context.drawImage(layer, inPixels(left), inPixels(top));
  } finally {
    drawing.dispose();
  }
}

export function picturePng(picture: Picture, theme: ChartTheme): Promise<Uint8Array> {
  const { width, height, texts, charts } = layOutPicture(picture);
  const labels = picture.charts.flatMap((chart) =>
    chart.kind === 'heatmap' ? chart.markers.map(({ label }) => label) : [],
  );
  if ([...labels, ...texts.map(({ text }) => text)].some((text) => BEYOND_OUR_FONT.test(text))) loadSystemFonts();
  const page = createCanvas(inPixels(width), inPixels(height));
  const context = page.getContext('2d');
  for (const {
    chart,
    area: { left, top, ...size },
  } of charts)
    paintChart(page, chart, left, top, size, theme);
  for (const { text, x, y, fontSize, bold, muted } of texts) {
    context.font = `${bold ? 'bold' : ''} ${PIXEL_RATIO * fontSize}px ${FONT_FAMILY}`;
    context.fillStyle = muted ? theme.mutedText : theme.text;
    context.fillText(text, PIXEL_RATIO * x, PIXEL_RATIO * y);
  }
  // Last and from beneath, since a map's blank pixels replace what was there.
  context.globalCompositeOperation = 'destination-over';
  context.fillStyle = theme.background;
  context.fillRect(0, 0, page.width, page.height);
  return page.encode('png');
}
