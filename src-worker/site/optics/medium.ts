// Fresnel's coefficients of a half-space and of a slab, after Recommendation ITU-R P.2040-3, section 2.2.

import { FREE_SPACE_IMPEDANCE_OHM } from '../../../src-shared/math/constants.ts';
import { wavelengthAt } from '../../../src-shared/math/units.ts';
import type { Finish, Material } from '../../../src-shared/scenario/site.ts';
import { MATERIALS } from '../../../src-shared/site/materials.ts';

/** A finish at one frequency. */
export interface Medium {
  /** The complex permittivity is η = permittivity − j·loss. A perfect conductor's loss is infinite. */
  permittivity: number;
  loss: number;
  /** βd of a slab, and 0 for a half-space. */
  thicknessRad: number;
  /** R = √(1 − S²) */
  smoothness: number;
  /** S² */
  scatteredShare: number;
  lobeExponent: number | undefined;
}

/** Twenty skin depths at 1 GHz. */
const OPAQUE_METAL_M = 1e-4;

function constantsOf(material: Material, frequencyHz: number): [permittivity: number, conductivitySPerM: number] {
  if (material === 'pec') return [1, Infinity];
  if (typeof material !== 'string') return [material.permittivity, material.conductivitySPerM];
  const { a, b, c, d } = MATERIALS[material];
  return [a * (frequencyHz / 1e9) ** b, c * (frequencyHz / 1e9) ** d];
}

export function mediumOf(finish: Finish & { thicknessM?: number }, frequencyHz: number): Medium {
  const { material, scattering, lobeExponent, thicknessM = 0 } = finish;
  const [permittivity, conductivitySPerM] = constantsOf(material, frequencyHz);
  const wavenumber = (2 * Math.PI) / wavelengthAt(frequencyHz);
  const isOpaque = material === 'pec' || (material === 'metal' && thicknessM >= OPAQUE_METAL_M);
  return {
    permittivity,
    loss: (conductivitySPerM * FREE_SPACE_IMPEDANCE_OHM) / wavenumber,
    thicknessRad: isOpaque ? 0 : wavenumber * thicknessM,
    smoothness: Math.sqrt(1 - scattering ** 2),
    scatteredShare: scattering ** 2,
    lobeExponent,
  };
}

/** Where each polarization's re and im stand in a pair of coefficients. */
export const TE = 0;
export const TM = 2;

const pair = new Float64Array(4);
/** √(η − sin²θ), with the wave dying away inside. */
const root = new Float64Array(2);

function putRatio(at: number, topRe: number, topIm: number, bottomRe: number, bottomIm: number): void {
  const inverse = 1 / (bottomRe * bottomRe + bottomIm * bottomIm);
  pair[at] = (topRe * bottomRe + topIm * bottomIm) * inverse;
  pair[at + 1] = (topIm * bottomRe - topRe * bottomIm) * inverse;
}

function fillHalfSpace({ permittivity, loss }: Medium, incidenceCosine: number): void {
  // A medium like air would give 0/0 at grazing.
  const cosine = Math.max(incidenceCosine, 1e-9);
  const real = permittivity - 1 + cosine * cosine;
  const rootRe = Math.sqrt((Math.sqrt(real * real + loss * loss) + real) / 2);
  const rootIm = -loss / (2 * rootRe);
  root[0] = rootRe;
  root[1] = rootIm;
  putRatio(TE, cosine - rootRe, -rootIm, cosine + rootRe, rootIm);
  const re = permittivity * cosine;
  const im = -loss * cosine;
  putRatio(TM, re - rootRe, im - rootIm, re + rootRe, im + rootIm);
}

/** With q = βd·√(η − sin²θ), Γ(1 − e^{−2jq}) or (1 − Γ²)e^{−jq} over 1 − Γ²e^{−2jq}. */
function fillSlab({ thicknessRad }: Medium, cosine: number, isThrough: boolean): void {
  const decay = Math.exp(thicknessRad * root[1]!);
  const delayRad = thicknessRad * root[0]!;
  const twiceRe = decay * decay * Math.cos(2 * delayRad);
  const twiceIm = -decay * decay * Math.sin(2 * delayRad);
  // The ray's own length already counts the slab as air.
  const lagRad = delayRad - thicknessRad * cosine;
  const factorRe = isThrough ? decay * Math.cos(lagRad) : 1 - twiceRe;
  const factorIm = isThrough ? -decay * Math.sin(lagRad) : -twiceIm;
  for (let at = TE; at <= TM; at += TM) {
    const squareRe = pair[at]! * pair[at]! - pair[at + 1]! * pair[at + 1]!;
    const squareIm = 2 * pair[at]! * pair[at + 1]!;
    const re = isThrough ? 1 - squareRe : pair[at]!;
    const im = isThrough ? -squareIm : pair[at + 1]!;
    putRatio(
      at,
      re * factorRe - im * factorIm,
      re * factorIm + im * factorRe,
      1 - squareRe * twiceRe + squareIm * twiceIm,
      -squareRe * twiceIm - squareIm * twiceRe,
    );
  }
}

const PERFECT = Float64Array.of(-1, 0, 1, 0);

/** Of the smooth surface. The next call writes over the result. */
export function reflectionOf(medium: Medium, cosine: number): Float64Array {
  if (medium.loss === Infinity) return PERFECT;
  fillHalfSpace(medium, cosine);
  if (medium.thicknessRad > 0) fillSlab(medium, cosine, false);
  return pair;
}

/** Of a slab. The next call writes over the result. */
export function transmissionOf(medium: Medium, cosine: number): Float64Array {
  fillHalfSpace(medium, cosine);
  fillSlab(medium, cosine, true);
  return pair;
}

export const powerOf = (coefficients: Float64Array, at: typeof TE | typeof TM): number =>
  coefficients[at]! * coefficients[at]! + coefficients[at + 1]! * coefficients[at + 1]!;
