// A panel's path is longer than the direct one, so over a band the two add and cancel by turns. Frequencies that are
// too far apart for that ripple draw a curve that may look smooth, and is wrong.

import { least, max, pairs } from 'd3-array';
import { formatSi, quoted } from '../format.ts';
import { SPEED_OF_LIGHT_M_PER_S } from '../math/constants.ts';
import { levelDb } from '../math/units.ts';
import { distance, dot, subtract, unit, type Vec3 } from '../math/vector.ts';
import type { LinkRow } from '../results/types.ts';
import type { Transmitter } from '../scenario/devices.ts';
import { receiverOf } from '../scenario/lookup.ts';
import type { Scenario } from '../scenario/schema.ts';

/** With fewer, a band's edges are misplaced. */
export const LEAST_STEPS_A_RIPPLE = 4;
/** A path this much weaker than the other moves the total by under 1 dB. */
const NEGLIGIBLE_DB = 20;

/** c over the longest detour by a panel's centre. Infinite where there is none. */
export function ripplePeriodHz({ surfaces }: Scenario, transmitter: Transmitter, receiverM: Vec3): number {
  const laterM = (pointM: Vec3): number =>
    transmitter.type === 'antenna'
      ? distance(pointM, transmitter.position) - distance(receiverM, transmitter.position)
      : dot(subtract(receiverM, pointM), unit(transmitter.from));
  const detoursM = surfaces.map(({ center }) => laterM(center) + distance(center, receiverM));
  return SPEED_OF_LIGHT_M_PER_S / Math.max(0, ...detoursM);
}

/** What is wrong with these frequencies for a link that has `rows` at the design frequency, after the study's name. */
export function rippleFault(
  scenario: Scenario,
  transmitter: Transmitter,
  rows: readonly LinkRow[],
  frequenciesHz: readonly number[],
): string | undefined {
  const ripples = rows
    .filter(({ surfaceW, directW }) => Math.abs(levelDb(surfaceW / directW)) < NEGLIGIBLE_DB)
    .map(({ receiver }) => ({
      receiver,
      periodHz: ripplePeriodHz(scenario, transmitter, receiverOf(scenario, receiver).position),
    }));
  const finest = least(ripples, ({ periodHz }) => periodHz);
  const stepHz =
    max(
      pairs(
        frequenciesHz.toSorted((a, b) => a - b),
        (below, above) => above - below,
      ),
    ) ?? 0;
  if (!finest || stepHz * LEAST_STEPS_A_RIPPLE <= finest.periodHz) return undefined;
  const hertz = (frequencyHz: number): string => formatSi(frequencyHz, 'Hz', 3);
  return (
    `has steps of ${hertz(stepHz)}, but at ${quoted(finest.receiver)} the direct path and the panel's add and cancel every ${hertz(finest.periodHz)}. ` +
    `Each step is right, but the curve of the total between them and its bandwidth are not. Use steps under ${hertz(finest.periodHz / LEAST_STEPS_A_RIPPLE)}.`
  );
}
