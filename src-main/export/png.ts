import { readFileSync } from 'node:fs';
import type { Canvas } from '@napi-rs/canvas';
import { setPlatformAPI } from '../../src-shared/charts/echarts.ts';
import { type CanvasKit, paintPicture } from '../../src-shared/charts/paint.ts';
import type { Picture } from '../../src-shared/charts/picture.ts';
import type { ChartTheme } from '../../src-shared/charts/theme.ts';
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
// By its bytes, since native code cannot open a path inside the desktop app's archive.
GlobalFonts.register(readFileSync(FONT_FILES.regular));
setPlatformAPI({ createCanvas: () => createCanvas(1, 1) as never });

const CANVAS_KIT: CanvasKit<Canvas> = {
  createCanvas,
  createImage: (bytes, width, height) => new ImageData(bytes, width, height),
};

export function picturePng(picture: Picture, theme: ChartTheme): Promise<Uint8Array> {
  const labels = picture.charts.flatMap((chart) =>
    chart.kind === 'heatmap' ? chart.markers.map(({ label }) => label) : [],
  );
  if ([...labels, picture.title, picture.subtitle].some((text) => BEYOND_OUR_FONT.test(text))) loadSystemFonts();
  return paintPicture(CANVAS_KIT, picture, theme, PIXEL_RATIO).encode('png');
}
