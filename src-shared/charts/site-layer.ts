// What a map in a site shows beside its values: buildings, points without a path, and walls.

import { sum } from '../math/arrays.ts';
import { FONT, textWidth } from './axes.ts';
import type { Heatmap, Rectangle, View } from './chart.ts';
import { clipped } from './rectangles.ts';
import type { ChartTheme } from './theme.ts';

/** Neither is a colour of any palette. */
export const MASKED_RGB = [168, 175, 187] as const;
export const UNREACHED_RGB = [12, 13, 16] as const;

const SWATCH = 10;
const KEY_GAP = 12;
const ROW_HEIGHT = 18;

const cssColour = (rgb: readonly number[]): string => `rgb(${rgb.join(', ')})`;

function keyEntries({ mask }: Heatmap): { name: string; colour: string; width: number }[] {
  return [
    ...(mask?.hasBuildings ? [{ name: 'Building', colour: cssColour(MASKED_RGB) }] : []),
    ...(mask?.hasUnreached ? [{ name: 'No path', colour: cssColour(UNREACHED_RGB) }] : []),
  ].map((entry) => ({ ...entry, width: SWATCH + 5 + 0.85 * textWidth(entry.name) + KEY_GAP }));
}

/** The room that the title and the key take above the map. */
export const headingHeight = (chart: Heatmap): number =>
  chart.title !== undefined || keyEntries(chart).length > 0 ? ROW_HEIGHT : 0;

/** The title, and after it the key: flush with the map's right edge where there is room. */
export function headingGraphics(
  chart: Heatmap,
  { plot, bar }: { plot: Rectangle; bar: Rectangle },
  theme: ChartTheme,
): object[] {
  const y = Math.min(plot.top, bar.top) - ROW_HEIGHT - 2;
  const text = (content: string, x: number, style: object): object => ({
    type: 'text',
    x,
    y,
    silent: true,
    style: { ...FONT, text: content, ...style },
  });
  const entries = keyEntries(chart);
  const keyWidth = sum(entries.map(({ width }) => width)) - KEY_GAP;
  const titleWidth = chart.title === undefined ? 0 : 0.88 * textWidth(chart.title) + KEY_GAP;
  // On a narrow map the two spread over its axis, and then over its colour bar.
  const left = Math.max(4, plot.left - Math.max(0, titleWidth + keyWidth - plot.width));
  let x = Math.max(left + titleWidth, plot.left + plot.width - keyWidth);
  const key = entries.flatMap(({ name, colour, width }) => {
    const shape = { x, y: y + 1, width: SWATCH, height: SWATCH };
    x += width;
    return [
      { type: 'rect', silent: true, shape, style: { fill: colour, stroke: theme.axis, lineWidth: 1 } },
      text(name, shape.x + SWATCH + 5, { fill: theme.mutedText }),
    ];
  });
  return chart.title === undefined ? key : [text(chart.title, left, { fontWeight: 600, fill: theme.text }), ...key];
}

/** Dark on a light rim, to show on any colour. */
export function wallSeries({ walls }: Heatmap, { x, y }: View): object[] {
  if (!walls) return [];
  const box = {
    left: Math.min(x.from, x.to),
    top: Math.min(y.from, y.to),
    width: Math.abs(x.to - x.from),
    height: Math.abs(y.to - y.from),
  };
  const data: (readonly [number, number | null])[] = [];
  for (let first = 0; first < walls.length; first += 4) {
    const ends = clipped([walls[first]!, walls[first + 1]!], [walls[first + 2]!, walls[first + 3]!], box);
    if (!ends) continue;
    const last = data.at(-1);
    if (last?.[0] === ends[0][0] && last[1] === ends[0][1]) data.push(ends[1]);
    else data.push([ends[0][0], null], ...ends);
  }
  const series = (color: string, width: number): object => ({
    type: 'line',
    data,
    symbol: 'none',
    silent: true,
    progressive: 0,
    z: 1,
    lineStyle: { color, width, join: 'round' },
  });
  const isCrowded = data.length > 1500;
  return isCrowded ? [series('#39414e', 0.5)] : [series('#f2f4f7', 2.4), series('#2b323d', 1.2)];
}
