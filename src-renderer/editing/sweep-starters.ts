import { SPEED_OF_LIGHT_M_PER_S } from '../../src-shared/math/constants.ts';
import { clamp } from '../../src-shared/math/vector.ts';
import { canSweep, frequenciesAround, placeOf, startingValues, sweepableStudies, sweepKeys } from '../sweep/drafts.ts';
import type { Starters } from './stage.ts';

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
    const wanted = frequenciesAround(frequencyHz, reachHz, 50, bandHz);
    return { study: study?.id ?? '', frequenciesHz: startingValues(draft, place ? [place] : [], study, { wanted }) };
  },
};
