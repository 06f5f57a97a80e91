// From a scenario's `optimize` modes to the optimiser's problems, and back to settings.

import { modesOn, setSides, shareOf, type Side } from '../../src-shared/cells/sides.ts';
import { stateValues } from '../../src-shared/cells/states.ts';
import { panelOf } from '../../src-shared/geometry/panel.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { receiverOf, transmitterOf } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Mode, Profile, Surface } from '../../src-shared/scenario/surface.ts';
import { cellSignals, fixedSignals } from '../cells/channel.ts';
import { nearestStates } from '../cells/profiles.ts';
import { gammaOf, type Settings, type SurfaceSettings } from '../cells/setting.ts';
import type { Team } from '../parallel/team.ts';
import { plus } from '../physics/complex.ts';
import { optimise } from './optimise.ts';
import type { Choice, Group } from './problem.ts';

export type Goal = Extract<Profile, { type: 'optimize' }>;

export const goalsOf = (modes: readonly Mode[]): Goal[] =>
  modes.flatMap(({ share, profile }) => (share > 0 && profile.type === 'optimize' ? [profile] : []));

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
  const { maximize, suppress, source } = at(slots, 0).goal;
  const receivers = [...maximize, ...suppress].map((id) => receiverOf(scenario, id));
  const transmitter = transmitterOf(scenario, source);
  const [fixing, searching, ...steps] = team.split([1, 8, ...slots.map(() => 1)]);
  for (const slot of slots) apply(slot, scenario, -1);

  const { bySurfaces, byOthers } = fixedSignals(fixing, scenario, settings, transmitter, receivers);
  const fixed = Float64Array.from(bySurfaces.flatMap((signal, index) => plus(signal, at(byOthers, index))));
  const groups = slots.map(({ surface, side, amplitude }, index): Group => {
    const signals = cellSignals(at(steps, index), scenario, surface, side, transmitter, receivers);
    if (amplitude < 1) for (const h of signals) h.set(h.map((part) => amplitude * part));
    const cell = amplitude === 1 ? surface.cell : undefined;
    return {
      signals,
      values: cell ? stateValues(cell, scenario.frequencyHz) : null,
      isEven: cell !== undefined && 'phaseBits' in cell,
    };
  });
  const choices = optimise(searching, { groups, fixed, servedCount: maximize.length });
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
    JSON.stringify([transmitterOf(scenario, goal.source).id, goal.maximize.toSorted(), goal.suppress.toSorted()]);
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
