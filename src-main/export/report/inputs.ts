import type { Content } from 'pdfmake/interfaces.js';
import { formatCount, formatLength, formatNumber, plural } from '../../../src-shared/format.ts';
import { fraunhoferDistanceM, heightM, panelOf, widthM } from '../../../src-shared/geometry/panel.ts';
import { wavelengthAt } from '../../../src-shared/math/units.ts';
import type { Receiver, Transmitter } from '../../../src-shared/scenario/devices.ts';
import { childNode, scenarioJsonSchema, type SchemaNode } from '../../../src-shared/scenario/json-schema.ts';
import { cellCount } from '../../../src-shared/scenario/lookup.ts';
import { childOf, isList, isRecord } from '../../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../../src-shared/scenario/schema.ts';
import type { Site } from '../../../src-shared/scenario/site.ts';
import type { Surface } from '../../../src-shared/scenario/surface.ts';
import type { Headline } from '../../../src-shared/studies/presenter.ts';
import {
  type Block,
  caption,
  dataTable,
  factTable,
  firstRowsNote,
  MAX_TABLE_ROWS,
  MAX_UNBROKEN_ROWS,
  section,
  subheading,
} from './blocks.ts';
import { describeValue, factsOf, kindOf } from './describe.ts';
import { FONT_SIZES, type Page } from './page.ts';
import { footprintFacts, summarised } from './site-inputs.ts';

/** Of the file, or shown elsewhere. */
const LEFT_OUT = new Set(['$schema', 'version', 'name', 'studies']);
const MAX_COLUMNS = 6;
/** More walls or buildings than this are summarised. */
const MAX_SITE_ROWS = 24;
const LABEL_WIDTH = 104;

/** A reader cannot know what an absent key stands for. */
function withPolarization<T extends Transmitter | Receiver>(device: T): T {
  return 'antenna' in device && device.antenna.pattern === 'dipole' ? device : { polarization: 'vertical', ...device };
}

function derivedFacts(surface: Surface, wavelengthM: number): Headline[] {
  const panel = panelOf(surface);
  const inWavelengths = (...lengthsM: number[]): string =>
    lengthsM.map((lengthM) => `${formatNumber(lengthM / wavelengthM, 3)} λ`).join(' × ');
  const sidesM = [widthM(panel), heightM(panel)];
  const { cell } = surface;
  return [
    ...(cell && 'states' in cell
      ? [{ label: 'Discrete cells', value: `${plural(cell.states.length, 'state')}, listed below` }]
      : []),
    { label: 'Cells', value: formatCount(cellCount(surface)) },
    { label: 'Panel size', value: sidesM.map((sideM) => formatLength(sideM)).join(' × ') },
    { label: 'Electrical size', value: inWavelengths(...sidesM) },
    { label: 'Electrical pitch', value: inWavelengths(...surface.pitchM) },
    { label: 'Fraunhofer distance', value: formatLength(fraunhoferDistanceM(panel, wavelengthM)) },
  ];
}

/** Short facts in two columns, and under them those that need the page's width. */
export function factTables(facts: Headline[], { width, typeface }: Page): Content[] {
  const isShort = ({ value }: Headline): boolean =>
    typeface.widthOf(value, FONT_SIZES.table) < width / 2 - LABEL_WIDTH - 12;
  const [short, long] = [facts.filter(isShort), facts.filter((fact) => !isShort(fact))];
  const tables = [
    ...(short.length > 0 ? [factTable(short, width, 2, LABEL_WIDTH)] : []),
    ...(long.length > 0 ? [factTable(long, width, 1, LABEL_WIDTH)] : []),
  ];
  // The second table's first rule lies on the first one's last.
  return tables.map((table, index) => ({ stack: [table], marginTop: -0.5 * index }));
}

const factBlock = (title: string, facts: Headline[], page: Page): Block => ({
  headings: [subheading(title)],
  body: factTables(facts, page),
  isLong: facts.length > 2 * MAX_UNBROKEN_ROWS,
});

