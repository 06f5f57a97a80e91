// What discrete cells cost against continuous ones, and what the optimiser gained.

import { modesOn, setSides, type Side } from '../../src-shared/cells/sides.ts';
import { type Panel, panelOf } from '../../src-shared/geometry/panel.ts';
import { at, indexOfHighest } from '../../src-shared/math/arrays.ts';
import { radians, wavelengthAt } from '../../src-shared/math/units.ts';
import { PHASE_ERROR_DEG } from '../../src-shared/results/audit.ts';
import type { OptimisedLevel, StateLoss, SurfaceAudit } from '../../src-shared/results/types.ts';
import { receiverOf, transmitterOf } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Mode, Radiation, Surface } from '../../src-shared/scenario/surface.ts';
import { type Goal, isOptimised } from '../optimiser/surfaces.ts';
import { defineJob } from '../parallel/job.ts';
import { sharedFloat64, totalsOfChunks } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import { FLUX, VALUES_PER_COUPLING } from '../physics/coupling.ts';
import { receivedPowerW } from '../physics/reception.ts';
import { cellSignals } from './channel.ts';
import { cellChunkCount, cellRange } from './chunks.ts';
import { couplingsOf, type End, transmitterEnd } from './couple.ts';
import { listedStates, sumProfiles } from './profiles.ts';
import { linkRows } from './receive.ts';
import { gammaOf, type Settings } from './setting.ts';
import { setCells } from './settings.ts';

interface OverlapInput {
  radiation: Radiation;
  panel: Panel;
  source: End;
  wanted: Float64Array;
  actual: Float64Array;
  /** Only the phases of `wanted` count. */
  isPhaseOnly: boolean;
  partials: Float64Array;
}

/** Σ |E_i|·s·Γ* and Σ |E_i|·|Γ|²: the field in the wanted beam, with the states s and with Γ itself. */
const overlapJob = defineJob<OverlapInput>(
  'overlap',
  ({ radiation, panel, source, wanted, actual, isPhaseOnly, partials }, chunk) => {
    const range = cellRange(panel, chunk);
    const incident = couplingsOf(source, range, radiation);
    let [re, im, ideal] = [0, 0, 0];
    for (let cell = range.first; cell < range.end; cell++) {
      const weight = Math.sqrt(incident[VALUES_PER_COUPLING * (cell - range.first) + FLUX]!);
      const squared = wanted[2 * cell]! ** 2 + wanted[2 * cell + 1]! ** 2;
      const factor = isPhaseOnly && squared > 0 ? weight / Math.sqrt(squared) : weight;
      re += factor * (actual[2 * cell]! * wanted[2 * cell]! + actual[2 * cell + 1]! * wanted[2 * cell + 1]!);
      im += factor * (actual[2 * cell + 1]! * wanted[2 * cell]! - actual[2 * cell]! * wanted[2 * cell + 1]!);
      ideal += isPhaseOnly ? weight : weight * squared;
    }
    partials.set([re, im, ideal], 3 * chunk);
  },
);

function beamRatio(team: Team, scenario: Scenario, surface: Surface, side: Side, actual: Float64Array): number {
  const [first] = modesOn(surface, side);
  const profile = first?.profile;
  const panel = panelOf(surface);
  const transmitter = transmitterOf(scenario, profile && 'source' in profile ? profile.source : undefined);
  const input = {
    radiation: surface.radiation,
    panel,
    source: transmitterEnd(team, scenario, transmitter, panel),
    wanted: sumProfiles(team, scenario, surface, side),
    actual,
    isPhaseOnly: modesOn(surface, side).length === 1 && profile !== undefined && listedStates(profile) !== undefined,
    partials: sharedFloat64(3 * cellChunkCount(panel)),
  };
  team.forEachChunk(overlapJob, input, cellChunkCount(panel));
  const totals = totalsOfChunks(input.partials, 3);
  return (at(totals, 0) ** 2 + at(totals, 1) ** 2) / at(totals, 2) ** 2;
}

/** Independent phase errors of σ scatter 1 − e^{−σ²} of each cell's power, which then adds in watts. */
function leakW(h: Float64Array, gamma: Float64Array, { frequencyHz }: Scenario): number {
  let squares = 0;
  for (let re = 0; re < h.length; re += 2)
    squares += (h[re]! ** 2 + h[re + 1]! ** 2) * (gamma[re]! ** 2 + gamma[re + 1]! ** 2);
  return receivedPowerW(-Math.expm1(-(radians(PHASE_ERROR_DEG) ** 2)) * squares, wavelengthAt(frequencyHz));
}

