import type { Content } from 'pdfmake/interfaces.js';
import { plural } from '../../../src-shared/format.ts';
import { at } from '../../../src-shared/math/arrays.ts';
import type { ReportInput, ReportRun, ReportWriter } from '../report-input.ts';
import { type Chapter, chapterAnchor, chapterBlocks, chapterNames, underAnchor, warningsOf } from './chapter.ts';
import { printPattern } from './hardware.ts';
import { modelSection } from './model.ts';
import { overviewSection } from './overview.ts';
import { COLOURS, FONT_SIZES, MARGINS, type Page, pageOf } from './page.ts';
import { type Part, renderPdf } from './pdf.ts';
import { raysOf } from './scene/rays.ts';
import { printStudy } from './study.ts';
import { chapterTitle, reportTitle, titleBlock } from './title.ts';
import { Typeface } from './typeface.ts';

/** Pages travel alone, so each names its subject and tells of the warnings. */
function footerOf(subject: string, page: Page, warningCount = 0): Part['footer'] {
  const text = page.typeface.fitted(subject, FONT_SIZES.small, 0.58 * page.width);
  return (pageNumber, pageCount, firstPage): Content => ({
    columns: [
      { text, width: 0.6 * page.width },
      {
        text:
          warningCount > 0 && pageNumber > firstPage ? `${plural(warningCount, 'warning')}: see page ${firstPage}` : '',
        color: COLOURS.warning,
        alignment: 'right',
        width: 0.25 * page.width,
      },
      { text: `Page ${pageNumber} of ${pageCount}`, alignment: 'right', width: 0.15 * page.width },
    ],
    fontSize: FONT_SIZES.small,
    color: COLOURS.muted,
    margin: [MARGINS.side, 22, MARGINS.side, 0],
  });
}

function partsOf(input: ReportInput, chapters: Chapter[], page: Page): Part[] {
  const isOne = chapters.length === 1;
  const names = chapterNames(chapters);
  const title = reportTitle(input, isOne);
  const model = modelSection(
    chapters.map(({ run }) => run),
    chapters.flatMap(({ studies }, index) =>
      studies.map(({ study, method, accuracy }) => ({
        id: isOne ? study.id : `${at(names, index)}: ${study.id}`,
        method,
        accuracy,
      })),
    ),
  );
  const parts = chapters.map((chapter, index): Part => {
    const [name, anchor, blocks] = [at(names, index), chapterAnchor(index), chapterBlocks(chapter, page)];
    const warningCount = warningsOf(chapter).length;
    return isOne
      ? { blocks: [...titleBlock(input, true, page), ...blocks, ...model], footer: footerOf(title, page, warningCount) }
      : {
          blocks: [...chapterTitle(chapter.run, name, anchor, page), ...underAnchor(anchor, blocks)],
          footer: footerOf(name, page, warningCount),
        };
  });
  if (isOne) return parts;
  const footer = footerOf(title, page);
  return [
    { blocks: [...titleBlock(input, false, page), ...overviewSection(chapters, page)], footer },
    ...parts,
    { blocks: model, footer },
  ];
}

export async function startReport(input: ReportInput): Promise<ReportWriter> {
  const page = pageOf(input.paper, await Typeface.load());
  const chapterOf = (run: ReportRun): Chapter => ({ run, studies: [], patterns: [], rays: [] });
  let chapter = chapterOf(input);
  const chapters = [chapter];
  return {
    add(result) {
      chapter.studies.push(printStudy(result, chapter.run.scenario, page));
      chapter.rays.push(...raysOf(result));
    },
    addCells(surfaceId, settings) {
      chapter.patterns.push(printPattern(chapter.run.scenario, surfaceId, settings, page));
    },
    nextRun(run) {
      chapter = chapterOf(run);
      chapters.push(chapter);
    },
    async finish() {
      const product = `Reradia ${input.productVersion}`;
      const info = {
        title: reportTitle(input, chapters.length === 1),
        author: input.author.trim(),
        subject: chapters.flatMap(({ run }) => run.scenario.name ?? []).join('; '),
        creator: product,
        producer: product,
        // The run's time and not the clock's, so that the same run gives the same bytes.
        creationDate: new Date(Math.max(...chapters.map(({ run }) => Date.parse(run.createdAt) || 0))),
      };
      const bytes = await renderPdf(partsOf(input, chapters, page), info, page);
      return { bytes, notices: page.typeface.notices() };
    },
  };
}
