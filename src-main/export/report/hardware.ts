// The real parts: each surface's states, what they cost, what the optimiser reached, its pattern, and antennas.

import type { Content } from 'pdfmake/interfaces.js';
import { LOSS_NOTE, OPTIMISER_NOTE, optimiserTable } from '../../../src-shared/cells/outcome.ts';
import { antennaPictures } from '../../../src-shared/cells/pictures.ts';
import { stateChartNotes, stateCharts, statesTable } from '../../../src-shared/cells/state-charts.ts';
import { statesVerdict } from '../../../src-shared/cells/state-verdict.ts';
import { cellsHeatmap, describeCells } from '../../../src-shared/cells/heatmap.ts';
import { plural } from '../../../src-shared/format.ts';
import { hardwareHeadlines } from '../../../src-shared/results/audit.ts';
import type { CellSettings, ScenarioAudit } from '../../../src-shared/results/types.ts';
import { surfaceOf } from '../../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../../src-shared/scenario/schema.ts';
import type { Surface } from '../../../src-shared/scenario/surface.ts';
import {
  type Block,
  type Body,
  caption,
  headed,
  headlineTable,
  paragraph,
  section,
  subheading,
  textTable,
} from './blocks.ts';
import { figure } from './figure.ts';
import { factTables } from './inputs.ts';
import { COLOURS, type Page } from './page.ts';

const MAX_ANTENNAS = 8;
const MAX_STATE_ROWS = 64;
/** Of the page's height. */
const SHARES = { states: 0.22, legendEntry: 0.005, pattern: 0.25, antenna: 0.31 };

export const settingsAnchor = (surfaceIndex: number): string => `cell settings ${surfaceIndex}`;

export interface PrintedPattern {
  surfaceId: string;
  body: Content[];
}

export function printPattern(
  scenario: Scenario,
  surfaceId: string,
  settings: CellSettings,
  page: Page,
): PrintedPattern {
  const chart = cellsHeatmap(surfaceOf(scenario, surfaceId), settings);
  const drawing = figure([chart], { width: page.width, height: SHARES.pattern * page.height }, page.typeface);
  return {
    surfaceId,
    body: [
      drawing,
      { ...caption(`The control pattern of ${surfaceId}: ${describeCells(settings)}.`), alignment: 'center' },
    ],
  };
}

/** A surface whose cell an earlier one has too refers to that. */
function stateBlocks({ id, cell }: Surface, { surfaces, frequencyHz }: Scenario, page: Page): Block[] {
  if (!cell || 'phaseBits' in cell) return [];
  const headings = [subheading(`States: ${id}`)];
  const written = ({ cell: own }: Pick<Surface, 'cell'>): string =>
    JSON.stringify(own, (key, value: unknown) => (/content$/i.test(key) ? undefined : value));
  const first = surfaces.find((other) => written(other) === written({ cell }));
  if (first && first.id !== id) return [{ headings, body: [paragraph(`The same as those of ${first.id}.`)] }];

  const charts = stateCharts(cell, frequencyHz);
  const verdict = statesVerdict(cell, frequencyHz);
  const height = (SHARES.states + SHARES.legendEntry * (charts[0]?.curves.length ?? 0)) * page.height;
  const top = [
    ...(verdict ? [{ ...paragraph(verdict.text), ...(verdict.isPoor && { color: COLOURS.warning, bold: true }) }] : []),
    ...(charts.length > 0 ? [figure(charts, { width: page.width, height }, page.typeface)] : []),
  ];
  const note = stateChartNotes(cell, charts, frequencyHz).join(' ');
  const table = textTable(statesTable(cell, frequencyHz), page, note, MAX_STATE_ROWS);
  return charts.length > 0
    ? headed(headings, [{ body: top }, table])
    : [{ headings, ...table, body: [...top, ...table.body] }];
}

function antennaBlocks(scenario: Scenario, page: Page): Block[] {
  const pictures = antennaPictures(scenario);
  const blocks = pictures
    .slice(0, MAX_ANTENNAS)
    .flatMap(({ picture: { title, subtitle, charts, headlines } }): Block[] => [
      { headings: [subheading(title)], body: factTables([{ label: 'File', value: subtitle }, ...headlines], page) },
      {
        headings: [],
        body: [figure(charts, { width: page.width, height: SHARES.antenna * page.height }, page.typeface)],
      },
    ]);
  const rest = pictures.length - MAX_ANTENNAS;
  if (rest > 0) blocks.at(-1)?.body.push(caption(`The inputs name ${plural(rest, 'more antenna file')}.`));
  return blocks;
}

export function hardwareSection(
  scenario: Scenario,
  audit: ScenarioAudit,
  patterns: PrintedPattern[],
  page: Page,
): Content[] {
  const blocks = scenario.surfaces.flatMap((surface, surfaceIndex): Block[] => {
    const outcome = audit.surfaces.find(({ id }) => id === surface.id);
    const losses = outcome ? hardwareHeadlines(outcome) : [];
    const levels = outcome?.optimised?.length ? [textTable(optimiserTable(outcome), page, OPTIMISER_NOTE)] : [];
    const settings: Body[] = [
      ...(losses.length > 0
        ? [
            {
              body: [headlineTable(losses, page), { ...caption(LOSS_NOTE), marginTop: -2, marginBottom: 6 }],
            },
          ]
        : []),
      ...levels,
      ...patterns.filter(({ surfaceId }) => surfaceId === surface.id).map(({ body }) => ({ body })),
    ];
    return [
      ...stateBlocks(surface, scenario, page),
      ...headed([{ ...subheading(`Cell settings: ${surface.id}`), id: settingsAnchor(surfaceIndex) }], settings),
    ];
  });
  return section('Cells and antennas', [...blocks, ...antennaBlocks(scenario, page)]);
}
