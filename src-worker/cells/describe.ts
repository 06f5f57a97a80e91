import { degrees } from '../../src-shared/math/units.ts';
import type { CellSettings } from '../../src-shared/results/types.ts';
import { cellCount, surfaceOf } from '../../src-shared/scenario/lookup.ts';
import type { Requests } from '../../src-shared/worker-protocol.ts';
import type { Team } from '../parallel/team.ts';
import { cellSettings } from './settings.ts';

export function describeCells(team: Team, { scenario, surfaceId }: Requests['cells']): CellSettings {
  const surface = surfaceOf(scenario, surfaceId);
  const settings = cellSettings(team, scenario, surface);
  const phaseDeg = new Float32Array(cellCount(surface));
  const magnitude = new Float32Array(cellCount(surface));
  for (let cell = 0; cell < phaseDeg.length; cell++) {
    phaseDeg[cell] = degrees(Math.atan2(settings[2 * cell + 1]!, settings[2 * cell]!));
    magnitude[cell] = Math.sqrt(settings[2 * cell]! ** 2 + settings[2 * cell + 1]! ** 2);
  }
  return {
    columns: surface.columns,
    rows: surface.rows,
    side: 'front',
    sides: ['front'],
    phaseDeg,
    magnitude,
    exact: settings,
  };
}
