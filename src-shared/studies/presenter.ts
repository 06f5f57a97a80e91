import type { Chart } from '../charts/chart.ts';
import { formatCount } from '../format.ts';
import { type Accuracy, describeAccuracy } from '../results/accuracy.ts';
import type { StudyData } from '../results/types.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { StudyOf, StudyType } from '../scenario/studies.ts';

/** Setting up a cell takes about as long as this many points do on the kernel. */
export const SETUP_POINTS = 300;

export interface Column {
  name: string;
  /** Echoes the input, so it keeps all of its digits. */
  isCoordinate?: boolean;
}

/** null is an empty cell. */
export type Cell = number | string | null;

/** Rows are made on demand, since there may be millions. */
export interface Table {
  columns: Column[];
  rowCount: number;
  row(index: number): Cell[];
}

export interface Headline {
  label: string;
  value: string;
}

/** The first few and a count of the rest, with `where` to find those. */
export function firstHeadlines(headlines: Headline[], most: number, where: string): Headline[] {
  if (headlines.length <= most + 1) return headlines;
  return [
    ...headlines.slice(0, most),
    { label: '…', value: `and ${formatCount(headlines.length - most)} more ${where}` },
  ];
}

export const ACCURACY_LABEL = 'Error of the fast method';

export const accuracyHeadlines = (accuracy: Accuracy | undefined): Headline[] =>
  accuracy ? [{ label: ACCURACY_LABEL, value: describeAccuracy(accuracy) }] : [];

/** All that is shown or written of one type of study. */
export interface Presenter<T extends StudyType> {
  title: string;
  /** The rough cost in cell-point pairs of the kernel, to weigh the progress bar. */
  work(study: StudyOf<T>, scenario: Scenario): number;
  table(study: StudyOf<T>, data: StudyData[T]): Table;
  headlines(study: StudyOf<T>, data: StudyData[T]): Headline[];
  /** The headline figures as numbers, for summary.json. */
  figures(data: StudyData[T], study: StudyOf<T>): Record<string, unknown>;
  /** A short table for people, its header first. */
  details?(study: StudyOf<T>, data: StudyData[T]): string[][];
  charts(study: StudyOf<T>, data: StudyData[T], scenario: Scenario): Chart[];
  /** What a reader of the report needs to know beside the figures. */
  note?(study: StudyOf<T>, data: StudyData[T], scenario: Scenario): string | undefined;
}

export const coordinates = (...names: string[]): Column[] => names.map((name) => ({ name, isCoordinate: true }));
export const quantities = (...names: string[]): Column[] => names.map((name) => ({ name }));
