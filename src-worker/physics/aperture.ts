import { cellAreaM2, type Panel, worldVector } from '../../src-shared/geometry/panel.ts';
import type { Vec3 } from '../../src-shared/math/vector.ts';
import type { Radiation } from '../../src-shared/scenario/surface.ts';
import { type ComplexVec3, scaleVector } from './complex.ts';
import { radiated } from './element.ts';

/** A lit surface: all that a solver needs to know of it. Arrays run row by row. */
export interface Aperture {
  panel: Panel;
  radiation: Radiation;
  wavelengthM: number;
  /** E_a of each cell: u re, u im, v re, v im. */
  fieldVPerM: Float64Array;
  /** S²ρ·|E_i|²·cos θ_i·ΔS/π of each cell, or null where nothing scatters. A cell adds this·cos θ_s/r² to |E_s|². */
  diffuseV2: Float64Array | null;
}

/** (jΔS/λ)·d × (E_a × n), or its reciprocal form, in the world frame: r·e^{jβr}·E for the aperture field at this index. */
export function radiatedVolts(
  aperture: Aperture,
  fields: Float64Array,
  index: number,
  localDirection: Vec3,
): ComplexVec3 {
  const { panel, radiation, wavelengthM } = aperture;
  const re = radiated(radiation, fields[4 * index]!, fields[4 * index + 2]!, localDirection);
  const im = radiated(radiation, fields[4 * index + 1]!, fields[4 * index + 3]!, localDirection);
  return scaleVector({ re: worldVector(panel, re), im: worldVector(panel, im) }, [0, cellAreaM2(panel) / wavelengthM]);
}
