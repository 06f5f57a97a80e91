import { clamp } from '../math/vector.ts';
import type { Axis, Heatmap, Size, View } from './chart.ts';
import { PALETTE_STEPS, paletteTable } from './palette.ts';
import { MASKED_RGB, UNREACHED_RGB } from './site-layer.ts';

const [MASKED, UNREACHED] = new Uint32Array(Uint8Array.of(...MASKED_RGB, 255, ...UNREACHED_RGB, 255).buffer);

/** For each pixel along an axis, the samples `first` to `end` that it shows. */
function samplesUnder(
  whole: Axis,
  seen: Axis,
  samples: number,
  pixels: number,
): { first: Int32Array; end: Int32Array } {
  const samplesPerUnit = samples / (whole.to - whole.from);
  const start = (seen.from - whole.from) * samplesPerUnit;
  const step = ((seen.to - seen.from) * samplesPerUnit) / pixels;
  const [first, end] = [new Int32Array(pixels), new Int32Array(pixels)];
  for (let pixel = 0; pixel < pixels; pixel++) {
    const low = step > 1 ? Math.round(start + pixel * step) : Math.floor(start + (pixel + 0.5) * step);
    const high = step > 1 ? Math.round(start + (pixel + 1) * step) : low + 1;
    first[pixel] = clamp(low, 0, samples);
    end[pixel] = clamp(high, 0, samples);
  }
  return { first, end };
}

/**
 * RGBA bytes from the top left. Nothing is interpolated. Where several samples of a level share a pixel the highest
 * shows, so that a narrow beam does not vanish from a large map.
 */
export function rasterize(chart: Heatmap, view: View, { width, height }: Size): Uint8ClampedArray<ArrayBuffer> {
  const { values, columns, scale, mask } = chart;
  const across = samplesUnder(chart.x, view.x, columns, width);
  const up = samplesUnder(chart.y, view.y, chart.rows, height);
  const colours = paletteTable(scale.palette);
  const stepsPerUnit = PALETTE_STEPS / (scale.to - scale.from);
  const takesHighest = scale.palette === 'level';
  const image = new Uint32Array(width * height);

  for (let y = 0; y < height; y++) {
    const line = (height - 1 - y) * width;
    const firstRow = up.first[y]!;
    const endRow = up.end[y]!;
    if (firstRow === endRow) continue;
    if (y > 0 && firstRow === up.first[y - 1] && endRow === up.end[y - 1]) {
      image.copyWithin(line, line + width, line + 2 * width);
      continue;
    }
    for (let x = 0; x < width; x++) {
      const firstColumn = across.first[x]!;
      const endColumn = across.end[x]!;
      if (firstColumn === endColumn) continue;
      let shown = values[firstRow * columns + firstColumn]!;
      for (let row = firstRow; takesHighest && row < endRow; row++) {
        for (let column = firstColumn; column < endColumn; column++) {
          const value = values[row * columns + column]!;
          if (value > shown || Number.isNaN(shown)) shown = value;
        }
      }
      if (Number.isNaN(shown)) {
        if (mask) image[line + x] = mask.isInside[firstRow * columns + firstColumn] ? MASKED! : UNREACHED!;
        continue;
      }
      image[line + x] = colours[clamp(Math.floor((shown - scale.from) * stepsPerUnit), 0, PALETTE_STEPS - 1)]!;
    }
  }
  return new Uint8ClampedArray(image.buffer);
}
