import { cellOffsetM, localDirection, type Panel, worldVector } from '../../src-shared/geometry/panel.ts';
import { radians } from '../../src-shared/math/units.ts';
import { dot, subtract, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import type { Profile } from '../../src-shared/scenario/surface.ts';
import { extraPathOf, extraRangeM, travelDirection } from './source.ts';

export type ComputedProfile = Exclude<Profile, { type: 'matrix' | 'optimize' }>;

/** q ↦ (χ − χ₀)/β₀: the path difference that a cell makes up for. */
function pathToMakeUp(profile: ComputedProfile, panel: Panel, source: Transmitter): (offsetM: Vec3) => number {
  if (profile.type === 'uniform') return () => 0;
  const incomingM = extraPathOf(source, panel.centerM);
  if (profile.type === 'focus') {
    // ℓ(p) − ℓ(c) + |F − p| − |F − c|
    const fromFocusM = subtract(panel.centerM, profile.point);
    return (q) => incomingM(q) + extraRangeM(fromFocusM, q);
  }
  const d = worldVector(panel, localDirection(panel, profile.toward));
  // ℓ(p) − ℓ(c) − d·q
  if (profile.type === 'collimate') return (q) => incomingM(q) - dot(d, q);
  // (k_centre − d)·q
  const gradient = subtract(travelDirection(source, panel.centerM), d);
  return (q) => dot(gradient, q);
}

/** χ of each cell, for the wavelength that the panel is designed for. */
export function profilePhase(
  profile: ComputedProfile,
  panel: Panel,
  source: Transmitter,
  wavelengthM: number,
): (column: number, row: number) => number {
  const pathM = pathToMakeUp(profile, panel, source);
  const centreRad = radians(profile.phaseDeg ?? 180);
  const wavenumber = (2 * Math.PI) / wavelengthM;
  return (column, row) => centreRad + wavenumber * pathM(cellOffsetM(panel, column, row));
}
