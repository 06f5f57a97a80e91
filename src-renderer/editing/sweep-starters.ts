import { ticks } from 'd3-array';
import { SPEED_OF_LIGHT_M_PER_S } from '../../src-shared/math/constants.ts';
import { clamp } from '../../src-shared/math/vector.ts';
import { canSweep, placeOf, startingValues, sweepableStudies, sweepKeys } from '../sweep/drafts.ts';
import type { Starters } from './stage.ts';

export const SWEEP_STARTERS: Starters = {
  /** The panel's size, and both of its sides where it is square. */
  sweep({ panel }, draft) {
    const [study] = sweepableStudies(draft);
    const sides = (panel.columns === panel.rows ? ['columns', 'rows'] : ['columns']).map((key) => ['surfaces', 0, key]);
    const paths = sides.filter((path) => canSweep(draft, study ?? {}, path));
    return sweepKeys(draft, study, paths.length > 0 ? paths : [['frequencyHz']]);
  },

  /** Wide enough for the band of a beam turned by 11°, which is 0.886·c/(L·sin θ). */
  frequencySweep({ sideM, wavelengthM }, draft) {
    const [study] = sweepableStudies(draft);
    const frequencyHz = SPEED_OF_LIGHT_M_PER_S / wavelengthM;
    const reachHz = frequencyHz * clamp((2.5 * wavelengthM) / sideM, 0.005, 0.3);
    const place = placeOf(draft, '/frequencyHz');
    const wanted = ticks(frequencyHz - reachHz, frequencyHz + reachHz, 50);
    return { study: study?.id ?? '', frequenciesHz: startingValues(draft, place ? [place] : [], study, wanted) };
  },
};
