// Γ = Σ √share·A·e^{jχ} of one side's modes, and the discrete states that take its place.

import { modesOn, shareOf, type Side } from '../../src-shared/cells/sides.ts';
import { stateValues } from '../../src-shared/cells/states.ts';
import { type Panel, panelOf } from '../../src-shared/geometry/panel.ts';
import { radians, wavelengthAt } from '../../src-shared/math/units.ts';
import type { Cell } from '../../src-shared/scenario/cell.ts';
import { loaded } from '../../src-shared/scenario/contents.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import { cellCount, transmitterOf } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Profile, Surface } from '../../src-shared/scenario/surface.ts';
import { defineJob } from '../parallel/job.ts';
import { sharedFloat64, sharedUint16 } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import { travelPhaseRad } from '../physics/complex.ts';
import { type PhaseLaw, phaseLaw, writePhases } from '../physics/profile.ts';
import { nearestState } from '../physics/states.ts';
import { cellChunkCount, cellRange, CELLS_PER_CHUNK } from './chunks.ts';

type Matrix = Extract<Profile, { type: 'matrix' }>;

interface SumInput {
  panel: Panel;
  modes: { amplitude: number; law: PhaseLaw }[];
  gamma: Float64Array;
}

const phases = new Float64Array(CELLS_PER_CHUNK);

const sumJob = defineJob<SumInput>('profiles', ({ panel, modes, gamma }, chunk) => {
  const { first, end } = cellRange(panel, chunk);
  for (const { amplitude, law } of modes) {
    writePhases(phases.subarray(0, end - first), law, panel, first);
    for (let cell = first; cell < end; cell++) {
      const phaseRad = travelPhaseRad(-phases[cell - first]!, 2 * Math.PI);
      gamma[2 * cell]! += amplitude * Math.cos(phaseRad);
      gamma[2 * cell + 1]! += amplitude * Math.sin(phaseRad);
    }
  }
});

/** The transmitter that a profile is designed for. */
export const sourceOfProfile = (scenario: Scenario, profile: Profile): Transmitter =>
  transmitterOf(scenario, 'source' in profile ? profile.source : undefined);

/** The state of each cell, where the profile names them. */
export function listedStates(profile: Profile): ArrayLike<number> | undefined {
  if (profile.type !== 'matrix') return undefined;
  return profile.values === 'states' && profile.file !== undefined
    ? loaded(profile.content).values
    : profile.states?.flat();
}

function addMatrix(
  gamma: Float64Array,
  matrix: Matrix,
  amplitude: number,
  surface: Surface,
  frequencyHz: number,
): void {
  const add = (cell: number, re: number, im: number): void => {
    gamma[2 * cell]! += amplitude * re;
    gamma[2 * cell + 1]! += amplitude * im;
  };
  const states = listedStates(matrix);
  if (states && surface.cell) {
    const values = stateValues(surface.cell, frequencyHz);
    for (let cell = 0; cell < states.length; cell++)
      add(cell, values[2 * states[cell]!]!, values[2 * states[cell]! + 1]!);
    return;
  }
  const { values, imaginary } = matrix.phaseDeg
    ? { values: matrix.phaseDeg.flat(), imaginary: undefined }
    : loaded(matrix.content);
  const magnitudes = matrix.magnitude?.flat();
  const isInRadians = !matrix.phaseDeg && matrix.values === 'phaseRad';
  for (let cell = 0; cell < values.length; cell++) {
    const value = values[cell]!;
    const phaseRad = isInRadians ? value : radians(value);
    const magnitude = magnitudes?.[cell] ?? 1;
    if (imaginary) add(cell, value, imaginary[cell]!);
    else add(cell, magnitude * Math.cos(phaseRad), magnitude * Math.sin(phaseRad));
  }
}

/** As re and im, with the shares of this side scaled to sum to 1. Modes that are optimised are left out. */
export function sumProfiles(team: Team, scenario: Scenario, surface: Surface, side: Side): Float64Array {
  const panel = panelOf(surface);
  const input: SumInput = { panel, modes: [], gamma: sharedFloat64(2 * cellCount(panel)) };
  const modes = modesOn(surface, side);
  for (const { share, through, profile } of modes) {
    const amplitude = Math.sqrt(share / shareOf(modes));
    if (profile.type === 'matrix') addMatrix(input.gamma, profile, amplitude, surface, scenario.frequencyHz);
    else if (profile.type !== 'optimize') {
      const source = sourceOfProfile(scenario, profile);
      input.modes.push({
        amplitude,
        law: phaseLaw(profile, through, panel, source, wavelengthAt(scenario.frequencyHz)),
      });
    }
  }
  if (input.modes.length > 0) team.forEachChunk(sumJob, input, cellChunkCount(panel));
  return input.gamma;
}

/** A cell's states, as `nearestState` and the optimiser take them. */
export const optionsOf = (cell: Cell, frequencyHz: number): { values: Float64Array; isEven: boolean } => ({
  values: stateValues(cell, frequencyHz),
  isEven: 'phaseBits' in cell,
});

interface RoundingInput {
  panel: Panel;
  gamma: Float64Array;
  values: Float64Array;
  isEven: boolean;
  states: Uint16Array;
}

const roundingJob = defineJob<RoundingInput>('rounding', ({ panel, gamma, values, isEven, states }, chunk) => {
  const { first, end } = cellRange(panel, chunk);
  for (let cell = first; cell < end; cell++)
    states[cell] = nearestState(gamma[2 * cell]!, gamma[2 * cell + 1]!, values, isEven);
});

export function nearestStates(
  team: Team,
  panel: Panel,
  gamma: Float64Array,
  cell: Cell,
  frequencyHz: number,
): Uint16Array {
  const states = sharedUint16(cellCount(panel));
  const input = { panel, gamma, states, ...optionsOf(cell, frequencyHz) };
  team.forEachChunk(roundingJob, input, cellChunkCount(panel));
  return states;
}
