// What a reader needs beside a study's figures.

import type { StudyResult } from '../../../src-shared/results/types.ts';

const COVERAGE =
  'Grey is inside a building, and is left out of every share. Black has no modelled path, and counts as not covered. ' +
  'A point or receiver is helped from a gain of 3 dB.';

const REFOCUSED =
  'Refocused: the panels are set anew for each point, which is the most that they can give there. No single pattern ' +
  'gives all of it.';

const CHANNEL =
  'Rays are stems; diffuse tiles are summed in bins. Spreads weigh every path by its power P. An angle spread is the ' +
  "circular one, √(−2 ln R) with R = |Σ P·exp(jφ)| / Σ P. The sum of powers ignores phases, so it differs from a link's total.";

const HELD = 'The cells keep the settings that they have at the scenario’s frequency.';

const QUALITY = 'SINR counts the other transmitters as interference. The capacity is Shannon’s, B·log₂(1 + SINR).';

export function noteOn({ type, study, data }: StudyResult): string | undefined {
  if (type === 'coverage') return study.refocus ? `${COVERAGE} ${REFOCUSED}` : COVERAGE;
  if (type === 'link') return data.noise && QUALITY;
  if (type === 'frequencySweep') return HELD;
  return type === 'channel' ? CHANNEL : undefined;
}
