import { modesOn, panelFacing, radiatingSides, shareOf, type Side } from '../../src-shared/cells/sides.ts';
import { cellAreaM2, type Panel, panelOf } from '../../src-shared/geometry/panel.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { FREE_SPACE_IMPEDANCE_OHM } from '../../src-shared/math/constants.ts';
import { powerShares } from '../../src-shared/scenario/budget.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { defineJob } from '../parallel/job.ts';
import { sharedFloat64, totalsOfChunks } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import type { Aperture } from '../physics/aperture.ts';
import { type CellModel, cellModel, writeApertureField } from '../physics/cell.ts';
import { FLUX, SQUARED, VALUES_PER_COUPLING } from '../physics/coupling.ts';
import { cellChunkCount, cellRange } from './chunks.ts';
import { couplingsOf, type End, transmitterEnd } from './couple.ts';
import { gammaOf, type Settings, type SurfaceSettings } from './setting.ts';

/** One side of a lit surface. */
export interface LitAperture extends Aperture {
  surfaceId: string;
  side: Side;
  /** On the surface's front, so both sides give the same. */
  incidentW: number;
  /** The incident power with each cell's weighted by |Γ|² and this side's share. */
  settingsW: number;
  /** The incident power with each cell's weighted by |E_a|²/|E_t|². */
  apertureW: number;
}

interface LightingInput {
  aperture: Aperture;
  model: CellModel;
  gamma: Float64Array;
  front: Panel;
  source: End;
  /** S²ρ·ΔS/π */
  diffuseAreaM2: number;
  /** For each chunk, the sums of |E_i|²·cos θ_i behind the three powers. */
  fluxes: Float64Array;
}

const squaredLength = (values: Float64Array, at: number): number =>
  values[at]! ** 2 + values[at + 1]! ** 2 + values[at + 2]! ** 2 + values[at + 3]! ** 2;

const lightingJob = defineJob<LightingInput>('lighting', (input, chunk) => {
  const { aperture, gamma, diffuseAreaM2 } = input;
  const { fieldVPerM, diffuseV2 } = aperture;
  const range = cellRange(input.front, chunk);
  const { first, end } = range;
  const incident = couplingsOf(input.source, range, aperture.radiation);
  writeApertureField(fieldVPerM.subarray(4 * first, 4 * end), incident, gamma.subarray(2 * first), input.model);

  let [falling, set, leaving] = [0, 0, 0];
  for (let cell = first, at = 0; cell < end; cell++, at += VALUES_PER_COUPLING) {
    if (diffuseV2) diffuseV2[cell] = diffuseAreaM2 * incident[at + FLUX]!;
    if (incident[at + SQUARED] === 0) continue;
    // Waves that come by several ways interfere, so the flux follows their sum.
    const fluxPerSquared = incident[at + FLUX]! / incident[at + SQUARED]!;
    const flux = fluxPerSquared * squaredLength(incident, at);
    falling += flux;
    set += flux * (gamma[2 * cell]! ** 2 + gamma[2 * cell + 1]! ** 2);
    leaving += fluxPerSquared * squaredLength(fieldVPerM, 4 * cell);
  }
  input.fluxes.set([falling, set, leaving], 3 * chunk);
});

const sideShare = (surface: Surface, side: Side): number => shareOf(modesOn(surface, side)) / shareOf(surface.modes);

export const cellModelOf = (surface: Surface, side: Side): CellModel =>
  cellModel(surface, side === 'front', sideShare(surface, side));

/** Lights one side, whose cells have these Γ. `source` has the ways to the surface's front. */
export function illuminateSide(
  team: Team,
  surface: Surface,
  side: Side,
  gamma: Float64Array,
  source: End,
  model = cellModelOf(surface, side),
): LitAperture {
  const front = panelOf(surface);
  const diffuseAreaM2 = side === 'front' ? (powerShares(surface.budget).diffuse * cellAreaM2(front)) / Math.PI : 0;
  const aperture: Aperture = {
    panel: panelFacing(surface, side),
    radiation: surface.radiation,
    wavelengthM: source.wavelengthM,
    fieldVPerM: sharedFloat64(4 * cellCount(front)),
    diffuseV2: diffuseAreaM2 > 0 ? sharedFloat64(cellCount(front)) : null,
  };
  const fluxes = sharedFloat64(3 * cellChunkCount(front));
  team.forEachChunk(
    lightingJob,
    { aperture, model, gamma, front, source, diffuseAreaM2, fluxes },
    cellChunkCount(front),
  );

  const powersW = totalsOfChunks(fluxes, 3).map((flux) => (flux * cellAreaM2(front)) / (2 * FREE_SPACE_IMPEDANCE_OHM));
  const [incidentW, settingsW, apertureW] = [at(powersW, 0), sideShare(surface, side) * at(powersW, 1), at(powersW, 2)];
  return { ...aperture, surfaceId: surface.id, side, incidentW, settingsW, apertureW };
}

/** An aperture for each side that radiates, the front first. */
export function illuminate(
  team: Team,
  scenario: Scenario,
  surface: Surface,
  settings: SurfaceSettings,
  transmitter: Transmitter,
): LitAperture[] {
  const sides = radiatingSides(surface);
  const steps = team.split(sides.map(() => 1));
  const source = transmitterEnd(scenario, transmitter, panelOf(surface));
  return sides.map((side, index) =>
    illuminateSide(at(steps, index), surface, side, gammaOf(settings[side], surface, scenario.frequencyHz), source),
  );
}

export function illuminateAll(
  team: Team,
  scenario: Scenario,
  settings: Settings,
  transmitter: Transmitter,
): LitAperture[] {
  const steps = team.split(scenario.surfaces.map(cellCount));
  return scenario.surfaces.flatMap((surface, index) =>
    illuminate(at(steps, index), scenario, surface, at(settings, index), transmitter),
  );
}
