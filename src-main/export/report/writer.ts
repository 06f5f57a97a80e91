import type { Content } from 'pdfmake/interfaces.js';
import { plural } from '../../../src-shared/format.ts';
import type { CellSettings } from '../../../src-shared/results/types.ts';
import { distinctWarnings } from '../../../src-shared/results/warnings.ts';
import type { ReportInput, ReportWriter } from '../report-input.ts';
import { auditSection } from './audit.ts';
import { section } from './blocks.ts';
import { notesSection, summarySection, titleBlock, titleOf } from './front.ts';
import { hardwareSection, type PrintedPattern, printPattern } from './hardware.ts';
import { inputsSection } from './inputs.ts';
import { modelSection } from './model.ts';
import { COLOURS, FONT_SIZES, MARGINS, type Page, pageOf } from './page.ts';
import { type Document, renderPdf } from './pdf.ts';
import { raysOf, type StudyRay } from './scene/rays.ts';
import { sceneSection } from './scene/section.ts';
import { type PrintedStudy, printStudy, studyBlocks } from './study.ts';
import { Typeface } from './typeface.ts';
import { furtherWarnings, warningBox } from './warnings.ts';

/** Pages travel alone, so each names its report and tells of the warnings. */
function footerOf(title: string, warningCount: number, page: Page): Document['footer'] {
  const text = page.typeface.fitted(title, FONT_SIZES.small, 0.58 * page.width);
  const warnings = warningCount > 0 ? `${plural(warningCount, 'warning')}: see page 1` : '';
  return (pageNumber, pageCount): Content => ({
    columns: [
      { text, width: 0.6 * page.width },
      { text: pageNumber > 1 ? warnings : '', color: COLOURS.warning, alignment: 'right', width: 0.25 * page.width },
      { text: `Page ${pageNumber} of ${pageCount}`, alignment: 'right', width: 0.15 * page.width },
    ],
    fontSize: FONT_SIZES.small,
    color: COLOURS.muted,
    margin: [MARGINS.side, 22, MARGINS.side, 0],
  });
}

/** Of the results and the cell settings. */
interface Kept {
  studies: PrintedStudy[];
  patterns: PrintedPattern[];
  rays: StudyRay[];
}

function documentOf(input: ReportInput, { studies, patterns, rays }: Kept, page: Page): Document {
  const { scenario, audit } = input;
  const warnings = distinctWarnings(audit, ...studies);
  const title = titleOf(input);
  const product = `Reradia ${input.productVersion}`;
  return {
    content: [
      ...titleBlock(input, page),
      ...warningBox(warnings, page),
      ...summarySection(input, studies, warnings.length, page),
      ...notesSection(input.notes),
      ...sceneSection({ ...scenario, studies: studies.map(({ study }) => study) }, page, rays),
      ...inputsSection(scenario, page),
      ...hardwareSection(scenario, audit, patterns, page),
      ...section(
        'Results',
        studies.flatMap((study, index) => studyBlocks(study, index, warnings)),
      ),
      ...auditSection(audit, warnings, page),
      ...furtherWarnings(warnings, page),
      ...modelSection(
        input,
        studies.map(({ study, method, accuracy }) => ({ id: study.id, method, accuracy })),
      ),
    ],
    footer: footerOf(title, warnings.length, page),
    info: {
      title,
      author: input.author.trim(),
      subject: scenario.name ?? '',
      creator: product,
      producer: product,
      // The run's time and not the clock's, so that the same run gives the same bytes.
      creationDate: new Date(Date.parse(input.createdAt) || 0),
    },
  };
}

export async function startReport(input: ReportInput): Promise<ReportWriter> {
  const page = pageOf(input.paper, await Typeface.load());
  const kept: Kept = { studies: [], patterns: [], rays: [] };
  return {
    add(result) {
      kept.studies.push(printStudy(result, input.scenario, page));
      kept.rays.push(...raysOf(result));
    },
    addCells(surfaceId: string, settings: CellSettings) {
      kept.patterns.push(printPattern(input.scenario, surfaceId, settings, page));
    },
    async finish() {
      const bytes = await renderPdf(documentOf(input, kept, page), page);
      return { bytes, notices: page.typeface.notices() };
    },
  };
}
