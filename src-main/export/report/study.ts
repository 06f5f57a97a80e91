import type { Content } from 'pdfmake/interfaces.js';
import type { Chart } from '../../../src-shared/charts/chart.ts';
import { finiteExtent } from '../../../src-shared/math/arrays.ts';
import { formatValue } from '../../../src-shared/sweep/parameter.ts';
import { listOf, plural } from '../../../src-shared/format.ts';
import type { Accuracy, Method } from '../../../src-shared/results/accuracy.ts';
import type { StudyResult, Warning } from '../../../src-shared/results/types.ts';
import { childNode, scenarioJsonSchema, type SchemaNode } from '../../../src-shared/scenario/json-schema.ts';
import type { Scenario } from '../../../src-shared/scenario/schema.ts';
import type { Study } from '../../../src-shared/scenario/studies.ts';
import { type CoverageStatistics, coverageStatistics } from '../../../src-shared/studies/coverage-statistics.ts';
import { chartsOf, detailsOf, headlinesOf, noteOf, tableOf, titleOf } from '../../../src-shared/studies/present.ts';
import { ACCURACY_LABEL, type Headline, type Table } from '../../../src-shared/studies/presenter.ts';
import {
  type Block,
  type Body,
  caption,
  GUTTER,
  headed,
  headlineTable,
  MAX_UNBROKEN_ROWS,
  subheading,
  textTable,
} from './blocks.ts';
import { factsOf, MAX_LISTED, unbroken } from './describe.ts';
import { figure } from './figure.ts';
import { factTables } from './inputs.ts';
import { COLOURS, FONT_SIZES, type Page } from './page.ts';
import { resultTable } from './result-table.ts';

import { warningPointer } from './warnings.ts';

const SIDE_WIDTH = 118;
const MOST_UPRIGHT_ASPECT = 1.4;
/** Of the page's height, such that two studies share a page. */
const FIGURE_SHARES = { uprightMap: 0.36, map: 0.31, other: 0.27 };

/** What is kept of a result. It holds none of a large result's arrays. */
export interface PrintedStudy {
  study: Study;
  title: string;
  method: Method;
  accuracy?: Accuracy;
  /** For the summary. */
  headlines: Headline[];
  /** For the overview of several runs. */
  coverage?: CoverageStatistics;
  warnings: Warning[];
  /** A page may end between two of these. */
  parts: Body[];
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
function isUpright([chart, second]: Chart[]): boolean {
  if (second || chart?.kind !== 'heatmap' || !chart.trueAspect) return false;
  return Math.abs((chart.x.to - chart.x.from) / (chart.y.to - chart.y.from)) < MOST_UPRIGHT_ASPECT;
}

/** Two curves share a row. So does an upright map with a curve or its like. Any other map needs the page's width. */
function canShareRow(a: Chart, b: Chart): boolean {
  if (a.kind === 'lines') return b.kind === 'lines';
  if (b.kind === 'lines') return isUpright([a]);
  return a.scale.label === b.scale.label && [a, b].every((chart) => isUpright([chart]));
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

function figureRows(charts: Chart[], page: Page): Content[] {
  return rowsOf(charts).map((row) => {
    const share = row[0]?.kind === 'heatmap' && row[0].trueAspect ? FIGURE_SHARES.map : FIGURE_SHARES.other;
    return figure(row, { width: page.width, height: share * page.height }, page.typeface);
  });
}

function figureBeside(charts: Chart[], settings: Headline[], page: Page): Content {
  const room = { width: page.width - SIDE_WIDTH - GUTTER, height: FIGURE_SHARES.uprightMap * page.height };
  const list = settings.flatMap(({ label, value }) => [
    { text: label, fontSize: FONT_SIZES.small, color: COLOURS.muted },
    { text: value, fontSize: FONT_SIZES.table, marginBottom: 5 },
  ]);
  const columns = [
    { width: room.width, stack: [figure(charts, room, page.typeface)] },
    { width: SIDE_WIDTH, stack: list, marginTop: 8 },
  ];
  return { columns, columnGap: GUTTER };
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

/** The headlines stay with the first figure, unless they are a long table themselves. */
function figureParts(headlines: Headline[], figures: Content[], page: Page): Body[] {
  const parts = figures.map((row): Body => ({ body: [row] }));
  if (headlines.length > MAX_UNBROKEN_ROWS) return [{ body: [headlineTable(headlines, page)], isLong: true }, ...parts];
  if (headlines.length > 0) parts[0]?.body.unshift(headlineTable(headlines, page));
  return parts;
}

/** Of a study with no figure. */
function tablePart(headlines: Headline[], table: Table, page: Page): Body {
  const repeatsTable = headlines.length === table.rowCount && headlines[0]?.label === table.row(0)[0];
  const body = [
    ...(repeatsTable || headlines.length === 0 ? [] : [headlineTable(headlines, page)]),
    ...(table.rowCount > 0 ? resultTable(table, page) : []),
  ];
  return { body, isLong: table.rowCount > MAX_UNBROKEN_ROWS };
}

function detailParts(details: string[][], page: Page): Body[] {
  if (details.length < 2) return [];
  const { body, isLong } = textTable(details, page);
  return [{ body: [{ stack: body, marginTop: 8 }], isLong }];
}

export function printStudy(result: StudyResult, scenario: Scenario, page: Page): PrintedStudy {
  const { type, study, method, accuracy, warnings } = result;
  const headlines = headlinesOf(result);
  const charts = chartsOf(result, scenario);
  const settings = type === 'sweep' ? sweepSettings(result, scenario) : settingsOf(study, scenario);
  const isBeside = isUpright(charts);
  const main =
    charts.length > 0
      ? figureParts(headlines, isBeside ? [figureBeside(charts, settings, page)] : figureRows(charts, page), page)
      : [tablePart(headlines, tableOf(result), page)];
  const note = noteOf(result, scenario);
  if (note) main.at(-1)?.body.push(caption(note));
  const parts = [...main, ...detailParts(detailsOf(result), page)];
  // Alone at the top of a page, the settings would belong to nothing.
  if (!isBeside && settings.length > 0) parts.at(-1)?.body.push({ stack: factTables(settings, page), marginTop: 10 });
  return {
    study,
    method,
    accuracy,
    warnings,
    // An id that only repeats the type says nothing.
    title: `${titleOf(type)}${study.id === type ? '' : `: ${study.id}`}`,
    headlines: headlines.filter(({ label }) => label !== ACCURACY_LABEL),
    ...(result.type === 'coverage' && { coverage: coverageStatistics(result.data, result.study.thresholdDbm) }),
    parts,
  };
}

export const studyAnchor = (index: number): string => `study ${index}`;

export function studyBlocks({ title, warnings, parts }: PrintedStudy, index: number, all: Warning[]): Block[] {
  const heading = { ...subheading(title), id: studyAnchor(index), outline: true, outlineParentId: 'section Results' };
  return headed([heading, ...warningPointer(warnings, all)], parts);
}