const goalsOf = (modes: readonly Mode[]): Goal[] =>
  modes.flatMap((mode) => (isOptimised(mode) && mode.profile.type === 'optimize' ? [mode.profile] : []));

/** The scenario with each optimised mode replaced. */
function withModes(scenario: Scenario, replace: (goal: Goal, mode: Mode) => Mode[]): Scenario {
  const modesOf = ({ modes }: Surface): Mode[] =>
    modes.flatMap((mode) => (mode.profile.type === 'optimize' ? replace(mode.profile, mode) : [mode]));
  return { ...scenario, surfaces: scenario.surfaces.map((surface) => ({ ...surface, modes: modesOf(surface) })) };
}

/** A scenario with its cells set, as they are first needed. */
function lazily(team: Team, scenario: Scenario, given?: Settings) {
  let settings = given;
  return (goal: Goal, ids: readonly string[]) =>
    linkRows(
      team,
      scenario,
      (settings ??= setCells(team, scenario)),
      transmitterOf(scenario, goal.source),
      ids.map((id) => receiverOf(scenario, id)),
    );
}

/** For each surface, what the audit says of its hardware. */
export function auditHardware(
  team: Team,
  scenario: Scenario,
  settings: Settings,
): Pick<SurfaceAudit, 'stateLoss' | 'optimised'>[] {
  const mirror = (_: Goal, mode: Mode): Mode[] => [{ ...mode, profile: { type: 'uniform' } }];
  const focus = (goal: Goal, mode: Mode): Mode[] =>
    goal.maximize.length === 0
      ? mirror(goal, mode)
      : goal.maximize.map((id) => ({
          ...mode,
          share: mode.share / goal.maximize.length,
          profile: { type: 'focus', point: receiverOf(scenario, id).position, phaseDeg: 0, source: goal.source },
        }));
  const continuous = (surface: Surface): Surface =>
    surface.modes.some(isOptimised) ? { ...surface, cell: undefined } : surface;
  const after = lazily(team, scenario, settings);
  const before = lazily(team, withModes(scenario, mirror));
  const focused = lazily(team, withModes(scenario, focus));
  const ideal = lazily(team, { ...scenario, surfaces: scenario.surfaces.map(continuous) });

  const levelsOf = (surface: Surface, side: Side, gamma: Float64Array, goal: Goal): OptimisedLevel[] => {
    const suppressed = goal.suppress.map((id) => receiverOf(scenario, id));
    const leaksW =
      suppressed.length === 0
        ? []
        : cellSignals(team, scenario, surface, side, transmitterOf(scenario, goal.source), suppressed).map((h) =>
            leakW(h, gamma, scenario),
          );
    const ids = [...goal.maximize, ...goal.suppress];
    const [beforeRows, focusedRows] = [before(goal, ids), goal.maximize.length > 0 ? focused(goal, ids) : null];
    return after(goal, ids).map(({ receiver, totalW }, index) => ({
      receiver,
      role: index < goal.maximize.length ? 'served' : 'suppressed',
      transmitter: transmitterOf(scenario, goal.source).id,
      beforeW: at(beforeRows, index).totalW,
      focusedW: focusedRows && at(focusedRows, index).totalW,
      afterW: totalW,
      ...(index >= goal.maximize.length && { withErrorsW: totalW + at(leaksW, index - goal.maximize.length) }),
    }));
  };
  // Of what the surfaces give to the served receiver that needs them most.
  const servedRatio = (goal: Goal): number => {
    const [rows, idealRows] = [after(goal, goal.maximize), ideal(goal, goal.maximize)];
    const weakest = indexOfHighest(rows.length, (index) =>
      at(idealRows, index).surfaceW > 0 ? at(rows, index).surfaceW / at(rows, index).totalW : -Infinity,
    );
    return rows.length > 0 ? at(rows, weakest).surfaceW / at(idealRows, weakest).surfaceW : NaN;
  };

  return scenario.surfaces.map((surface, index) => {
    const gammaOn = (side: Side): Float64Array => gammaOf(at(settings, index)[side], surface, scenario.frequencyHz);
    const stateLoss = (surface.cell ? setSides(surface) : []).flatMap((side): StateLoss[] => {
      const [goal] = goalsOf(modesOn(surface, side));
      const ratio = goal ? servedRatio(goal) : beamRatio(team, scenario, surface, side, gammaOn(side));
      return Number.isFinite(ratio) ? [{ side, ratio }] : [];
    });
    const optimised = setSides(surface).flatMap((side) =>
      goalsOf(modesOn(surface, side)).flatMap((goal) => levelsOf(surface, side, gammaOn(side), goal)),
    );
    return { ...(stateLoss.length > 0 && { stateLoss }), ...(optimised.length > 0 && { optimised }) };
  });
}
