// What discrete cells cost against continuous ones. The ratios are of power, and NaN where there is no beam to compare.

import { modesOn, setSides, type Side } from '../../src-shared/cells/sides.ts';
import { type Panel, panelOf } from '../../src-shared/geometry/panel.ts';
import { at, indexOfHighest } from '../../src-shared/math/arrays.ts';
import type { LinkRow, StateLoss } from '../../src-shared/results/types.ts';
import { transmitterOf } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Radiation, Surface } from '../../src-shared/scenario/surface.ts';
import { goalLinks } from '../optimiser/levels.ts';
import { addSignals } from '../optimiser/problem.ts';
import { goalsOf } from '../optimiser/surfaces.ts';
import { defineJob } from '../parallel/job.ts';
import { sharedFloat64, totalsOfChunks } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import { FLUX, VALUES_PER_COUPLING } from '../physics/coupling.ts';
import { cellSignals } from './channel.ts';
import { cellChunkCount, cellRange } from './chunks.ts';
import { couplingsOf, type End, transmitterEnd } from './couple.ts';
import { listedStates, sumProfiles } from './profiles.ts';
import { gammaOf, type Settings } from './setting.ts';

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
  const source = transmitterEnd(
    team,
    scenario,
    transmitterOf(scenario, 'source' in profile ? profile.source : undefined),
    panel,
  );
  const [wanted, partials] = [sumProfiles(team, scenario, surface, side), sharedFloat64(3 * cellChunkCount(panel))];
  team.forEachChunk(
    overlapJob,
    { radiation: surface.radiation, panel, source, wanted, actual, partials },
    cellChunkCount(panel),
  );
  const totals = totalsOfChunks(partials, 3);
  return { ratio: (at(totals, 0) ** 2 + at(totals, 1) ** 2) / at(totals, 2) ** 2 };
}

/** A matrix of states does not say what it was meant for, so it is held to the receiver that it suits best: |Σ h·s|²/(Σ|h|)². */
function atBestReceiver(team: Team, scenario: Scenario, surface: Surface, side: Side, actual: Float64Array): Loss {
  const losses = scenario.receivers.map((receiver) => {
    const h = at(cellSignals(team, scenario, surface, side, transmitterOf(scenario), [receiver]), 0);
    const signal = new Float64Array(2);
    addSignals(signal, [h], actual);
    let reach = 0;
    for (let re = 0; re < h.length; re += 2) reach += Math.sqrt(h[re]! ** 2 + h[re + 1]! ** 2);
    return { ratio: (Math.hypot(...signal) / reach) ** 2, receiver: receiver.id };
  });
  return losses[indexOfHighest(losses.length, (index) => at(losses, index).ratio)] ?? { ratio: NaN };
}

/** Of what the surfaces give to the served receiver that needs them most. */
function atNeediestReceiver(rows: LinkRow[], idealRows: LinkRow[]): Loss {
  const index = indexOfHighest(rows.length, (each) => at(rows, each).surfaceW / at(rows, each).totalW);
  const row = rows[index];
  return row ? { ratio: row.surfaceW / at(idealRows, index).surfaceW, receiver: row.receiver } : { ratio: NaN };
}

/** For each surface; empty where its cells are continuous. */
export function stateLosses(team: Team, scenario: Scenario, settings: Settings): StateLoss[][] {
  const continuous = (surface: Surface): Surface =>
    goalsOf(surface.modes).length > 0 && !surface.modes.some(({ profile }) => listedStates(profile))
      ? { ...surface, cell: undefined }
      : surface;
  const real = goalLinks(team, scenario, settings);
  const ideal = goalLinks(team, { ...scenario, surfaces: scenario.surfaces.map(continuous) });

  const lossOf = (surface: Surface, side: Side, index: number): Loss => {
    const modes = modesOn(surface, side);
    const [goal] = goalsOf(modes);
    if (goal)
      return continuous(surface).cell || goal.maximize.length === 0
        ? { ratio: NaN }
        : atNeediestReceiver(real(goal).slice(0, goal.maximize.length), ideal(goal));
    const compare = modes.some(({ profile }) => listedStates(profile)) ? atBestReceiver : inWantedBeam;
    return compare(team, scenario, surface, side, gammaOf(at(settings, index)[side], surface, scenario.frequencyHz));
  };
  return scenario.surfaces.map((surface, index) =>
    (surface.cell ? setSides(surface) : [])
      .map((side) => ({ side, ...lossOf(surface, side, index) }))
      .filter(({ ratio }) => Number.isFinite(ratio)),
  );
}
