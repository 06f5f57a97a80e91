import { powerShares } from '../../src-shared/scenario/budget.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import type { Complex } from './complex.ts';
import { SCALAR, U, V, VALUES_PER_COUPLING } from './coupling.ts';

/** E_a = controlled·Γ·E_t − parasitic·E_t. With conversion to w, the first E_t becomes |E_t|·e^{j(phaseDeg − βℓ)}·w. */
export interface CellModel {
  /** √m, times the root of this side's shares. */
  controlled: number;
  /** R√ρ in front, and 0 behind. */
  parasitic: number;
  converted: { u: Complex; v: Complex } | undefined;
}

function unitPair({ u, v }: NonNullable<Surface['polarization']>): { u: Complex; v: Complex } {
  const length = Math.hypot(...u, ...v);
  return { u: [u[0] / length, u[1] / length], v: [v[0] / length, v[1] / length] };
}

export function cellModel(surface: Surface, isFront: boolean, sideShare: number): CellModel {
  const shares = powerShares(surface.budget);
  return {
    controlled: Math.sqrt(shares.reradiated * sideShare),
    parasitic: isFront ? Math.sqrt(shares.specular) : 0,
    converted: surface.polarization && unitPair(surface.polarization),
  };
}

/** Writes one component of E_a for each cell: four values apart, as an aperture has them. */
function writeComponent(
  fields: Float64Array,
  incident: Float64Array,
  settings: Float64Array,
  { controlled, parasitic, converted }: CellModel,
  part: typeof U | typeof V,
): void {
  const [wRe, wIm] = converted ? (part === U ? converted.u : converted.v) : [1, 0];
  const taken = converted ? SCALAR : part;
  for (let cell = 0; cell < fields.length / 4; cell++) {
    const at = VALUES_PER_COUPLING * cell;
    const gainRe = controlled * (settings[2 * cell]! * wRe - settings[2 * cell + 1]! * wIm);
    const gainIm = controlled * (settings[2 * cell]! * wIm + settings[2 * cell + 1]! * wRe);
    const re = incident[at + taken]!;
    const im = incident[at + taken + 1]!;
    fields[4 * cell + part] = gainRe * re - gainIm * im - parasitic * incident[at + part]!;
    fields[4 * cell + part + 1] = gainRe * im + gainIm * re - parasitic * incident[at + part + 1]!;
  }
}

/** From the transmitter's couplings and each cell's Γ to E_a. */
export function writeApertureField(
  fields: Float64Array,
  incident: Float64Array,
  settings: Float64Array,
  model: CellModel,
): void {
  writeComponent(fields, incident, settings, model, U);
  writeComponent(fields, incident, settings, model, V);
}
