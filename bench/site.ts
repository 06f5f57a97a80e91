// Coverage with two reflections, diffraction, diffuse scattering and a 64 × 64 panel, on two threads.

import type { Scenario } from '../src-shared/scenario/schema.ts';
import { coldSeconds } from './support/cold.ts';
import { district, streetCrossing } from './support/district.ts';
import { figure, peakMegabytes } from './support/figures.ts';

const PIXELS = 200;
/** Above every roof, so that it lights the whole district: the dearest place. */
const HIGH_MAST_M = 35;

const secondsFor = (scenario: Scenario): Promise<number> => coldSeconds('study', scenario, 2);

const crossing = streetCrossing(PIXELS);
const refocused = { ...crossing, studies: crossing.studies.map((study) => ({ ...study, refocus: true })) };
figure('The same panel and map in free space', await secondsFor({ ...crossing, site: undefined }), 's');
figure('Street crossing, 200 × 200 points', await secondsFor(crossing), 's', { under: 10 });
figure('Street crossing, refocused for each point', await secondsFor(refocused), 's');
figure('200 buildings, mast in the street', await secondsFor(district(200, PIXELS, 8)), 's', { under: 60 });
const small = await secondsFor(district(200, PIXELS, HIGH_MAST_M));
figure('200 buildings, mast above the roofs', small, 's', { under: 60 });
figure('Peak memory so far', peakMegabytes(), 'MB', { under: 1000 });
const large = await secondsFor(district(2000, PIXELS, HIGH_MAST_M));
figure('2,000 buildings', large, 's');
figure('2,000 buildings over 200', large / small, 'times', { under: 20 });
figure('5,000 buildings, 50 × 50 points', await secondsFor(district(5000, 50, HIGH_MAST_M)), 's');
figure('Peak memory of the process', peakMegabytes(), 'MB');
