// What the optimiser gained, from links of the scenario with its optimised modes replaced.

import { modesOn, setSides } from '../../src-shared/cells/sides.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { radians, wavelengthAt } from '../../src-shared/math/units.ts';
import { PHASE_ERROR_DEG } from '../../src-shared/results/audit.ts';
import type { LinkRow, OptimisedLevel } from '../../src-shared/results/types.ts';
import { receiverOf, transmitterOf } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Mode, Surface } from '../../src-shared/scenario/surface.ts';
import { cellSignals } from '../cells/channel.ts';
import { linkRows } from '../cells/receive.ts';
import { gammaOf, type Settings } from '../cells/setting.ts';
import { setCells } from '../cells/settings.ts';
import type { Team } from '../parallel/team.ts';
import { receivedPowerW } from '../physics/reception.ts';
import { type Goal, goalsOf } from './surfaces.ts';

/** The links of a goal's receivers, the served ones first. Without settings, the cells are set when first needed. */
export function goalLinks(team: Team, scenario: Scenario, given?: Settings): (goal: Goal) => LinkRow[] {
  let settings = given;
  return ({ source, maximize, suppress }) => {
    const receivers = [...maximize, ...suppress].map((id) => receiverOf(scenario, id));
    return linkRows(
      team,
      scenario,
      (settings ??= setCells(team, scenario)),
      transmitterOf(scenario, source),
      receivers,
    );
  };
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
  const after = goalLinks(team, scenario, settings);
  const before = goalLinks(team, withModes(scenario, mirror));
  const focused = goalLinks(team, withModes(scenario, focus));

  return scenario.surfaces.map((surface, surfaceIndex) =>
    setSides(surface).flatMap((side) =>
      goalsOf(modesOn(surface, side)).flatMap((goal) => {
        const transmitter = transmitterOf(scenario, goal.source);
        const served = goal.maximize.length;
        const gamma = gammaOf(at(settings, surfaceIndex)[side], surface, scenario.frequencyHz);
        const suppressed = goal.suppress.map((id) => receiverOf(scenario, id));
        const leaksW = cellSignals(team, scenario, surface, side, transmitter, suppressed).map((h) =>
          leakW(h, gamma, scenario),
        );
        const [beforeRows, focusedRows] = [before(goal), served > 0 ? focused(goal) : null];
        return after(goal).map(({ receiver, totalW }, index): OptimisedLevel => ({
          receiver,
          role: index < served ? 'served' : 'suppressed',
          transmitter: transmitter.id,
          beforeW: at(beforeRows, index).totalW,
          focusedW: focusedRows && at(focusedRows, index).totalW,
          afterW: totalW,
          ...(index >= served && { withErrorsW: totalW + at(leaksW, index - served) }),
        }));
      }),
    ),
  );
}