/** One table for several items with few keys, such as receivers; otherwise a block for each. */
function collectionBlocks(
  node: SchemaNode,
  items: unknown[],
  extra: (index: number) => Headline[],
  page: Page,
  maxColumns = MAX_COLUMNS,
): Block[] {
  const itemNode = childNode(node, 0) ?? {};
  const title = node.title ?? '';
  const shown = items.slice(0, MAX_TABLE_ROWS).map((item, index) => {
    const kind = kindOf(itemNode, item);
    const id = childOf(item, 'id');
    return {
      id: typeof id === 'string' ? id : String(index + 1),
      facts: [...(kind ? [{ label: 'Type', value: kind }] : []), ...factsOf(itemNode, item), ...extra(index)],
    };
  });
  const note = items.length > shown.length ? [caption(`${firstRowsNote(items.length)} The scenario has all.`)] : [];
  const labels = [...new Set(shown.flatMap(({ facts }) => facts.map(({ label }) => label)))];
  if (shown.length === 1 || labels.length > maxColumns) {
    const blocks = shown.map(({ id, facts }) =>
      factBlock(`${itemNode.title ?? title.replace(/s$/, '')}: ${id}`, facts, page),
    );
    blocks.at(-1)?.body.push(...note);
    return blocks;
  }
  const columns = labels.map((label) => ({
    label,
    cells: shown.map(({ facts }) => facts.find((fact) => fact.label === label)?.value ?? '–'),
  }));
  const table = dataTable([{ label: 'Name', cells: shown.map(({ id }) => id) }, ...columns], page);
  return [{ headings: [subheading(title)], body: [table, ...note], isLong: shown.length > MAX_UNBROKEN_ROWS }];
}

function siteBlocks(node: SchemaNode, site: Site, page: Page): Block[] {
  const lists = (['walls', 'buildings'] as const).map((key) => ({
    key,
    node: childNode(node, key) ?? {},
    items: site[key],
  }));
  const facts = [
    ...factsOf(node, { ...site, walls: undefined, buildings: undefined }),
    ...footprintFacts(site),
    ...lists
      .filter(({ items }) => items.length > MAX_SITE_ROWS)
      .map(({ key, node: { title = key }, items }) => ({ label: title, value: summarised(items, key.slice(0, -1)) })),
  ];
  return [
    factBlock(node.title ?? '', facts, page),
    ...lists
      .filter(({ items }) => items.length > 0 && items.length <= MAX_SITE_ROWS)
      .flatMap((list) => collectionBlocks(list.node, list.items, () => [], page, Infinity)),
  ];
}

export function inputsSection(scenario: Scenario, page: Page): Content[] {
  const wavelengthM = wavelengthAt(scenario.frequencyHz);
  const stated = {
    ...scenario,
    transmitters: scenario.transmitters.map(withPolarization),
    receivers: scenario.receivers.map(withPolarization),
    // A list of states has a table of its own.
    surfaces: scenario.surfaces.map((surface) =>
      surface.cell && 'states' in surface.cell ? { ...surface, cell: undefined } : surface,
    ),
  };
  const general: Headline[] = [];
  const blocks: Block[] = [];
  for (const [key, node] of Object.entries(scenarioJsonSchema().properties ?? {})) {
    const value = childOf(stated, key);
    if (LEFT_OUT.has(key) || value === undefined || (isList(value) && value.length === 0)) continue;
    const label = node.title ?? key;
    const extra = (index: number): Headline[] => {
      const surface = key === 'surfaces' && scenario.surfaces[index];
      return surface ? derivedFacts(surface, wavelengthM) : [];
    };
    if (isList(value) && isRecord(value[0])) blocks.push(...collectionBlocks(node, value, extra, page));
    else if (key === 'site' && scenario.site) blocks.push(...siteBlocks(node, scenario.site, page));
    else if (isRecord(value)) blocks.push(factBlock(label, factsOf(node, value), page));
    else general.push({ label, value: describeValue(node, value) });
  }
  general.push({ label: 'Wavelength λ', value: formatLength(wavelengthM) });
  // One line is too little to end a page with, so it stays with the first block.
  blocks[0]?.headings.unshift(...factTables(general, page));
  return section('Inputs', blocks);
}
