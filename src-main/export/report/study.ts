import type { Content } from 'pdfmake/interfaces.js';
import type { Chart } from '../../../src-shared/charts/chart.ts';
import { finiteExtent } from '../../../src-shared/charts/axes.ts';
import { formatValue } from '../../../src-shared/sweep/parameter.ts';
import { formatCount, listOf, plural } from '../../../src-shared/format.ts';
import type { Accuracy, Method } from '../../../src-shared/results/accuracy.ts';
import type { StudyResult, Warning } from '../../../src-shared/results/types.ts';
import { childNode, scenarioJsonSchema, type SchemaNode } from '../../../src-shared/scenario/json-schema.ts';
import type { Scenario } from '../../../src-shared/scenario/schema.ts';
import type { Study } from '../../../src-shared/scenario/studies.ts';
import { chartsOf, detailsOf, headlinesOf, tableOf, titleOf } from '../../../src-shared/studies/present.ts';
import type { Headline } from '../../../src-shared/studies/presenter.ts';
import { type Block, caption, GUTTER, headlineTable, MAX_UNBROKEN_ROWS, subheading, textTable } from './blocks.ts';
import { factsOf, MAX_LISTED, unbroken } from './describe.ts';
import { figure } from './figure.ts';
import { factTables } from './inputs.ts';
import { COLOURS, FONT_SIZES, type Page } from './page.ts';
import { resultTable } from './result-table.ts';
import { noteOn } from './study-notes.ts';
import { warningPointer } from './warnings.ts';

const SIDE_WIDTH = 118;
/** Of the page's height, such that two studies share a page. */
const FIGURE_SHARES = { uprightMap: 0.36, map: 0.31, other: 0.27 };
const MAX_HEADLINES = 4;

/** What is kept of a result. It holds none of the result's arrays. */
export interface PrintedStudy {
  study: Study;
  title: string;
  method: Method;
  accuracy?: Accuracy;
  /** The first few, and a count of the rest. */
  headlines: Headline[];
  warnings: Warning[];
  /** What stays with the heading, and the further rows of figures. */
  block: Omit<Block, 'headings'>;
  rest: Omit<Block, 'headings'>[];
}

function firstHeadlines(all: Headline[]): Headline[] {
  const headlines = all.map(({ label, value }) => ({ label, value: unbroken(value) }));
  if (headlines.length <= MAX_HEADLINES + 1) return headlines;
  const rest = formatCount(headlines.length - MAX_HEADLINES);
  return [...headlines.slice(0, MAX_HEADLINES), { label: '…', value: `and ${rest} more, listed with the study` }];
}

/** A study that names no transmitter or surface takes the first. Where there is a choice, the report says which. */
function settingsOf(study: Study, { transmitters, surfaces }: Scenario, leftOut = {}): Headline[] {
  const node: SchemaNode = childNode(scenarioJsonSchema().properties?.studies ?? {}, 0) ?? {};
  const firstOfSeveral = (items: { id: string }[]): string | undefined => (items.length > 1 ? items[0]?.id : undefined);
  const implied = { transmitter: firstOfSeveral(transmitters), surface: firstOfSeveral(surfaces) };
  // Points stand in the study's own table.
  return factsOf(node, { ...implied, ...study, points: undefined, ...leftOut });
}

/** A map that is about square is largest with the settings beside it. */
function isUpright([chart, second]: Chart[], maxAspect = 1.4): boolean {
  if (second || chart?.kind !== 'heatmap' || !chart.trueAspect) return false;
  return Math.abs((chart.x.to - chart.x.from) / (chart.y.to - chart.y.from)) < maxAspect;
}

/** Two curves share a row, and so do two upright maps of one quantity. Any other map needs the page's width. */
function canShareRow(a: Chart, b: Chart): boolean {
  if (a.kind === 'lines' || b.kind === 'lines') return a.kind === b.kind;
  return a.scale.label === b.scale.label && [a, b].every((chart) => isUpright([chart], 1.1));
}

function rowsOf(charts: Chart[]): Chart[][] {
  const rows: Chart[][] = [];
  for (const chart of charts) {
    const last = rows.at(-1);
    if (last?.length === 1 && canShareRow(last[0]!, chart)) last.push(chart);
    else rows.push([chart]);
  }
  return rows;
}

