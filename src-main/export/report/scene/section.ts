import type { Content } from 'pdfmake/interfaces.js';
import { finiteExtent } from '../../../../src-shared/charts/axes.ts';
import type { Scenario } from '../../../../src-shared/scenario/schema.ts';
import { type Block, caption, GUTTER, section } from '../blocks.ts';
import { COLOURS, type Page } from '../page.ts';
import { extentOf, type Item, itemsOf, type Kind, KINDS, zoomLevels } from './items.ts';
import { arrow, cornersOf, KIND_COLOURS, LABEL_SIZE, line, outline, type Spot, svg, symbol, text } from './shapes.ts';
import { drawView, waveArrow } from './view.ts';

const KEY_NAMES: Record<Kind, string> = {
  surface: 'Surface',
  transmitter: 'Transmitter',
  wave: 'Plane wave',
  receiver: 'Receiver',
  beam: 'Aimed beam',
  focus: 'Focus',
  map: 'Map',
  points: 'Field points',
};
const LEVEL_NAMES = ['', ', closer', ', closest'];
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
    case 'map':
      return { drawing: outline(kind, cornersOf({ left, top: 3.5, width: 11, height: 7 })), width: 11 };
    default:
      return { drawing: symbol(kind, along(5)), width: 10 };
  }
}

function key(items: Item[], { width, typeface }: Page): Content {
  let left = 1;
  const entries = KINDS.filter((kind) => items.some((item) => item.kind === kind)).map((kind) => {
    const sample = keySample(kind, left);
    const name = text(KEY_NAMES[kind], [left + sample.width + 4, KEY_HEIGHT / 2 + 2.5], COLOURS.text);
    left += sample.width + 4 + typeface.widthOf(KEY_NAMES[kind], LABEL_SIZE) + 10;
    return sample.drawing + name;
  });
  return { svg: svg(width, KEY_HEIGHT, entries), marginTop: 2 };
}

/** The side view looks across the scene's longer side. */
function longerAxis(items: Item[]): 0 | 1 {
  const spanM = (axis: 0 | 1): number =>
    finiteExtent(items.flatMap(extentOf).map((pointM) => pointM[axis])).reduce((low, high) => high - low);
  return spanM(1) > 1.5 * spanM(0) ? 1 : 0;
}

/** `scenario` has only the studies that the report holds. */
export function sceneSection(scenario: Scenario, page: Page): Content[] {
  const all = itemsOf(scenario);
  const levels = zoomLevels(all);
  const size = { width: (page.width - GUTTER) / 2, height: levels.length > 1 ? 170 : 215 };
  const across = longerAxis(all);
  const rows = levels.map((items, level) => {
    const shown = new Set(items);
    const view = {
      items,
      closer: levels[level + 1] ?? [],
      beyond: all.filter((item) => item.fromM && !shown.has(item)),
    };
    const suffix = LEVEL_NAMES[level] ?? '';
    return [
      drawView({ ...view, title: `Plan${suffix}`, axes: [0, 1] }, size, page.typeface),
      drawView({ ...view, title: `Side view${suffix}`, axes: [across, 2] }, size, page.typeface),
    ];
  });
  const notes = [
    'Each view is to scale; symbols and arrows are not. A thin arrow shows where a surface faces or an antenna is aimed.',
    levels.length > 1 && 'A dotted frame holds what the next view shows.',
    rows.flat().some(({ lacksLabels }) => lacksLabels) && 'Names are left out where there is no room for them.',
  ];
  const blocks = rows.map((views): Block => ({
    headings: [],
    body: [
      { columns: views.map((view) => ({ svg: view.svg, width: size.width })), columnGap: GUTTER, marginBottom: 3 },
    ],
  }));
  blocks[0]?.body.push(key(all, page), { ...caption(notes.filter(Boolean).join(' ')), marginBottom: 6 });
  return section('Scene', blocks);
}
