// All that a report says of one run.

import type { Content } from 'pdfmake/interfaces.js';
import { at } from '../../../src-shared/math/arrays.ts';
import type { Warning } from '../../../src-shared/results/types.ts';
import { distinctWarnings } from '../../../src-shared/results/warnings.ts';
import type { ReportRun } from '../report-input.ts';
import { auditSection } from './audit.ts';
import { section } from './blocks.ts';
import { hardwareSection, type PrintedPattern } from './hardware.ts';
import { inputsSection } from './inputs.ts';
import { mapNodes } from './nodes.ts';
import type { Page } from './page.ts';
import type { StudyRay } from './scene/rays.ts';
import { sceneSection } from './scene/section.ts';
import { type PrintedStudy, studyBlocks } from './study.ts';
import { summarySection } from './summary.ts';
import { notesSection } from './title.ts';
import { furtherWarnings, warningBox } from './warnings.ts';

/** A run, and what is kept of its results and cell settings. */
export interface Chapter {
  run: ReportRun;
  studies: PrintedStudy[];
  patterns: PrintedPattern[];
  rays: StudyRay[];
}

const isOfFootprints = ({ path }: Warning): number => Number(path[0] === 'site' && path[1] === 'geojson');

/** A real town's file raises enough notes to fill the first page, so they come last. */
export const warningsOf = ({ run, studies }: Chapter): Warning[] =>
  distinctWarnings(run.audit, ...studies).sort((a, b) => isOfFootprints(a) - isOfFootprints(b));

export function chapterBlocks(chapter: Chapter, page: Page): Content[] {
  const { run, studies, patterns, rays } = chapter;
  const { scenario, audit } = run;
  const warnings = warningsOf(chapter);
  return [
    ...warningBox(warnings, page),
    ...summarySection(run, studies, warnings.length, page),
    ...notesSection(run.notes),
    ...sceneSection({ ...scenario, studies: studies.map(({ study }) => study) }, page, rays),
    ...inputsSection(scenario, page),
    ...hardwareSection(scenario, audit, patterns, page),
    ...section(
      'Results',
      studies.flatMap((study, index) => studyBlocks(study, index, warnings)),
    ),
    ...auditSection(run, warnings, page),
    ...furtherWarnings(warnings, page),
  ];
}

/** A scenario's name; then the run's, and then the chapter's number, where two would be alike without. */
export function chapterNames(chapters: readonly Chapter[]): string[] {
  const toldApart = (names: string[], tagOf: (index: number) => string | number): string[] =>
    names.map((name, index) => (names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${tagOf(index)})`));
  const names = chapters.map(
    ({ run }, index) => run.scenario.name?.replace(/\s+/g, ' ').trim() || `Scenario ${index + 1}`,
  );
  return toldApart(
    toldApart(names, (index) => at(chapters, index).run.runName ?? index + 1),
    (index) => index + 1,
  );
}

export const chapterAnchor = (index: number): string => `chapter ${index}`;

const ANCHOR_KEYS = ['id', 'linkToDestination', 'pageReference', 'outlineParentId'];

/** Makes a chapter's anchors its own, and puts its bookmarks under its title's. */
export const underAnchor = (anchor: string, blocks: Content[]): Content[] =>
  blocks.map((block) =>
    mapNodes(block, (node) => ({
      ...node,
      ...(node.outline === true && { outlineParentId: anchor }),
      ...Object.fromEntries(
        ANCHOR_KEYS.flatMap((key) => (typeof node[key] === 'string' ? [[key, `${anchor} ${node[key]}`]] : [])),
      ),
    })),
  );
