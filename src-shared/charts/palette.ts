import { interpolateRainbow, interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic';

const INTERPOLATORS = {
  /** Perceptually uniform. */
  level: interpolateViridis,
  /** Its ends meet. */
  phase: interpolateRainbow,
  /** White in the middle, red above. */
  difference: (share: number) => interpolateRdBu(1 - share),
};

export type Palette = keyof typeof INTERPOLATORS;

export const PALETTE_STEPS = 256;

/** d3 gives "#rrggbb" for some schemes and "rgb(r, g, b)" for others. */
function channelsOf(colour: string): number[] {
  return colour.startsWith('#')
    ? [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))
    : (colour.match(/\d+/g) ?? []).map(Number);
}

const tables = new Map<Palette, Uint32Array>();

/** RGBA bytes, a word for each step. */
export function paletteTable(palette: Palette): Uint32Array {
  let table = tables.get(palette);
  if (!table) {
    const colours = Array.from({ length: PALETTE_STEPS }, (_, step) =>
      INTERPOLATORS[palette](step / (PALETTE_STEPS - 1)),
    );
    table = new Uint32Array(Uint8Array.from(colours.flatMap((colour) => [...channelsOf(colour), 255])).buffer);
    tables.set(palette, table);
  }
  return table;
}

/** For a gradient, from the lowest colour. */
export const paletteStops = (palette: Palette): { offset: number; color: string }[] =>
  Array.from({ length: 33 }, (_, step) => ({ offset: step / 32, color: INTERPOLATORS[palette](step / 32) }));
