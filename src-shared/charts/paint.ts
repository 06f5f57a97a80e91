import type { Chart, Rectangle } from './chart.ts';
import { init } from './echarts.ts';
import { heatmapLayout } from './heatmap-option.ts';
import { chartOption } from './option.ts';
import { layOutPicture, type Picture } from './picture.ts';
import { rasterize } from './raster.ts';
import { type ChartTheme, FONT_FAMILY } from './theme.ts';

/** What we use of a canvas, which the browser's and the native one both have. */
interface CanvasLike {
  width: number;
  height: number;
  getContext(kind: '2d'): {
    font: string;
    fillStyle: unknown;
    globalCompositeOperation: string;
    putImageData(image: never, x: number, y: number): void;
    drawImage(layer: never, x: number, y: number): void;
    fillText(text: string, x: number, y: number): void;
    fillRect(x: number, y: number, width: number, height: number): void;
  } | null;
}

export interface CanvasKit<Canvas extends CanvasLike> {
  createCanvas: (width: number, height: number) => Canvas;
  createImage: (bytes: Uint8ClampedArray<ArrayBuffer>, width: number, height: number) => unknown;
}

export function paintPicture<Canvas extends CanvasLike>(
  kit: CanvasKit<Canvas>,
  picture: Picture,
  theme: ChartTheme,
  pixelRatio: number,
): Canvas {
  const inPixels = (length: number): number => Math.round(pixelRatio * length);
  const layout = layOutPicture(picture);
  const page = kit.createCanvas(inPixels(layout.width), inPixels(layout.height));
  const context = page.getContext('2d');
  if (!context) throw new Error('There is no memory left for the picture.');

  const paintChart = (chart: Chart, { left, top, ...size }: Rectangle): void => {
    if (chart.kind === 'heatmap') {
      const { plot } = heatmapLayout(chart, size);
      const [width, height] = [inPixels(plot.width), inPixels(plot.height)];
      const image = kit.createImage(rasterize(chart, chart.view ?? chart, { width, height }), width, height);
      context.putImageData(image as never, inPixels(left + plot.left), inPixels(top + plot.top));
    }
    const layer = kit.createCanvas(size.width, size.height);
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- needed wherever the DOM's types are known
    const drawing = init(layer as never, null, { renderer: 'canvas', devicePixelRatio: pixelRatio, ...size });
    try {
      drawing.setOption(chartOption(chart, size, theme));
      context.drawImage(layer as never, inPixels(left), inPixels(top));
    } finally {
      drawing.dispose();
    }
  };
  for (const { chart, area } of layout.charts) paintChart(chart, area);

  for (const { text, x, y, fontSize, bold, muted } of layout.texts) {
    context.font = `${bold ? 'bold' : ''} ${pixelRatio * fontSize}px ${FONT_FAMILY}`;
    context.fillStyle = muted ? theme.mutedText : theme.text;
    context.fillText(text, pixelRatio * x, pixelRatio * y);
  }
  // Last and from beneath, since a map's blank pixels replace what was there.
  context.globalCompositeOperation = 'destination-over';
  context.fillStyle = theme.background;
  context.fillRect(0, 0, page.width, page.height);
  return page;
}
