import type { MethodChoice } from '../../src-shared/results/accuracy.ts';
import type { CellSettings, ScenarioAudit, StudyResult } from '../../src-shared/results/types.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';

/** One run, as a report needs it. */
export interface ReportRun {
  /** Tells it from another run of the same scenario. */
  runName?: string;
  /** When the run was made: ISO 8601. */
  createdAt: string;
  /** Of the product that made the run. */
  productVersion: string;
  method: MethodChoice;
  /** What the fast method was allowed, where it was given. */
  tolerance?: number;
  notes: string;
  /** With its files loaded. */
  scenario: Scenario;
  audit: ScenarioAudit;
}

/** A report, and its first run. */
export interface ReportInput extends ReportRun {
  title: string;
  author: string;
  paper: 'A4' | 'Letter';
}

/** Takes results one at a time and keeps little of each, so that a report of many large maps fits in memory. */
export interface ReportWriter {
  add(result: StudyResult): void;
  addCells(surfaceId: string, settings: CellSettings): void;
  /** Starts a chapter, which takes what is added from now on. */
  nextRun(run: ReportRun): void;
  /** `notices` tells of characters that the font lacks. */
  finish(): Promise<{ bytes: Uint8Array; notices: string[] }>;
}
