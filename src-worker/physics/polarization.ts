import { radians } from '../../src-shared/math/units.ts';
import { add, addScaled, combine, cross, dot, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Polarization } from '../../src-shared/scenario/devices.ts';
import type { Complex, ComplexVec3 } from './complex.ts';

/** V = unit(z − (z·k)k), and world x where k is along z. */
export function verticalOf(k: Vec3): Vec3 {
  const level = Math.sqrt(k[0] * k[0] + k[1] * k[1]);
  return level < 1e-12 ? [1, 0, 0] : [(-k[2] * k[0]) / level, (-k[2] * k[1]) / level, level];
}

/** T(e, a→b) = e − (e·b)/(1 + a·b)·(a + b): the shortest rotation from a to b, applied to e, which is normal to a. */
export function transport(e: Vec3, from: Vec3, to: Vec3): Vec3 {
  const halfway = add(from, to);
  // 1 + a·b = |a + b|²/2 and e·b = e·(a + b), which stay exact as b nears −a. There, any half turn is shortest.
  const squared = dot(halfway, halfway);
  return squared < 1e-20 ? e : addScaled(e, halfway, (-2 * dot(e, halfway)) / squared);
}

/** ê = vertical·V + horizontal·H */
export interface JonesVector {
  vertical: number;
  horizontal: Complex;
}

export function jonesOf(polarization: Polarization = 'vertical'): JonesVector {
  switch (polarization) {
    case 'vertical':
      return { vertical: 1, horizontal: [0, 0] };
    case 'horizontal':
      return { vertical: 0, horizontal: [1, 0] };
    case 'rhcp':
      return { vertical: Math.SQRT1_2, horizontal: [0, -Math.SQRT1_2] };
    case 'lhcp':
      return { vertical: Math.SQRT1_2, horizontal: [0, Math.SQRT1_2] };
    default: {
      const slant = radians(polarization.slantDeg);
      return { vertical: Math.cos(slant), horizontal: [Math.sin(slant), 0] };
    }
  }
}

/** amplitude·ê for a wave along k, with H = k × V. */
export function polarized(jones: JonesVector, k: Vec3, vertical: Vec3, amplitude: number): ComplexVec3 {
  const horizontal = cross(k, vertical);
  return {
    re: combine(amplitude * jones.vertical, vertical, amplitude * jones.horizontal[0], horizontal),
    im: combine(0, vertical, amplitude * jones.horizontal[1], horizontal),
  };
}
