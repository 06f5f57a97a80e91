import { checkDevices } from './devices.ts';
import { checkIds } from './ids.ts';
import type { Check } from './parts.ts';
import { checkSite } from './site.ts';
import { checkSizes } from './sizes.ts';
import { checkStudies } from './studies.ts';
import { checkSurfaces } from './surfaces.ts';

/** All but that of the sweeps, which runs these on their steps. */
export const CHECKS: Check[] = [checkSizes, checkIds, checkDevices, checkSurfaces, checkSite, checkStudies];
