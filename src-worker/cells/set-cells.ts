import { modesOn, setSides, type Side } from '../../src-shared/cells/sides.ts';
import { panelOf } from '../../src-shared/geometry/panel.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { goalsOf, hasGoals } from '../optimiser/goal.ts';
import { optimiseSurfaces } from '../optimiser/surfaces.ts';
import { sharedUint16 } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import { listedStates, nearestStates, sumProfiles } from './profiles.ts';
import type { Setting, Settings, SurfaceSettings } from './setting.ts';

function setSide(team: Team, scenario: Scenario, surface: Surface, side: Side): Setting {
  const modes = modesOn(surface, side);
  const listed = modes.length === 1 ? listedStates(at(modes, 0).profile) : undefined;
  if (listed) {
    // As they stand: the state nearest to a weak one may be a stronger one.
    const states = sharedUint16(listed.length);
    states.set(listed);
    return { states };
  }
  const [summing, rounding] = team.split([2, 1]);
  const gamma = sumProfiles(summing, scenario, surface, side);
  if (!surface.cell || goalsOf(modes).length > 0) return { gamma };
  return { states: nearestStates(rounding, panelOf(surface), gamma, surface.cell, scenario.frequencyHz) };
}

/** Sets every cell of every surface, at the scenario's frequency. */
export function setCells(team: Team, scenario: Scenario): Settings {
  const { surfaces } = scenario;
  const isOptimised = hasGoals(scenario);
  const [fixed, optimising] = team.split([1, isOptimised ? 20 : 0]);
  const steps = fixed.split(surfaces.map(cellCount));
  const settings = surfaces.map((surface, index): SurfaceSettings => {
    const sides = setSides(surface);
    const sideSteps = at(steps, index).split(sides.map(() => 1));
    return Object.fromEntries(
      sides.map((side, place) => [side, setSide(at(sideSteps, place), scenario, surface, side)]),
    );
  });
  return isOptimised ? optimiseSurfaces(optimising, scenario, settings) : settings;
}
