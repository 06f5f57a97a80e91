// The picture of each example on the start screen.

import { readdirSync, writeFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { readScenarioFile } from '../src-main/import/scenario-file.ts';
import { WORKER_ENTRY } from '../src-main/installation.ts';
import { WorkerPool } from '../src-main/runs/pool.ts';
import { rasterize } from '../src-shared/charts/raster.ts';
import { coverageHeatmap } from '../src-shared/studies/coverage-charts.ts';
import { mapHeatmap } from '../src-shared/studies/map.ts';
import { isMapStudy } from '../src-shared/studies/map-plane.ts';

const FOLDER = 'resources/examples';
const SIZE = { width: 560, height: 315 };

/** The part of the first map that shows the example best. */
const WINDOWS: Record<string, { center: [number, number, number]; widthM: number }> = {
  'steered-beam': { center: [40.5, 16, 0], widthM: 80 },
  mirror: { center: [40.5, 16, 0], widthM: 80 },
  focusing: { center: [40.5, 0, 0], widthM: 80 },
  'ceiling-panel': { center: [1.5, 1, 1.6], widthM: 10 },
  'two-beams': { center: [4.6, 1.7, 2], widthM: 9 },
  'one-bit-board': { center: [3.1, 0.8, 1.5], widthM: 6 },
  'varactor-panel': { center: [16.5, 7, 3], widthM: 32 },
  'indoor-link': { center: [4.6, 1.2, 2], widthM: 9 },
  eavesdropper: { center: [9.3, 3, 2], widthM: 18 },
  'split-beam': { center: [10.2, 1, 2], widthM: 20 },
  window: { center: [0, 0.2, 2], widthM: 8 },
  absorber: { center: [3.1, 0.6, 0], widthM: 6 },
  'polarization-converter': { center: [10.2, 3, 2], widthM: 20 },
  'street-crossing': { center: [0, 28, 1.5], widthM: 160 },
  corridor: { center: [10, 6, 1.2], widthM: 24 },
  'rough-wall': { center: [12, 0, 4], widthM: 48 },
};

const pool = new WorkerPool(WORKER_ENTRY);
for (const file of readdirSync(FOLDER).filter((name) => name.endsWith('.json'))) {
  const name = file.replace('.json', '');
  const { scenario } = await readScenarioFile(`${FOLDER}/${file}`);
  const first = scenario.studies.find(isMapStudy);
  const window = WINDOWS[name];
  if (!first || !window) throw new Error(`${file} needs a map, and a window in this script.`);
  const sizeM: [number, number] = [window.widthM, (window.widthM * SIZE.height) / SIZE.width];
  const step = first.type === 'coverage' ? 2 : 1;
  const pixels: [number, number] = [SIZE.width / step, Math.round(SIZE.height / step)];
  const study = { ...first, center: window.center, sizeM, pixels };
  const result = await pool.ask('study', {
    scenario: { ...scenario, studies: [study] },
    studyIndex: 0,
    method: 'auto',
  });
  const heatmap =
    result.type === 'map'
      ? mapHeatmap(result.study, result.data, scenario)
      : result.type === 'coverage' && coverageHeatmap(result.study, result.data, scenario, 'with');
  if (!heatmap) continue;
  writeFileSync(
    `${FOLDER}/${name}.png`,
    encode({ ...SIZE, data: rasterize(heatmap, heatmap, SIZE) }, { zlib: { level: 9 } }),
  );
}
await pool.close();
