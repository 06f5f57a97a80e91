// SVG, in points from the top left.

import type { Rectangle } from '../../../../src-shared/charts/chart.ts';
import type { Point2 } from '../../../../src-shared/charts/sampling.ts';
import { escapeXml } from '../../../../src-shared/charts/svg.ts';
import { COLOURS } from '../page.ts';
import type { Kind } from './items.ts';

export type Spot = Point2;

export const LABEL_SIZE = 7;

export const KIND_COLOURS: Record<Kind, string> = {
  surface: '#d6323a',
  transmitter: '#c75c00',
  wave: '#c75c00',
  receiver: '#087f5e',
  beam: '#9c3f88',
  focus: '#9c3f88',
  served: '#9c3f88',
  map: COLOURS.accent,
  points: COLOURS.muted,
};

const rounded = (value: number): number => Math.round(100 * value) / 100;
const coordinates = (spots: readonly Spot[]): string => spots.map((spot) => spot.map(rounded).join(' ')).join('L');

export const moved = ([x, y]: Spot, [dx, dy]: Spot, times = 1): Spot => [x + times * dx, y + times * dy];

export const svg = (width: number, height: number, parts: string[]): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="Inter">${parts.join('')}</svg>`;

export const line = (spots: readonly Spot[], colour: string, width: number, more = ''): string =>
  `<path d="M${coordinates(spots)}" fill="none" stroke="${colour}" stroke-width="${width}" ${more}/>`;

export const polygon = (spots: readonly Spot[], fill: string, more = ''): string =>
  `<path d="M${coordinates(spots)}Z" fill="${fill}" stroke-linejoin="round" ${more}/>`;

/** The outline, and then its holes. */
export const area = (rings: readonly (readonly Spot[])[], fill: string, more = ''): string =>
  `<path d="${rings.map((ring) => `M${coordinates(ring)}Z`).join('')}" fill="${fill}" fill-rule="evenodd" ${more}/>`;

export const dot = ([x, y]: Spot, radius: number, fill: string, more = ''): string =>
  `<circle cx="${rounded(x)}" cy="${rounded(y)}" r="${radius}" fill="${fill}" ${more}/>`;

export const cornersOf = ({ left, top, width, height }: Rectangle): Spot[] => [
  [left, top],
  [left + width, top],
  [left + width, top + height],
  [left, top + height],
];

/** `at` is on the baseline. */
export const text = (content: string, [x, y]: Spot, colour: string, more = ''): string =>
  `<text x="${rounded(x)}" y="${rounded(y)}" fill="${colour}" font-size="${LABEL_SIZE}" ${more}>${escapeXml(content)}</text>`;

export const DASHED = 'stroke-dasharray="3 2"';

/** Unit steps. */
function stepsOf(from: Spot, to: Spot): { along: Spot; across: Spot } {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const along: Spot = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  return { along, across: [-along[1], along[0]] };
}

export function arrow(from: Spot, to: Spot, colour: string, width: number): string {
  const { along, across } = stepsOf(from, to);
  const size = 1 + 1.3 * width;
  const neck = moved(to, along, -2.4 * size);
  return (
    line([from, neck], colour, width) + polygon([to, moved(neck, across, size), moved(neck, across, -size)], colour)
  );
}

/** An arrow with three wavefronts across its tail. */
export function waveArrow(tail: Spot, tip: Spot): string {
  const { along, across } = stepsOf(tail, tip);
  const fronts = [0, 3, 6].map((offset) => {
    const ends = [-4.5, 4.5].map((side) => moved(moved(tail, along, offset), across, side));
    return line(ends, KIND_COLOURS.wave, 0.8);
  });
  return arrow(tail, tip, KIND_COLOURS.wave, 1.1) + fronts.join('');
}

export function outline(kind: Kind, corners: readonly Spot[]): string {
  const colour = KIND_COLOURS[kind];
  const look = kind === 'surface' ? 'fill-opacity="0.25" stroke-width="2.2"' : 'fill-opacity="0.06" stroke-width="0.8"';
  return polygon(corners, colour, `stroke="${colour}" ${look}`);
}

/** For what has no size of its own. */
export function symbol(kind: Kind, at: Spot): string {
  const colour = KIND_COLOURS[kind];
  const around = (...offsets: Spot[]): Spot[] => offsets.map((offset) => moved(at, offset));
  const rim = 'stroke="#ffffff" stroke-width="0.5"';
  switch (kind) {
    case 'transmitter':
      return polygon(around([0, -5], [4.5, 3], [-4.5, 3]), colour, rim);
    case 'receiver':
      return dot(at, 2.7, colour, rim);
    case 'focus':
      return polygon(around([0, -5], [5, 0], [0, 5], [-5, 0]), 'none', `stroke="${colour}" stroke-width="0.9"`);
    case 'points':
      return line(around([-2, -2], [2, 2]), colour, 0.7) + line(around([-2, 2], [2, -2]), colour, 0.7);
    default:
      return polygon(around([-2.2, -2.2], [2.2, -2.2], [2.2, 2.2], [-2.2, 2.2]), colour, rim);
  }
}
