import type { Method, StudyData, Warning } from '../../src-shared/results/types.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { StudyOf, StudyType } from '../../src-shared/scenario/studies.ts';
import type { Team } from '../parallel/team.ts';

export interface StudyContext {
  team: Team;
  scenario: Scenario;
  /** The one that is on. */
  transmitter: Transmitter;
  wavelengthM: number;
  method: Method;
  /** The message follows the study's name, and the path starts at the study. */
  warn(message: string, ...path: KeyPath): void;
  /** For a warning whose cause lies elsewhere in the scenario. */
  report(warning: Warning): void;
}

export interface Solution<T extends StudyType> {
  data: StudyData[T];
  /** Where it is not the one asked for. */
  method?: Method;
}

export type StudySolver<T extends StudyType> = (context: StudyContext, study: StudyOf<T>) => Solution<T>;
