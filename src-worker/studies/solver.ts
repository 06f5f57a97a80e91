import type { StudyData, Warning } from '../../src-shared/results/types.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { StudyOf, StudyType } from '../../src-shared/scenario/studies.ts';
import type { Team } from '../parallel/team.ts';
import type { Summation } from '../solvers/summation.ts';

export interface StudyContext {
  team: Team;
  scenario: Scenario;
  /** The one that is on. */
  transmitter: Transmitter;
  wavelengthM: number;
  summation: Summation;
  /** The message follows the study's name, and the path starts at the study. */
  warn(message: string, ...path: KeyPath): void;
  /** For a warning whose cause lies elsewhere in the scenario. */
  report(warning: Warning): void;
}

export interface Solution<T extends StudyType> {
  data: StudyData[T];
}

export type StudySolver<T extends StudyType> = (context: StudyContext, study: StudyOf<T>) => Solution<T>;
