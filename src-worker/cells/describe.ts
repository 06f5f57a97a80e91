// A surface's cells and their channels, for the app to show and for export.

import { setSides } from '../../src-shared/cells/sides.ts';
import { stateValues } from '../../src-shared/cells/states.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { degrees, wavelengthAt } from '../../src-shared/math/units.ts';
import type { CellChannel, CellSettings } from '../../src-shared/results/types.ts';
import { cellCount, surfaceOf, transmitterOf } from '../../src-shared/scenario/lookup.ts';
import type { Requests } from '../../src-shared/worker-protocol.ts';
import type { Team } from '../parallel/team.ts';
import type { Complex } from '../physics/complex.ts';
import { receivedPowerW } from '../physics/reception.ts';
import { cellSignals, fixedSignals } from './channel.ts';
import { TimedRequest } from './recall.ts';
import { gammaOf } from './setting.ts';

function chosenSide(team: Team, { scenario, surfaceId, side: wanted }: Requests['cells']) {
  const surface = surfaceOf(scenario, surfaceId);
  const sides = setSides(surface);
  const side = wanted && sides.includes(wanted) ? wanted : at(sides, 0);
  const settings = new TimedRequest().setCells(team, scenario);
  const own = at(settings, scenario.surfaces.indexOf(surface));
  return { surface, sides, side, settings, own, gamma: gammaOf(own[side], surface, scenario.frequencyHz) };
}

export function describeCells(team: Team, request: Requests['cells']): CellSettings {
  const { surface, sides, side, own, gamma } = chosenSide(team, request);
  const phaseDeg = new Float32Array(cellCount(surface));
  const magnitude = new Float32Array(cellCount(surface));
  for (let cell = 0; cell < phaseDeg.length; cell++) {
    phaseDeg[cell] = degrees(Math.atan2(gamma[2 * cell + 1]!, gamma[2 * cell]!));
    magnitude[cell] = Math.sqrt(gamma[2 * cell]! ** 2 + gamma[2 * cell + 1]! ** 2);
  }
  const cells = { columns: surface.columns, rows: surface.rows, side, sides, phaseDeg, magnitude, exact: gamma };
  const setting = own[side];
  if (!surface.cell || !setting || !('states' in setting)) return cells;
  return {
    ...cells,
    discrete: { states: setting.states, values: stateValues(surface.cell, request.scenario.frequencyHz) },
  };
}

export function describeChannel(team: Team, request: Requests['cellChannel']): CellChannel {
  const { scenario } = request;
  const { receivers, frequencyHz } = scenario;
  const [setting, own, fixing] = team.split([1, receivers.length, receivers.length]);
  const { surface, side, settings, gamma, own: ownSettings } = chosenSide(setting, request);
  const transmitter = transmitterOf(scenario, request.transmitterId);
  const others = settings.map((each) => (each === ownSettings ? { ...each, [side]: undefined } : each));
  const { bySurfaces, byOthers } = fixedSignals(fixing, scenario, others, transmitter, receivers);

  const rootWattsPerSignal = Math.sqrt(receivedPowerW(1, wavelengthAt(frequencyHz)));
  const scaled = (signals: Float64Array): Float64Array => signals.map((part) => part * rootWattsPerSignal);
  const packed = (signals: Complex[]): Float64Array => scaled(Float64Array.from(signals.flat()));
  return {
    columns: surface.columns,
    rows: surface.rows,
    frequencyHz,
    transmitter: transmitter.id,
    receivers: receivers.map(({ id }) => id),
    cells: cellSignals(own, scenario, surface, side, transmitter, receivers).map(scaled),
    settings: gamma,
    fixedSurface: packed(bySurfaces),
    fixedOther: packed(byOthers),
  };
}
