import type { Content } from 'pdfmake/interfaces.js';
import { COLOURS, type Page } from '../page.ts';
import { type Item, type Kind, KINDS } from './items.ts';
import { RAY_COLOURS } from './rays.ts';
import {
  arrow,
  cornersOf,
  DASHED,
  dot,
  KIND_COLOURS,
  LABEL_SIZE,
  line,
  outline,
  type Spot,
  svg,
  symbol,
  text,
  waveArrow,
} from './shapes.ts';
import { type DrawnSite, levelLine, SITE_COLOURS } from './site.ts';

const KEY_NAMES: Record<Kind, string> = {
  surface: 'Surface',
  transmitter: 'Transmitter',
  wave: 'Plane wave',
  receiver: 'Receiver',
  beam: 'Aimed beam',
  focus: 'Focus',
  served: 'Optimised for',
  map: 'Map',
  points: 'Field points',
};
const KEY_HEIGHT = 14;

function keySample(kind: Kind, left: number): { drawing: string; width: number } {
  const along = (offset: number): Spot => [left + offset, KEY_HEIGHT / 2];
  switch (kind) {
    case 'surface':
      return { drawing: line([along(0), along(12)], KIND_COLOURS.surface, 2.2), width: 12 };
    case 'wave':
      return { drawing: waveArrow(along(0), along(18)), width: 18 };
    case 'beam':
      return { drawing: arrow(along(0), along(16), KIND_COLOURS.beam, 1.1), width: 16 };
    case 'served':
      return { drawing: line([along(0), along(16)], KIND_COLOURS.served, 0.7, DASHED), width: 16 };
    case 'map':
      return { drawing: outline(kind, cornersOf({ left, top: 3.5, width: 11, height: 7 })), width: 11 };
    default:
      return { drawing: symbol(kind, along(5)), width: 10 };
  }
}

type KeyEntry = readonly [name: string, sample: (left: number) => { drawing: string; width: number }];

const stroke =
  (draw: (ends: [Spot, Spot]) => string): KeyEntry[1] =>
  (left) => ({
    drawing: draw([
      [left, KEY_HEIGHT / 2],
      [left + 12, KEY_HEIGHT / 2],
    ]),
    width: 12,
  });

export const itemEntries = (items: Item[]): KeyEntry[] =>
  KINDS.filter((kind) => items.some((item) => item.kind === kind)).map((kind) => [
    KEY_NAMES[kind],
    (left) => keySample(kind, left),
  ]);

export function siteEntries({ blocks, levelsM }: DrawnSite): KeyEntry[] {
  const entries: (KeyEntry | false)[] = [
    blocks.some(({ isWall }) => !isWall) && ['Building', stroke((ends) => line(ends, SITE_COLOURS.building, 7))],
    blocks.some(({ isWall }) => isWall) && ['Wall', stroke((ends) => line(ends, SITE_COLOURS.wall, 1.3))],
    levelsM.ground !== undefined && ['Ground', stroke((ends) => levelLine('ground', ends))],
    levelsM.ceiling !== undefined && ['Ceiling', stroke((ends) => levelLine('ceiling', ends))],
  ];
  return entries.filter((entry) => entry !== false);
}

export const RAY_ENTRIES: KeyEntry[] = [
  ['Ray', stroke((ends) => line(ends, RAY_COLOURS.ray, 0.9))],
  ['Ray by way of a panel', stroke((ends) => line(ends, RAY_COLOURS.surface, 0.9))],
  ['Diffuse tile', stroke(([, end]) => dot(end, 1.2, RAY_COLOURS.diffuse))],
];

export function key(entries: KeyEntry[], { width, typeface }: Page): Content {
  let [left, top] = [1, 0];
  const drawn = entries.map(([name, sampleAt]) => {
    const entryWidth = sampleAt(0).width + 4 + typeface.widthOf(name, LABEL_SIZE);
    if (left + entryWidth > width) [left, top] = [1, top + KEY_HEIGHT];
    const sample = sampleAt(left);
    const label = text(name, [left + sample.width + 4, KEY_HEIGHT / 2 + 2.5], COLOURS.text);
    left += entryWidth + 10;
    return `<g transform="translate(0 ${top})">${sample.drawing}${label}</g>`;
  });
  return { svg: svg(width, top + KEY_HEIGHT, drawn), marginTop: 2 };
}