const settingsBelow = (settings: Headline[], page: Page): Content[] =>
  settings.length > 0 ? [{ stack: factTables(settings, page), marginTop: 5 }] : [];

/** A page may end between two of these. */
function figureRows(charts: Chart[], settings: Headline[], page: Page): Content[][] {
  if (!isUpright(charts)) {
    const rows = rowsOf(charts).map((row) => {
      const share = row[0]?.kind === 'heatmap' && row[0].trueAspect ? FIGURE_SHARES.map : FIGURE_SHARES.other;
      return [figure(row, { width: page.width, height: share * page.height }, page.typeface)];
    });
    return settings.length > 0 ? [...rows, settingsBelow(settings, page)] : rows;
  }
  const room = { width: page.width - SIDE_WIDTH - GUTTER, height: FIGURE_SHARES.uprightMap * page.height };
  const list = settings.flatMap(({ label, value }) => [
    { text: label, fontSize: FONT_SIZES.small, color: COLOURS.muted },
    { text: value, fontSize: FONT_SIZES.table, marginBottom: 5 },
  ]);
  const columns = [
    { width: room.width, stack: [figure(charts, room, page.typeface)] },
    { width: SIDE_WIDTH, stack: list, marginTop: 8 },
  ];
  return [[{ columns, columnGap: GUTTER }]];
}

/** In words and with units, where the scenario has a pointer and bare numbers. */
function sweepSettings({ study, data: { parameter } }: StudyResult<'sweep'>, scenario: Scenario): Headline[] {
  const shown = (value: number): string => unbroken(formatValue(value, parameter.unit));
  const values =
    study.values.length <= MAX_LISTED
      ? listOf(study.values.map(shown), 'and')
      : `${plural(study.values.length, 'value')}, from ${finiteExtent(study.values).map(shown).join(' to ')}`;
  return [
    ...settingsOf(study, scenario, { parameter: undefined, together: undefined, values: undefined }),
    { label: 'Parameter', value: parameter.title },
    { label: 'Values', value: values },
  ];
}

export function printStudy(result: StudyResult, scenario: Scenario, page: Page): PrintedStudy {
  const { study, method, accuracy, warnings } = result;
  const headlines = headlinesOf(result);
  const charts = chartsOf(result, scenario);
  const settings = result.type === 'sweep' ? sweepSettings(result, scenario) : settingsOf(study, scenario);
  const printed = {
    study,
    method,
    accuracy,
    warnings,
    headlines: firstHeadlines(headlines),
    title: `${titleOf(result.type)}: ${study.id}`,
  };
  const top = headlines.length > 0 ? [headlineTable(headlines, page)] : [];
  const note = [noteOn(result) ?? []].flat().map(caption);
  const details = detailsOf(result);
  const more = details.length > 1 ? [textTable(details, page)] : [];
  for (const { body } of more) body[0] = { stack: body.slice(0, 1), marginTop: 8 };
  if (charts.length > 0) {
    const rows = figureRows(charts, settings, page);
    rows.at(-1)?.push(...note);
    const isLong = headlines.length > MAX_UNBROKEN_ROWS;
    // The headlines stay with the first figure, unless they are a long table themselves.
    const [first = [], ...rest] = isLong ? [[], ...rows] : rows;
    return {
      ...printed,
      block: { body: [...top, ...first], isLong },
      rest: [...rest.map((body) => ({ body })), ...more],
    };
  }
  const table = tableOf(result);
  const repeatsTable = headlines.length === table.rowCount && headlines[0]?.label === table.row(0)[0];
  const body = [
    ...(repeatsTable ? [] : top),
    ...(table.rowCount > 0 ? resultTable(table, page) : []),
    ...note,
    ...settingsBelow(settings, page),
  ];
  return { ...printed, block: { body, isLong: table.rowCount > MAX_UNBROKEN_ROWS }, rest: more };
}

export const studyAnchor = (index: number): string => `study ${index}`;

export function studyBlocks({ title, warnings, block, rest }: PrintedStudy, index: number, all: Warning[]): Block[] {
  const heading = { ...subheading(title), id: studyAnchor(index), outline: true, outlineParentId: 'section Results' };
  return [
    { ...block, headings: [heading, ...warningPointer(warnings, all)] },
    ...rest.map((more) => ({ ...more, headings: [] })),
  ];
}
