import { ticks } from 'd3-array';
import type { Draft } from '../../src-shared/api/project.ts';
import { SPEED_OF_LIGHT_M_PER_S } from '../../src-shared/math/constants.ts';
import { clamp } from '../../src-shared/math/vector.ts';
import { totalCellCount, transmitterOf } from '../../src-shared/scenario/lookup.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';
import { LEAST_STEPS_A_RIPPLE, ripplePeriodHz } from '../../src-shared/sweep/ripple.ts';
import { bandAround, canSweep, placeOf, startingValues, sweepableStudies, sweepKeys } from '../sweep/drafts.ts';
import type { Starters } from './stage.ts';

const BAND_STEPS = { least: 50, most: 400 };
/** Cells times steps: a larger panel starts with fewer steps, so that its preview comes quickly. */
const MOST_CELL_STEPS = 2e6;

/** Enough for the ripple between a link's direct path and its panel's, with room for rounding the step. */
function stepsOver(draft: Draft, study: Draft | undefined, rangeHz: number): number {
  const validation = study?.type === 'link' ? validateScenario({ ...draft, studies: [study] }) : undefined;
  if (!validation?.ok) return BAND_STEPS.least;
  const { scenario } = validation;
  const transmitter = transmitterOf(scenario, scenario.studies[0]?.transmitter);
  const periodHz = Math.min(
    ...scenario.receivers.map(({ position }) => ripplePeriodHz(scenario, transmitter, position)),
  );
  const steps = (2 * LEAST_STEPS_A_RIPPLE * rangeHz) / periodHz;
  return Math.max(
    BAND_STEPS.least,
    Math.min(steps, BAND_STEPS.most, MOST_CELL_STEPS / totalCellCount(scenario.surfaces)),
  );
}

export const SWEEP_STARTERS: Starters = {
  /** The panel's size, and both of its sides where it is square. */
  sweep({ panel }, draft, bandHz) {
    const [study] = sweepableStudies(draft);
    const sides = (panel.columns === panel.rows ? ['columns', 'rows'] : ['columns']).map((key) => ['surfaces', 0, key]);
    const paths = sides.filter((path) => canSweep(draft, study ?? {}, path));
    return sweepKeys(draft, study, paths.length > 0 ? paths : [['frequencyHz']], bandHz);
  },

  /** Wide enough for the band of a beam turned by 11°, which is 0.886·c/(L·sin θ). */
  frequencySweep({ sideM, wavelengthM }, draft, bandHz) {
    const [study] = sweepableStudies(draft);
    const frequencyHz =
      typeof draft.frequencyHz === 'number' ? draft.frequencyHz : SPEED_OF_LIGHT_M_PER_S / wavelengthM;
    const reachHz = frequencyHz * clamp((2.5 * wavelengthM) / sideM, 0.005, 0.3);
    const place = placeOf(draft, '/frequencyHz');
    const [fromHz, toHz] = bandAround(frequencyHz, reachHz, bandHz);
    const wanted = ticks(fromHz, toHz, stepsOver(draft, study, toHz - fromHz));
    return { study: study?.id ?? '', frequenciesHz: startingValues(draft, place ? [place] : [], study, { wanted }) };
  },
};
