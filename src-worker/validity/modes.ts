import { modesOn, panelFacing, sideOf } from '../../src-shared/cells/sides.ts';
import { statesAt } from '../../src-shared/cells/states.ts';
import { formatNumber, formatSi, quoted } from '../../src-shared/format.ts';
import { isInFront, localDirection, panelOf, toLocal } from '../../src-shared/geometry/panel.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import { receiverOf } from '../../src-shared/scenario/lookup.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Mode, Profile, Surface } from '../../src-shared/scenario/surface.ts';

function* wrongSide(scenario: Scenario, surface: Surface, mode: Mode, path: KeyPath): Iterable<Warning> {
  const { profile, through } = mode;
  const isReached = (pointM: [number, number, number]): boolean =>
    isInFront(toLocal(panelFacing(surface, sideOf(mode)), pointM)[2], wavelengthAt(scenario.frequencyHz));
  const subject = `Surface ${quoted(surface.id)}`;
  const where = `${through ? 'in front of' : 'behind'} itself, or in its own plane`;
  const cure = through
    ? 'The mode has through set, so it leaves from the back'
    : 'Unless the mode has through set, it leaves from the front';
  if ('toward' in profile && localDirection(panelOf(surface), profile.toward)[2] * (through ? -1 : 1) < 1e-9)
    yield { message: `${subject} aims ${where}. ${cure}, mirrored.`, path: [...path, 'toward'] };
  if (profile.type === 'focus' && !isReached(profile.point))
    yield { message: `${subject} focuses ${where}. ${cure}, mirrored.`, path: [...path, 'point'] };
  if (profile.type !== 'optimize') return;
  for (const key of ['maximize', 'suppress'] as const)
    for (const id of profile[key].filter((each) => !isReached(receiverOf(scenario, each).position)))
      yield {
        message: `${subject} is optimised for ${quoted(id)}, which lies ${where}. ${cure}.`,
        path: [...path, key],
      };
}

/** The margin is for values that were rounded on their way through a file. */
const PASSIVE = 1 + 1e-6;

export function asksForGain(profile: Profile): boolean {
  if (profile.type !== 'matrix') return false;
  const { values, imaginary } = profile.content ?? {};
  if (values && imaginary) return values.some((re, cell) => re ** 2 + imaginary[cell]! ** 2 > PASSIVE ** 2);
  return profile.magnitude?.some((row) => row.some((magnitude) => magnitude > PASSIVE)) ?? false;
}

function* unmetWishes(surface: Surface, mode: Mode, path: KeyPath): Iterable<Warning> {
  const { profile } = mode;
  const subject = `Surface ${quoted(surface.id)}`;
  const isAlone = modesOn(surface, sideOf(mode)).length === 1;
  if (profile.type === 'optimize' && surface.cell && !isAlone) {
    yield {
      message: `${subject} shares its discrete cells between an optimised mode and others, so their sum is rounded afterwards, which fills in nulls. Name all receivers and interferers in one mode.`,
      path,
    };
  }
  if (profile.type !== 'matrix') return;
  if (!isAlone && (profile.states || profile.values === 'states')) {
    yield {
      message: `${subject} shares its discrete cells between a matrix of states and other modes, so their sum is rounded afterwards, and the cells do not take the given states. Remove the other modes.`,
      path,
    };
  }
  const key = profile.magnitude ? 'magnitude' : 'file';
  if (surface.cell && isAlone && profile.magnitude) {
    const cause =
      'phaseBits' in surface.cell
        ? 'phaseBits, whose states all have magnitude 1'
        : 'states with magnitudes of their own';
    yield { message: `${subject} has ${cause}, so the matrix's magnitudes are lost.`, path: [...path, key] };
  } else if (!surface.cell && asksForGain(profile)) {
    yield { message: `${subject} has a magnitude above 1, which a passive cell cannot give.`, path: [...path, key] };
  }
}

export function* activeStates({ frequencyHz }: Scenario, { id, cell }: Surface, path: KeyPath = []): Iterable<Warning> {
  if (!cell || 'phaseBits' in cell) return;
  for (const [index, { magnitude }] of statesAt(cell, frequencyHz).entries()) {
    if (magnitude <= PASSIVE) continue;
    const isMeasured = 'file' in (cell.states[index] ?? {});
    yield {
      message:
        `Surface ${quoted(id)} has a magnitude above 1 in state ${index}${isMeasured ? `, ${formatNumber(magnitude, 5)} at ${formatSi(frequencyHz, 'Hz')}` : ''}, which a passive cell cannot give.` +
        (isMeasured ? " Check the file's calibration, and its metal reference." : ''),
      path: [...path, 'cell', 'states', index],
    };
  }
}

/** S11, S22 and so on. */
const REFLECTION = /^s(\d+)[,_]?\1$/i;

function* reflectionsPassedThrough(surface: Surface, path: KeyPath): Iterable<Warning> {
  const { id, cell } = surface;
  if (!cell || 'phaseBits' in cell || modesOn(surface, 'back').length === 0) return;
  const index = cell.states.findIndex((state) => 'file' in state && REFLECTION.test(state.parameter));
  if (index < 0) return;
  yield {
    message: `Surface ${quoted(id)} has a mode that passes through, but its state ${index} is a file's reflection. Set each state's parameter to "S21".`,
    path: [...path, 'cell', 'states', index, 'parameter'],
  };
}

/** Settings that cannot do what they ask for. */
export function* modeWarnings(scenario: Scenario, surface: Surface): Iterable<Warning> {
  const surfacePath = ['surfaces', scenario.surfaces.indexOf(surface)];
  yield* activeStates(scenario, surface, surfacePath);
  yield* reflectionsPassedThrough(surface, surfacePath);
  for (const [index, mode] of surface.modes.entries()) {
    if (mode.share === 0) continue;
    const path = [...surfacePath, 'modes', index, 'profile'];
    yield* wrongSide(scenario, surface, mode, path);
    yield* unmetWishes(surface, mode, path);
  }
}
