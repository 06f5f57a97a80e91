// Large files read, each beside the least that a reader of its kind must do.

import Papa from 'papaparse';
import { loadFiles } from '../src-main/import/load-files.ts';
import { readContent } from '../src-main/import/readers.ts';
import { checkSite } from '../src-shared/scenario/checks/site.ts';
import type { ReadingOptions } from '../src-shared/scenario/file-references.ts';
import { validateScenario } from '../src-shared/scenario/validate.ts';
import { orFault, ReadFault } from '../src-shared/tables/fault.ts';
import { figure, leastOf, secondsOf } from './support/figures.ts';

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));
const best = (work: () => unknown): Promise<number> => leastOf(3, () => secondsOf(work));

/** Octagons on a grid, in any unit. */
const footprint = (index: number, pitch: number, start: number): number[][] =>
  times(9, (corner) => [
    start + pitch * ((index % 100) + 0.3 * Math.cos((corner * Math.PI) / 4)),
    start + pitch * (Math.floor(index / 100) + 0.3 * Math.sin((corner * Math.PI) / 4)),
  ]);

function district(count: number): Buffer {
  const features = times(count, (index) => ({
    type: 'Feature',
    id: `way/${index}`,
    properties: { building: 'yes', height: '12 m' },
    geometry: { type: 'Polygon', coordinates: [footprint(index, 4e-4, 45)] },
  }));
  return Buffer.from(JSON.stringify({ type: 'FeatureCollection', features }));
}

const [town, city] = [district(5000), district(50_000)];
figure('5,000 buildings from GeoJSON', await best(() => readContent(town, { kind: 'geojson' })), 's', { under: 1 });
figure('  JSON.parse alone', await best(() => JSON.parse(town.toString())), 's');
function refuseCity(): void {
  if (!(orFault(() => readContent(city, { kind: 'geojson' })) instanceof ReadFault))
    throw new Error('The city was not refused.');
}
figure('50,000 buildings refused', await best(refuseCity), 's', { under: 2 });

const draft = {
  version: 1,
  frequencyHz: 3.5e9,
  transmitters: [{ id: 'tx', type: 'antenna', position: [15, 15, 50], powerDbm: 30 }],
  surfaces: [],
  studies: [],
};
const validation = validateScenario({ ...draft, site: { geojson: { file: 'town', material: 'concrete' } } });
if (!validation.ok) throw new Error('The scenario is not valid.');
figure(
  'The 5,000 loaded again after an edit',
  1000 * (await best(() => loadFiles(validation.scenario, () => town))),
  'ms',
  { under: 20 },
);
const buildings = times(5000, (index) => ({
  id: `b${index}`,
  footprint: footprint(index, 30, 0),
  heightM: 12,
  material: 'concrete',
}));
figure(
  '5,000 typed buildings checked',
  1000 * (await best(() => [...checkSite({ ...draft, site: { buildings } })])),
  'ms',
  { under: 100 },
);

const table = Buffer.from(
  times(1000, (row) => times(1000, (column) => (((row * column) % 3600) / 10 + 0.01).toFixed(2)).join(',')).join('\n'),
);
const options: ReadingOptions = { kind: 'matrix', size: { rows: 1000, columns: 1000 }, values: 'phaseDeg' };
figure('A million phases from CSV', await best(() => readContent(table, options)), 's', { under: 2 });
figure('  Papa Parse, with numbers', await best(() => Papa.parse(table.toString(), { dynamicTyping: true })), 's');
