import type { MethodChoice } from '../../src-shared/results/accuracy.ts';
import type { CellSettings, ScenarioAudit, StudyResult } from '../../src-shared/results/types.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';

/** One run, as a report needs it. */
export interface ReportInput {
  title: string;
  author: string;
  /** When the run was made: ISO 8601. */
  createdAt: string;
  /** Of the product that made the run. */
  productVersion: string;
  method: MethodChoice;
  /** What the fast method was allowed, where it was given. */
  tolerance?: number;
  paper: 'A4' | 'Letter';
  notes: string;
  /** With its files loaded. */
  scenario: Scenario;
  audit: ScenarioAudit;
}

/** Takes results one at a time and keeps only their drawings, so that a report of many large maps fits in memory. */
export interface ReportWriter {
  add(result: StudyResult): void;
  addCells(surfaceId: string, settings: CellSettings): void;
  /** `notices` tells of characters that the font lacks. */
  finish(): Promise<{ bytes: Uint8Array; notices: string[] }>;
}
