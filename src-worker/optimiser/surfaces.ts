import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Mode } from '../../src-shared/scenario/surface.ts';
import type { Settings } from '../cells/setting.ts';
import type { Team } from '../parallel/team.ts';

export const isOptimised = (mode: Mode): boolean => mode.share > 0 && mode.profile.type === 'optimize';

export function optimiseSurfaces(_team: Team, _scenario: Scenario, _settings: Settings): Settings {
  throw new Error('UNBUILT');
}
