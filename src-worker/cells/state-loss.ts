// What discrete cells cost against continuous ones. The ratios are of power, and NaN where there is no beam to compare.

import { modesOn, setSides, type Side } from '../../src-shared/cells/sides.ts';
import { type Panel, panelOf } from '../../src-shared/geometry/panel.ts';
import { at } from '../../src-shared/math/arrays.ts';
import type { StateLoss } from '../../src-shared/results/types.ts';
import type { Cell } from '../../src-shared/scenario/cell.ts';
import { transmitterOf } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Radiation, Surface } from '../../src-shared/scenario/surface.ts';
import { aimsOf, goalsOf } from '../optimiser/goal.ts';
import { optimise } from '../optimiser/optimise.ts';
import { signalsOf, sumsOfPowers } from '../optimiser/problem.ts';
import { defineJob } from '../parallel/job.ts';
import { sharedFloat64, totalsOfChunks } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import { FLUX, VALUES_PER_COUPLING } from '../physics/coupling.ts';
import { cellSignals } from './channel.ts';
import { cellChunkCount, cellRange } from './chunks.ts';
import { couplingsOf, type End, transmitterEnd } from './couple.ts';
import { listedStates, optionsOf, sourceOfProfile, sumProfiles } from './profiles.ts';
import { gammaOf, type SurfaceSettings } from './setting.ts';

type Loss = Omit<StateLoss, 'side'>;

interface OverlapInput {
  radiation: Radiation;
  panel: Panel;
  source: End;
  wanted: Float64Array;
  actual: Float64Array;
  partials: Float64Array;
}

/** Σ |E_i|·s·Γ* and Σ |E_i|·|Γ|²: the field in the wanted beam, with the states s and with Γ itself. */
const overlapJob = defineJob<OverlapInput>(
  'overlap',
  ({ radiation, panel, source, wanted, actual, partials }, chunk) => {
    const range = cellRange(panel, chunk);
    const incident = couplingsOf(source, range, radiation);
    let [re, im, ideal] = [0, 0, 0];
    for (let cell = range.first; cell < range.end; cell++) {
      const weight = Math.sqrt(incident[VALUES_PER_COUPLING * (cell - range.first) + FLUX]!);
      re += weight * (actual[2 * cell]! * wanted[2 * cell]! + actual[2 * cell + 1]! * wanted[2 * cell + 1]!);
      im += weight * (actual[2 * cell + 1]! * wanted[2 * cell]! - actual[2 * cell]! * wanted[2 * cell + 1]!);
      ideal += weight * (wanted[2 * cell]! ** 2 + wanted[2 * cell + 1]! ** 2);
    }
    partials.set([re, im, ideal], 3 * chunk);
  },
);

function inWantedBeam(team: Team, scenario: Scenario, surface: Surface, side: Side, actual: Float64Array): Loss {
  const { profile } = at(modesOn(surface, side), 0);
  const panel = panelOf(surface);
  const source = transmitterEnd(scenario, sourceOfProfile(scenario, profile), panel);
  const [wanted, partials] = [sumProfiles(team, scenario, surface, side), sharedFloat64(3 * cellChunkCount(panel))];
  team.forEachChunk(
    overlapJob,
    { radiation: surface.radiation, panel, source, wanted, actual, partials },
    cellChunkCount(panel),
  );
  const totals = totalsOfChunks(partials, 3);
  return { ratio: (at(totals, 0) ** 2 + at(totals, 1) ** 2) / at(totals, 2) ** 2 };
}

/**
 * An optimised panel also spends power on its other aims, and a matrix of states has no wanted beam. So these are
 * judged by the most that their states could give the first receiver that they reach: max |Σ h·s|²/(Σ|h|)².
 */
function atFirstReceiver(team: Team, scenario: Scenario, surface: Surface, cell: Cell, side: Side): Loss {
  const [goal] = goalsOf(modesOn(surface, side));
  const { transmitter, receivers } = goal
    ? at(aimsOf(scenario, goal), 0)
    : { ...scenario, transmitter: transmitterOf(scenario) };
  for (const receiver of receivers) {
    const signals = cellSignals(team, scenario, surface, side, transmitter, [receiver]);
    const groups = [{ signals, ...optionsOf(cell, scenario.frequencyHz) }];
    const problem = { groups, fixed: new Float64Array(2), servedCount: 1 };
    const reach = at(sumsOfPowers(problem, 1), 0);
    if (reach > 0)
      return {
        ratio: (Math.hypot(...signalsOf(problem, optimise(team, problem))) / reach) ** 2,
        receiver: receiver.id,
      };
  }
  return { ratio: NaN };
}

/** Empty where the surface's cells are continuous. */
export function stateLosses(team: Team, scenario: Scenario, surface: Surface, settings: SurfaceSettings): StateLoss[] {
  const { cell } = surface;
  if (!cell) return [];
  const lossOn = (side: Side): Loss =>
    modesOn(surface, side).some(({ profile }) => profile.type === 'optimize' || listedStates(profile))
      ? atFirstReceiver(team, scenario, surface, cell, side)
      : inWantedBeam(team, scenario, surface, side, gammaOf(settings[side], surface, scenario.frequencyHz));
  return setSides(surface)
    .map((side) => ({ side, ...lossOn(side) }))
    .filter(({ ratio }) => Number.isFinite(ratio));
}
