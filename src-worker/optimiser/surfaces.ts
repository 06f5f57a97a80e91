// From a scenario's `optimize` modes to the optimiser's problems, and back to settings.

import { modesOn, setSides, shareOf, type Side } from '../../src-shared/cells/sides.ts';
import { panelOf } from '../../src-shared/geometry/panel.ts';
import { at } from '../../src-shared/math/arrays.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { cellSignals, fixedSignals } from '../cells/channel.ts';
import { nearestStates, optionsOf } from '../cells/profiles.ts';
import { gammaOf, type Settings, type SurfaceSettings } from '../cells/setting.ts';
import type { Team } from '../parallel/team.ts';
import { plus } from '../physics/complex.ts';
import { aimsOf, type Goal } from './goal.ts';
import { optimise } from './optimise.ts';
import type { Choice, Group } from './problem.ts';

/** One optimised mode. */
interface Slot {
  goal: Goal;
  surface: Surface;
  side: Side;
  /** The settings of its surface, in which this side's Γ is the sum of the modes chosen so far. */
  settings: SurfaceSettings;
  /** √ of its share of the side. At 1 it has the side to itself, and chooses among the states directly. */
  amplitude: number;
  choice?: Choice;
}

const slotsOf = (scenario: Scenario, settings: Settings): Slot[] =>
  scenario.surfaces.flatMap((surface, index) =>
    setSides(surface).flatMap((side) => {
      const modes = modesOn(surface, side);
      return modes.flatMap(({ profile, share }) =>
        profile.type === 'optimize'
          ? [
              {
                goal: profile,
                surface,
                side,
                settings: at(settings, index),
                amplitude: Math.sqrt(share / shareOf(modes)),
              },
            ]
          : [],
      );
    }),
  );

const sumOf = ({ settings, side, surface }: Slot, { frequencyHz }: Scenario): Float64Array =>
  gammaOf(settings[side], surface, frequencyHz);

/** Adds a slot's choice to its side's Γ, or takes it away. */
function apply(slot: Slot, scenario: Scenario, sign: 1 | -1): void {
  const [total, own] = [sumOf(slot, scenario), slot.choice?.gamma ?? []];
  for (let part = 0; part < own.length; part++) total[part]! += sign * slot.amplitude * own[part]!;
}

function optimiseTogether(team: Team, scenario: Scenario, settings: Settings, slots: Slot[]): void {
  const { goal } = at(slots, 0);
  const aims = aimsOf(scenario, goal);
  const [tracing, searching] = team.split([0, 1]);
  for (const slot of slots) apply(slot, scenario, -1);

  const fixed = Float64Array.from(
    aims.flatMap(({ transmitter, receivers }) => {
      const { bySurfaces, byOthers } = fixedSignals(tracing, scenario, settings, transmitter, receivers);
      return bySurfaces.flatMap((signal, index) => plus(signal, at(byOthers, index)));
    }),
  );
  const groups = slots.map(({ surface, side, amplitude }): Group => {
    const signals = aims.flatMap(({ transmitter, receivers }) =>
      cellSignals(tracing, scenario, surface, side, transmitter, receivers),
    );
    if (amplitude < 1) for (const h of signals) h.set(h.map((part) => amplitude * part));
    if (amplitude === 1 && surface.cell) return { signals, ...optionsOf(surface.cell, scenario.frequencyHz) };
    return { signals, values: null, isEven: false };
  });
  const choices = optimise(searching, { groups, fixed, servedCount: goal.maximize.length });
  for (const [index, slot] of slots.entries()) {
    slot.choice = at(choices, index);
    apply(slot, scenario, 1);
  }
}

/**
 * Completes settings in which each optimised side holds the sum of its other modes. Modes with the same goal are
 * optimised as one panel. Those with different goals take turns, twice, so that each sees what the others send.
 */
export function optimiseSurfaces(team: Team, scenario: Scenario, settings: Settings): Settings {
  const slots = slotsOf(scenario, settings);
  const keyOf = ({ goal }: Slot): string =>
    JSON.stringify(
      aimsOf(scenario, goal).map(({ role, transmitter, receivers }) => [
        role,
        transmitter.id,
        receivers.map(({ id }) => id).sort(),
      ]),
    );
  const parties = [...Map.groupBy(slots, keyOf).values()];
  const turns = parties.length > 1 ? [...parties, ...parties] : parties;
  const [rounding, ...steps] = team.split([0, ...turns.map(() => 1)]);
  for (const [index, party] of turns.entries()) optimiseTogether(at(steps, index), scenario, settings, party);

  for (const slot of slots) {
    const { surface, side, amplitude, choice } = slot;
    if (!surface.cell || !choice || 'states' in (slot.settings[side] ?? {})) continue;
    const states =
      amplitude === 1
        ? choice.states
        : nearestStates(rounding, panelOf(surface), sumOf(slot, scenario), surface.cell, scenario.frequencyHz);
    slot.settings[side] = { states };
  }
  return settings;
}
