import { cellUM, cellVM, localDirection, localVector, type Panel, toLocal } from '../../src-shared/geometry/panel.ts';
import { radians } from '../../src-shared/math/units.ts';
import { norm, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import type { Profile } from '../../src-shared/scenario/surface.ts';
import { travelDirection } from './source.ts';

export type ComputedProfile = Exclude<Profile, { type: 'matrix' | 'optimize' }>;

/** χ = centre + β₀·(slope·q + Σ (|F − q| − |F|)), over points F in the surface's frame. Every profile has this form. */
export interface PhaseLaw {
  centreRad: number;
  wavenumber: number;
  slopeU: number;
  slopeV: number;
  pointsM: Vec3[];
}

export function phaseLaw(
  profile: ComputedProfile,
  isThrough: boolean,
  panel: Panel,
  source: Transmitter,
  wavelengthM: number,
): PhaseLaw {
  const law: PhaseLaw = {
    centreRad: radians(profile.phaseDeg ?? (isThrough ? 0 : 180)),
    wavenumber: (2 * Math.PI) / wavelengthM,
    slopeU: 0,
    slopeV: 0,
    pointsM: [],
  };
  if (profile.type === 'uniform') return law;

  // ℓ(p) − ℓ(c), which a plain gradient takes as k_centre·q.
  if (source.type === 'antenna' && profile.type !== 'anomalous') law.pointsM.push(toLocal(panel, source.position));
  else [law.slopeU, law.slopeV] = localVector(panel, travelDirection(source, panel.centerM));

  if (profile.type === 'focus') return { ...law, pointsM: [...law.pointsM, toLocal(panel, profile.point)] };
  const d = localDirection(panel, profile.toward);
  return { ...law, slopeU: law.slopeU - d[0], slopeV: law.slopeV - d[1] };
}

/** χ of the cells from `first` on. */
export function writePhases(phasesRad: Float64Array, law: PhaseLaw, panel: Panel, first: number): void {
  const { centreRad, wavenumber, slopeU, slopeV, pointsM } = law;
  const rangesM = Float64Array.from(pointsM, norm);
  for (let index = 0; index < phasesRad.length; index++) {
    const uM = cellUM(panel, (first + index) % panel.columns);
    const vM = cellVM(panel, Math.floor((first + index) / panel.columns));
    let pathM = slopeU * uM + slopeV * vM;
    for (let point = 0; point < pointsM.length; point++) {
      // |F − q| − |F| = (|q|² − 2F·q)/(|F − q| + |F|), which stays exact however far F is.
      const at = pointsM[point]!;
      const bothM = Math.sqrt((at[0] - uM) ** 2 + (at[1] - vM) ** 2 + at[2] ** 2) + rangesM[point]!;
      if (bothM > 0) pathM += (uM * (uM - 2 * at[0]) + vM * (vM - 2 * at[1])) / bothM;
    }
    phasesRad[index] = centreRad + wavenumber * pathM;
  }
}
