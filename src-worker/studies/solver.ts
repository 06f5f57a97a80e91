import { at } from '../../src-shared/math/arrays.ts';
import type { StudyData, Warning } from '../../src-shared/results/types.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { StudyOf, StudyType } from '../../src-shared/scenario/studies.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { illuminate, illuminateAll, type LitAperture } from '../cells/illuminate.ts';
import type { Settings } from '../cells/setting.ts';
import type { Team } from '../parallel/team.ts';
import type { Summation } from '../solvers/summation.ts';

export interface StudyContext {
  team: Team;
  scenario: Scenario;
  /** The one that is on. */
  transmitter: Transmitter;
  wavelengthM: number;
  summation: Summation;
  /** The cells are set when first asked for. A frequency sweep holds them as they are for all of its steps. */
  settings(team: Team): Settings;
  /** The message follows the study's name, and the path starts at the study. */
  warn(message: string, ...path: KeyPath): void;
  /** For a warning whose cause lies elsewhere in the scenario. */
  report(warning: Warning): void;
}

export type StudySolver<T extends StudyType> = (context: StudyContext, study: StudyOf<T>) => StudyData[T];

/** They count only against noise. They carry other signals, so they add in watts. */
export const interferersOf = ({ scenario, transmitter }: StudyContext): Transmitter[] =>
  scenario.noise ? scenario.transmitters.filter(({ id }) => id !== transmitter.id) : [];

/** Sets the cells, and lights them with the study's transmitter: those of one surface, or of all. */
export function litApertures(context: StudyContext, team: Team, surface?: Surface): LitAperture[] {
  const { scenario, transmitter } = context;
  const [setting, lighting] = team.split([1, 2]);
  const settings = context.settings(setting);
  if (!surface) return illuminateAll(lighting, scenario, settings, transmitter);
  return illuminate(lighting, scenario, surface, at(settings, scenario.surfaces.indexOf(surface)), transmitter);
}
