// What the model leaves out, for each of its parts that a scenario uses.

import { plural } from '../../../src-shared/format.ts';
import type { Scenario } from '../../../src-shared/scenario/schema.ts';
import type { Site } from '../../../src-shared/scenario/site.ts';
import type { Headline } from '../../../src-shared/studies/presenter.ts';

const CELLS =
  'Each cell takes one of its states, whose Γ is the same at every angle of incidence and whatever its neighbours ' +
  'are set to. Real cells couple, and change with the angle, so the states hold best near the angle at which they ' +
  'were measured or simulated. Data from a file is interpolated in magnitude and phase, and never extrapolated.';

const THROUGH =
  'A mode that passes through leaves from the back of its panel, as the mirror image of the same beam reflected. ' +
  'Parasitic reflection and diffuse scattering stay in front.';

const OPTIMISER =
  'The optimiser knows every path exactly, at this one frequency. A null rests on waves that cancel, so on real ' +
  'hardware errors of phase and position fill it: read its depth as the best that is possible.';

const ANTENNAS =
  "An antenna's file holds two cuts. The gain in other directions is interpolated between them, and is least " +
  'certain in side lobes away from both. The file gives no phase.';

function describeRays({ maxReflections, diffraction }: Site): string {
  const reflections = maxReflections === 0 ? 'no reflection' : `up to ${plural(maxReflections, 'reflection')}`;
  return `Rays follow ${reflections}, and ${diffraction ? 'may bend around one edge' : 'bend around no edge'}.`;
}

function describeSites(sites: Site[]): string {
  const [rays = '', ...others] = new Set(sites.map(describeRays));
  return (
    `${others.length > 0 ? "Each scenario's inputs say how often its rays may be reflected, and whether they bend around edges." : rays} ` +
    'Rough faces scatter by the Effective Roughness model, and named materials follow ITU-R P.2040-3. Walls are flat ' +
    'and uniform, buildings opaque, and the ground level; there are no trees, vehicles or people. Deep in a shadow, ' +
    'paths that are left out may carry more than those that are counted. Fades move with errors of a fraction of a ' +
    'wavelength, so trust levels over an area more than those at one point.'
  );
}

export function partsValidity(scenarios: Scenario[]): Headline[] {
  const surfaces = scenarios.flatMap((scenario) => scenario.surfaces);
  const sites = scenarios.flatMap(({ site }) => site ?? []);
  const modes = surfaces.flatMap((surface) => surface.modes);
  const hasAntennaFile = scenarios
    .flatMap(({ transmitters, receivers }) => [...transmitters, ...receivers])
    .some((device) => 'antenna' in device && device.antenna.pattern === 'file');
  return [
    surfaces.some(({ cell }) => cell) && { label: 'Discrete cells', value: CELLS },
    modes.some(({ through }) => through) && { label: 'Panels that transmit', value: THROUGH },
    modes.some(({ profile }) => profile.type === 'optimize') && { label: 'Optimiser', value: OPTIMISER },
    hasAntennaFile && { label: 'Antenna files', value: ANTENNAS },
    sites.length > 0 && { label: 'Site', value: describeSites(sites) },
  ].filter((part) => !!part);
}
