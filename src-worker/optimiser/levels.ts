// What the optimiser gained, from links of the scenario with its optimised modes replaced.

import { modesOn, setSides, type Side } from '../../src-shared/cells/sides.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { radians, wavelengthAt } from '../../src-shared/math/units.ts';
import { PHASE_ERROR_DEG } from '../../src-shared/results/audit.ts';
import type { OptimisedLevel } from '../../src-shared/results/types.ts';
import { receiverOf } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Mode, Surface } from '../../src-shared/scenario/surface.ts';
import { cellSignals } from '../cells/channel.ts';
import { linkRows } from '../cells/link.ts';
import { setCells } from '../cells/set-cells.ts';
import { gammaOf, type Settings } from '../cells/setting.ts';
import type { Team } from '../parallel/team.ts';
import { receivedPowerW } from '../physics/reception.ts';
import { type Aim, aimsOf, type Goal, goalsOf } from './goal.ts';

/** The total powers of an aim's links. Without settings, the cells are set when first needed. */
function powersIn(team: Team, scenario: Scenario, given?: Settings): (aim: Aim) => number[] {
  let settings = given;
  return ({ transmitter, receivers }) =>
    linkRows(team, scenario, (settings ??= setCells(team, scenario)), transmitter, receivers).map((row) => row.totalW);
}

function withModes(scenario: Scenario, replace: (goal: Goal, mode: Mode) => Mode[]): Scenario {
  const modesOf = ({ modes }: Surface): Mode[] =>
    modes.flatMap((mode) => (mode.profile.type === 'optimize' ? replace(mode.profile, mode) : [mode]));
  return { ...scenario, surfaces: scenario.surfaces.map((surface) => ({ ...surface, modes: modesOf(surface) })) };
}

/** Independent phase errors of σ scatter 1 − e^{−σ²} of each cell's power, which then adds in watts. */
function leakW(h: Float64Array, gamma: Float64Array, { frequencyHz }: Scenario): number {
  let squares = 0;
  for (let re = 0; re < h.length; re += 2)
    squares += (h[re]! ** 2 + h[re + 1]! ** 2) * (gamma[re]! ** 2 + gamma[re + 1]! ** 2);
  return receivedPowerW(-Math.expm1(-(radians(PHASE_ERROR_DEG) ** 2)) * squares, wavelengthAt(frequencyHz));
}

/** For each surface; empty where it has no optimised mode. */
export function optimisedLevels(team: Team, scenario: Scenario, settings: Settings): OptimisedLevel[][] {
  const mirror = (_: Goal, mode: Mode): Mode[] => [{ ...mode, profile: { type: 'uniform' } }];
  const focus = (goal: Goal, mode: Mode): Mode[] =>
    goal.maximize.length === 0
      ? mirror(goal, mode)
      : goal.maximize.map((id) => ({
          ...mode,
          share: mode.share / goal.maximize.length,
          profile: { type: 'focus', point: receiverOf(scenario, id).position, phaseDeg: 0, source: goal.source },
        }));
  const after = powersIn(team, scenario, settings);
  const before = powersIn(team, withModes(scenario, mirror));
  const focused = powersIn(team, withModes(scenario, focus));

  const levelsOf = (surface: Surface, side: Side, gamma: Float64Array, goal: Goal): OptimisedLevel[] =>
    aimsOf(scenario, goal).flatMap((aim) => {
      const { role, transmitter, receivers } = aim;
      const [beforeW, focusedW, afterW] = [before(aim), goal.maximize.length > 0 ? focused(aim) : null, after(aim)];
      const signals = role === 'suppressed' ? cellSignals(team, scenario, surface, side, transmitter, receivers) : null;
      return receivers.map(({ id }, index) => ({
        receiver: id,
        role,
        transmitter: transmitter.id,
        beforeW: at(beforeW, index),
        focusedW: focusedW && at(focusedW, index),
        afterW: at(afterW, index),
        ...(signals && { withErrorsW: at(afterW, index) + leakW(at(signals, index), gamma, scenario) }),
      }));
    });

  return scenario.surfaces.map((surface, index) =>
    setSides(surface).flatMap((side) =>
      goalsOf(modesOn(surface, side)).flatMap((goal) =>
        levelsOf(surface, side, gammaOf(at(settings, index)[side], surface, scenario.frequencyHz), goal),
      ),
    ),
  );
}
