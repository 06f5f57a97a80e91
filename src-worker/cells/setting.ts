import type { Side } from '../../src-shared/cells/sides.ts';
import { stateValues } from '../../src-shared/cells/states.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { sharedFloat64 } from '../parallel/shared-memory.ts';

/** Each cell's Γ as re and im, before the side's share; or its state, whose Γ may depend on the frequency. */
export type Setting = { gamma: Float64Array } | { states: Uint16Array };

export type SurfaceSettings = Partial<Record<Side, Setting>>;

/** In the order of the scenario's surfaces. Plain data, which a frequency sweep holds for all of its steps. */
export type Settings = SurfaceSettings[];

/** A side that is not set has Γ = 0. */
export function gammaOf(setting: Setting | undefined, surface: Surface, frequencyHz: number): Float64Array {
  if (setting && 'gamma' in setting) return setting.gamma;
  const gamma = sharedFloat64(2 * cellCount(surface));
  if (!setting || !surface.cell) return gamma;
  const { states } = setting;
  const values = stateValues(surface.cell, frequencyHz);
  for (let cell = 0; cell < states.length; cell++) {
    gamma[2 * cell] = values[2 * states[cell]!]!;
    gamma[2 * cell + 1] = values[2 * states[cell]! + 1]!;
  }
  return gamma;
}
