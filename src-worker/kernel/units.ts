// How values are scaled on their way into the kernel's float32, and back.

import { cellAreaM2 } from '../../src-shared/geometry/panel.ts';
import type { Aperture } from '../physics/aperture.ts';

/** A cell this much weaker than the strongest is dropped, since subnormal float32 products are slow. */
const NEGLIGIBLE = 1e-20;

export const flushed = (value: number): number => (Math.abs(value) < NEGLIGIBLE ? 0 : value);

function largestIn(values: Float64Array): number {
  let largest = 1e-300;
  for (let index = 0; index < values.length; index++) {
    const size = Math.abs(values[index]!);
    if (size > largest) largest = size;
  }
  return largest;
}

const largestOf = new WeakMap<Float64Array, number>();

/** Cells go to the kernel divided by this, so that no source is too weak or too strong for float32. */
export function scaleOf(values: Float64Array): number {
  let largest = largestOf.get(values);
  if (largest === undefined) {
    largest = largestIn(values);
    largestOf.set(values, largest);
  }
  return largest;
}

/** What turns the kernel's sums into fields, but for a factor j. It leaves out ΔS/λ, and has r in half wavelengths. */
export function kernelUnitsOf({ panel, wavelengthM, fieldVPerM, diffuseV2 }: Aperture): {
  voltsPerMetre: number;
  diffuseV2: number;
} {
  const perMetre = 2 / wavelengthM;
  return {
    voltsPerMetre: (scaleOf(fieldVPerM) * perMetre * cellAreaM2(panel)) / wavelengthM,
    diffuseV2: diffuseV2 ? scaleOf(diffuseV2) * perMetre ** 2 : 0,
  };
}
