import { localVector, type Panel } from '../../src-shared/geometry/panel.ts';
import { powerShares } from '../../src-shared/scenario/budget.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { absSquared, type Complex, multiply, normSquared, polar } from './complex.ts';
import { captured } from './element.ts';
import type { Wave } from './source.ts';

export interface CellResponse {
  /** E_a along u and along v. */
  u: Complex;
  v: Complex;
  /** |E_i|²·cos θ_i */
  flux: number;
  /** |E_a|²/|E_t|² */
  powerGain: number;
}

export type CellModel = (wave: Wave, setting: Complex) => CellResponse;

const UNLIT: CellResponse = { u: [0, 0], v: [0, 0], flux: 0, powerGain: 0 };

/** Below this cos θ_i a wave runs along the surface, and only rounding would say from which side. */
export const GRAZING_COSINE = 1e-12;

function unitPair({ u, v }: NonNullable<Surface['polarization']>): { u: Complex; v: Complex } {
  const length = Math.hypot(...u, ...v);
  return { u: [u[0] / length, u[1] / length], v: [v[0] / length, v[1] / length] };
}

/** E_a = √m·Γ·E_t − R√ρ·E_t. With conversion to w, the first E_t becomes |E_t|·e^{j(phaseDeg − βℓ)}·w. */
export function cellModel(surface: Pick<Surface, 'budget' | 'radiation' | 'polarization'>, panel: Panel): CellModel {
  const shares = powerShares(surface.budget);
  const controlled = Math.sqrt(shares.reradiated);
  const parasitic = Math.sqrt(shares.specular);
  const converted = surface.polarization && unitPair(surface.polarization);

  return ({ k, amplitudeVPerM, phaseRad }, setting) => {
    const localK = localVector(panel, k);
    if (-localK[2] < GRAZING_COSINE) return UNLIT;
    const re = captured(surface.radiation, localVector(panel, amplitudeVPerM.re), localK);
    const im = captured(surface.radiation, localVector(panel, amplitudeVPerM.im), localK);
    const tangentialU: Complex = [re[0], im[0]];
    const tangentialV: Complex = [re[1], im[1]];
    const tangential = Math.sqrt(absSquared(tangentialU) + absSquared(tangentialV));
    if (tangential === 0) return UNLIT;

    const travel = polar(1, phaseRad);
    const aperture = (incoming: Complex, w: Complex | undefined): Complex => {
      const steered = multiply(setting, w ? [tangential * w[0], tangential * w[1]] : incoming);
      return multiply(travel, [
        controlled * steered[0] - parasitic * incoming[0],
        controlled * steered[1] - parasitic * incoming[1],
      ]);
    };
    const u = aperture(tangentialU, converted?.u);
    const v = aperture(tangentialV, converted?.v);
    const powerGain = (Math.sqrt(absSquared(u) + absSquared(v)) / tangential) ** 2;
    return { u, v, flux: normSquared(amplitudeVPerM) * -localK[2], powerGain };
  };
}
