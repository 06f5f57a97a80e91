// Pictures of a scenario's hardware: states, antennas and cell patterns. Its files are loaded.

import { antennaCharts, antennaFigures } from '../antennas/cut-charts.ts';
import type { Picture } from '../charts/picture.ts';
import { formatSi } from '../format.ts';
import type { CellSettings } from '../results/types.ts';
import type { Cell } from '../scenario/cell.ts';
import { type AntennaCuts, loaded } from '../scenario/contents.ts';
import { surfaceOf } from '../scenario/lookup.ts';
import type { Scenario } from '../scenario/schema.ts';
import { cellsHeatmap, describeCells } from './heatmap.ts';
import { modesOn, setSides, type Side } from './sides.ts';
import { drawnStates, stateChartNotes, stateCharts, statesTable } from './state-charts.ts';
import { statesVerdict } from './state-verdict.ts';

const MAX_PATTERNS = 4;

export interface NamedPicture {
  /** For a file. An id may hold any character, so it has the item's place in its list. */
  name: string;
  picture: Picture;
}

export function statesPicture(surfaceId: string, cell: Cell, carrierHz: number | undefined): Picture {
  const [header = [], ...rows] = statesTable(cell, carrierHz);
  const charts = stateCharts(cell, carrierHz);
  const verdict = carrierHz === undefined ? undefined : statesVerdict(cell, carrierHz);
  return {
    title: `States: ${surfaceId}`,
    subtitle: stateChartNotes(cell, charts, carrierHz).join(' '),
    charts,
    table: [header, ...drawnStates(rows.length).map((state) => rows[state]!)],
    headlines: verdict ? [{ label: 'Phase', value: verdict.text }] : [],
  };
}

export const antennaPicture = (owners: string, file: string, cuts: AntennaCuts): Picture => ({
  title: `Antenna: ${owners}`,
  subtitle: file,
  charts: antennaCharts(cuts),
  headlines: antennaFigures(cuts),
});

/** Each file once, however many devices have it. */
export function antennaPictures({ transmitters, receivers }: Scenario): NamedPicture[] {
  const files = new Map<string, { name: string; cuts: AntennaCuts; ids: string[] }>();
  for (const [kind, devices] of Object.entries({ transmitter: transmitters, receiver: receivers })) {
    for (const [index, device] of devices.entries()) {
      if (!('antenna' in device) || device.antenna.pattern !== 'file') continue;
      const { file, content } = device.antenna;
      if (!files.has(file)) files.set(file, { name: `${kind}-${index + 1}.antenna`, cuts: loaded(content), ids: [] });
      files.get(file)?.ids.push(device.id);
    }
  }
  return [...files].map(([file, { name, cuts, ids }]) => ({
    name,
    picture: antennaPicture(ids.length > 3 ? `${ids[0]} and ${ids.length - 1} more` : ids.join(', '), file, cuts),
  }));
}

export function hardwarePictures(scenario: Scenario): NamedPicture[] {
  const states = scenario.surfaces.flatMap(({ id, cell }, index) =>
    cell ? [{ name: `surface-${index + 1}.states`, picture: statesPicture(id, cell, scenario.frequencyHz) }] : [],
  );
  return [...states.filter(({ picture }) => picture.charts.length > 0), ...antennaPictures(scenario)];
}

/** The first few that a reader cannot imagine from the inputs: discrete, optimised or given cell by cell. */
export const patternsToShow = ({ surfaces }: Scenario): { surfaceId: string; side: Side }[] =>
  surfaces
    .flatMap((surface) =>
      setSides(surface)
        .filter(
          (side) =>
            surface.cell ?? modesOn(surface, side).some(({ profile }) => ['optimize', 'matrix'].includes(profile.type)),
        )
        .map((side) => ({ surfaceId: surface.id, side })),
    )
    .slice(0, MAX_PATTERNS);

export function cellsPicture(scenario: Scenario, surfaceId: string, settings: CellSettings): NamedPicture {
  const surface = surfaceOf(scenario, surfaceId);
  const facts = [scenario.name, formatSi(scenario.frequencyHz, 'Hz', 7), describeCells(settings)];
  return {
    name: `surface-${scenario.surfaces.indexOf(surface) + 1}.cells${settings.side === 'back' ? '-back' : ''}`,
    picture: {
      title: `Cells: ${surfaceId}`,
      subtitle: facts.filter(Boolean).join(' · '),
      charts: [cellsHeatmap(surface, settings)],
      headlines: [],
    },
  };
}
