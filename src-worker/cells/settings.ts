import { type Panel, panelOf } from '../../src-shared/geometry/panel.ts';
import { sum } from '../../src-shared/math/arrays.ts';
import { radians, wavelengthAt } from '../../src-shared/math/units.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import { cellCount, transmitterOf } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Profile, Surface } from '../../src-shared/scenario/surface.ts';
import { chunkBounds, defineJob } from '../parallel/job.ts';
import { sharedFloat64 } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import { type Complex, polar } from '../physics/complex.ts';
import { type ComputedProfile, profilePhase } from '../physics/profile.ts';
import { nearestState, statePhaseRad } from '../physics/states.ts';

export const CELLS_PER_CHUNK = 4096;
export const cellChunkCount = (panel: Panel): number => Math.ceil(cellCount(panel) / CELLS_PER_CHUNK);

interface SettingsInput {
  panel: Panel;
  wavelengthM: number;
  modes: { amplitude: number; profile: ComputedProfile; source: Transmitter }[];
  phaseBits: number | undefined;
  /** Holds the matrix modes on entry. */
  settings: Float64Array;
}

const settingsJob = defineJob<SettingsInput>(
  'settings',
  ({ panel, wavelengthM, modes, phaseBits, settings }, chunk) => {
    const phases = modes.map(({ amplitude, profile, source }) => ({
      amplitude,
      phaseRad: profilePhase(profile, panel, source, wavelengthM),
    }));
    const [first, end] = chunkBounds(chunk, CELLS_PER_CHUNK, cellCount(panel));
    for (let cell = first; cell < end; cell++) {
      for (const { amplitude, phaseRad } of phases) {
        addTo(settings, cell, polar(amplitude, phaseRad(cell % panel.columns, Math.floor(cell / panel.columns))));
      }
      if (phaseBits === undefined) continue;
      const state = nearestState([settings[2 * cell]!, settings[2 * cell + 1]!], phaseBits);
      [settings[2 * cell], settings[2 * cell + 1]] = polar(1, statePhaseRad(state, phaseBits));
    }
  },
);

function addTo(settings: Float64Array, cell: number, value: Complex): void {
  settings[2 * cell]! += value[0];
  settings[2 * cell + 1]! += value[1];
}

function addMatrix(
  settings: Float64Array,
  surface: Surface,
  matrix: Extract<Profile, { type: 'matrix' }>,
  amplitude: number,
): void {
  const phaseBits = (surface.cell as any)?.phaseBits ?? 0;
  const phaseRad = matrix.states ? (state: number) => statePhaseRad(state, phaseBits) : radians;
  for (const [row, values] of (matrix.states ?? matrix.phaseDeg ?? []).entries()) {
    for (const [column, value] of values.entries()) {
      const magnitude = matrix.magnitude?.[row]?.[column] ?? 1;
      addTo(settings, row * surface.columns + column, polar(amplitude * magnitude, phaseRad(value)));
    }
  }
}

/** Γ = Σ √share·A·e^{jχ} of each cell, or the discrete state that takes its place, as re and im. */
export function cellSettings(team: Team, scenario: Scenario, surface: Surface): Float64Array {
  const panel = panelOf(surface);
  const settings = sharedFloat64(2 * cellCount(panel));
  const totalShare = sum(surface.modes.map((mode) => mode.share));
  const modes: SettingsInput['modes'] = [];
  for (const { share, profile } of surface.modes) {
    const amplitude = Math.sqrt(share / totalShare);
    if (profile.type === 'matrix') addMatrix(settings, surface, profile, amplitude);
    else if (profile.type !== 'optimize')
      modes.push({
        amplitude,
        profile,
        source: transmitterOf(scenario, 'source' in profile ? profile.source : undefined),
      });
  }
  const input = {
    panel,
    wavelengthM: wavelengthAt(scenario.frequencyHz),
    modes,
    phaseBits: (surface.cell as any)?.phaseBits,
    settings,
  };
  team.forEachChunk(settingsJob, input, cellChunkCount(panel));
  return settings;
}
