import { cellAreaM2, cellOffsetM, panelOf } from '../../src-shared/geometry/panel.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { FREE_SPACE_IMPEDANCE_OHM } from '../../src-shared/math/constants.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import { add } from '../../src-shared/math/vector.ts';
import { powerShares } from '../../src-shared/scenario/budget.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { chunkBounds, defineJob } from '../parallel/job.ts';
import { sharedFloat64, totalsOfChunks } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import type { Aperture } from '../physics/aperture.ts';
import { cellModel } from '../physics/cell.ts';
import { absSquared, type Complex } from '../physics/complex.ts';
import { sourceOf } from '../physics/source.ts';
import { cellChunkCount, CELLS_PER_CHUNK, cellSettings } from './settings.ts';

export interface LitAperture extends Aperture {
  incidentW: number;
  /** The incident power with each cell's weighted by |Γ|². */
  settingsW: number;
  /** The incident power with each cell's weighted by |E_a|²/|E_t|². */
  apertureW: number;
}

interface IlluminationInput {
  aperture: Aperture;
  cell: Parameters<typeof cellModel>[0];
  transmitter: Transmitter;
  settings: Float64Array;
  /** For each chunk, the sums of |E_i|²·cos θ_i behind the three powers. */
  fluxes: Float64Array;
}

const illuminationJob = defineJob<IlluminationInput>('illumination', (input, chunk) => {
  const { panel, wavelengthM, fieldVPerM, diffuseV2 } = input.aperture;
  const source = sourceOf(input.transmitter, wavelengthM);
  const respond = cellModel(input.cell, panel);
  const diffuseAreaM2 = (powerShares(input.cell.budget).diffuse * cellAreaM2(panel)) / Math.PI;
  const [first, end] = chunkBounds(chunk, CELLS_PER_CHUNK, cellCount(panel));
  let [incident, set, leaving] = [0, 0, 0];
  for (let cell = first; cell < end; cell++) {
    const positionM = add(panel.centerM, cellOffsetM(panel, cell % panel.columns, Math.floor(cell / panel.columns)));
    const setting: Complex = [input.settings[2 * cell]!, input.settings[2 * cell + 1]!];
    const { u, v, flux, powerGain } = respond(source(positionM), setting);
    fieldVPerM[4 * cell] = u[0];
    fieldVPerM[4 * cell + 1] = u[1];
    fieldVPerM[4 * cell + 2] = v[0];
    fieldVPerM[4 * cell + 3] = v[1];
    if (diffuseV2) diffuseV2[cell] = diffuseAreaM2 * flux;
    incident += flux;
    set += flux * absSquared(setting);
    leaving += flux * powerGain;
  }
  input.fluxes.set([incident, set, leaving], 3 * chunk);
});

/** Sets a surface's cells and lights them with one transmitter. */
export function illuminate(team: Team, scenario: Scenario, surface: Surface, transmitter: Transmitter): LitAperture {
  const [setting, lighting] = team.split([1, 2]);
  const { budget, radiation, polarization } = surface;
  const panel = panelOf(surface);
  const aperture: Aperture = {
    panel,
    radiation,
    wavelengthM: wavelengthAt(scenario.frequencyHz),
    fieldVPerM: sharedFloat64(4 * cellCount(panel)),
    diffuseV2: powerShares(budget).diffuse > 0 ? sharedFloat64(cellCount(panel)) : null,
  };
  const settings = cellSettings(setting, scenario, surface);
  const fluxes = sharedFloat64(3 * cellChunkCount(panel));
  const input = { aperture, cell: { budget, radiation, polarization }, transmitter, settings, fluxes };
  lighting.forEachChunk(illuminationJob, input, cellChunkCount(panel));

  const powersW = totalsOfChunks(fluxes, 3).map((flux) => (flux * cellAreaM2(panel)) / (2 * FREE_SPACE_IMPEDANCE_OHM));
  return { ...aperture, incidentW: at(powersW, 0), settingsW: at(powersW, 1), apertureW: at(powersW, 2) };
}

export function illuminateAll(
  team: Team,
  scenario: Scenario,
  surfaces: readonly Surface[],
  transmitter: Transmitter,
): LitAperture[] {
  const steps = team.split(surfaces.map(cellCount));
  return surfaces.map((surface, index) => illuminate(at(steps, index), scenario, surface, transmitter));
}
