import { interpolateRainbow, interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic';

const INTERPOLATORS = {
  /** Perceptually uniform. */
  level: interpolateViridis,
  /** Its ends meet. */
  phase: interpolateRainbow,
  /** White in the middle, red above. */
  difference: (share: number) => interpolateRdBu(1 - share),
};

/** By name, or as the colours of equal bands. */
export type Palette = keyof typeof INTERPOLATORS | readonly string[];

const colourAt = (palette: Palette, share: number): string =>
  typeof palette === 'string'
    ? INTERPOLATORS[palette](share)
    : palette[Math.min(palette.length - 1, Math.floor(share * palette.length))]!;

export const PALETTE_STEPS = 256;

/** d3 gives "#rrggbb" for some schemes and "rgb(r, g, b)" for others. */
function channelsOf(colour: string): number[] {
  return colour.startsWith('#')
    ? [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))
    : (colour.match(/\d+/g) ?? []).map(Number);
}

const tables = new Map<string, Uint32Array>();

/** RGBA bytes, a word for each step. */
export function paletteTable(palette: Palette): Uint32Array {
  let table = tables.get(String(palette));
  if (!table) {
    const colours = Array.from({ length: PALETTE_STEPS }, (_, step) => colourAt(palette, step / (PALETTE_STEPS - 1)));
    table = new Uint32Array(Uint8Array.from(colours.flatMap((colour) => [...channelsOf(colour), 255])).buffer);
    tables.set(String(palette), table);
  }
  return table;
}

/** For a gradient, from the lowest colour. */
export const paletteStops = (palette: Palette): { offset: number; color: string }[] =>
  typeof palette === 'string'
    ? Array.from({ length: 33 }, (_, step) => ({ offset: step / 32, color: colourAt(palette, step / 32) }))
    : palette.flatMap((color, band) => [band, band + 1].map((edge) => ({ offset: edge / palette.length, color })));
