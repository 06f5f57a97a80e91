// The first page of a report of several runs.

import type { Content } from 'pdfmake/interfaces.js';
import { formatPercent, plural } from '../../../src-shared/format.ts';
import { at } from '../../../src-shared/math/arrays.ts';
import { firstHeadlines, type Headline } from '../../../src-shared/studies/presenter.ts';
import { paragraph, section } from './blocks.ts';
import { type Chapter, chapterAnchor, chapterNames, warningsOf } from './chapter.ts';
import { comparedCoverage } from './compared-coverage.ts';
import type { Page } from './page.ts';
import { summaryTable } from './summary.ts';

const MOST_STUDY_LINES = 9;
const MOST_SURFACES = 2;

/** The studies share the lines, and each gives its first figures. */
function studyLines({ studies }: Chapter): Headline[] {
  const each = Math.max(1, Math.floor(MOST_STUDY_LINES / studies.length));
  const lines = studies.flatMap(({ study, headlines }) =>
    headlines
      .slice(0, each)
      .map(({ label, value }) => ({ label: studies.length > 1 ? `${study.id}: ${label}` : label, value })),
  );
  return firstHeadlines(lines, MOST_STUDY_LINES, 'in its summary');
}

function powerLines({ run: { audit } }: Chapter): Headline[] {
  const lines = audit.surfaces.flatMap(({ id, power: [power] }) =>
    power?.incidentW
      ? {
          label: `Reradiated by ${id}`,
          value: `${formatPercent(power.reradiatedW / power.incidentW)} of the incident power; the budget allows ${formatPercent(power.budgetW / power.incidentW)}`,
        }
      : [],
  );
  return firstHeadlines(lines, MOST_SURFACES, 'in its power audit');
}

export function overviewSection(chapters: readonly Chapter[], page: Page): Content[] {
  const names = chapterNames(chapters);
  const rows = chapters.map((chapter, index) => ({
    title: at(names, index),
    anchor: chapterAnchor(index),
    headlines: [...studyLines(chapter), ...powerLines(chapter)],
    warningCount: warningsOf(chapter).length,
  }));
  const body = [
    paragraph(`This report holds ${plural(chapters.length, 'run')}, each in a chapter of its own.`),
    summaryTable('Scenario', rows, page),
  ];
  return section('Overview', [{ headings: [], body, isLong: true }, ...comparedCoverage(chapters, page)]);
}
