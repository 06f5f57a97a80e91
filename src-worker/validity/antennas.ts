import { formatLength, quoted } from '../../src-shared/format.ts';
import { cellOffsetM, type Panel, rayMeetsPanel } from '../../src-shared/geometry/panel.ts';
import { radians } from '../../src-shared/math/units.ts';
import { add, dot, subtract, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import type { PlacedAntenna } from '../../src-shared/scenario/devices.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import { transport, verticalOf } from '../physics/polarization.ts';
import { leastValidRangeM, placeOf } from './nearness.ts';

const SAMPLES = 9;
const STEEP = Math.sin(radians(60));
const TWISTED = Math.cos(radians(30));

/** Whether an unaimed antenna's z axis goes through the panel, or so near that V turns over 30° from an aimed one's. */
function isNearPole(panel: Panel, positionM: Vec3): boolean {
  if ([1, -1].some((up) => rayMeetsPanel(panel, positionM, [0, 0, up], Infinity))) return true;
  const toCentre = unit(subtract(panel.centerM, positionM));
  for (let sample = 0; sample < SAMPLES ** 2; sample++) {
    const column = ((sample % SAMPLES) * (panel.columns - 1)) / (SAMPLES - 1);
    const row = (Math.floor(sample / SAMPLES) * (panel.rows - 1)) / (SAMPLES - 1);
    const k = unit(subtract(add(panel.centerM, cellOffsetM(panel, column, row)), positionM));
    if (Math.abs(k[2]) > STEEP && dot(verticalOf(k), transport(verticalOf(toCentre), toCentre, k)) < TWISTED)
      return true;
  }
  return false;
}

/** Of a transmitter or a receiver that faces a surface. `subject` begins the sentence. */
export function* antennaWarnings(
  device: PlacedAntenna,
  subject: string,
  path: KeyPath,
  surfaceId: string,
  panel: Panel,
  wavelengthM: number,
): Iterable<Warning> {
  const place = placeOf(panel, device.position, wavelengthM);
  if (place === 'tooNear') {
    yield {
      message: `${subject} is too near the cells of ${quoted(surfaceId)}. The model holds from ${formatLength(leastValidRangeM(panel, wavelengthM), 3)} outward.`,
      path: [...path, 'position'],
    };
  }
  const isUnaimed = device.antenna.pattern === 'isotropic' && !device.antenna.aimAt;
  if (place !== 'behind' && isUnaimed && isNearPole(panel, device.position)) {
    const side = device.position[2] > panel.centerM[2] ? 'above' : 'below';
    yield {
      message:
        `${subject} is not aimed, and is nearly straight ${side} the surface ${quoted(surfaceId)}. Its polarization turns ` +
        "from cell to cell there, which can cost over 20 dB. Aim its antenna at the surface's centre (aimAt).",
      path: [...path, 'antenna'],
    };
  }
}
