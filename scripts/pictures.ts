// Makes the gallery's pictures and the README's screenshot anew.

import { readdirSync, writeFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { readScenarioFile } from '../src-main/import/scenario-file.ts';
import { WORKER_ENTRY } from '../src-main/installation.ts';
import { WorkerPool } from '../src-main/runs/pool.ts';
import { rasterize } from '../src-shared/charts/raster.ts';
import type { StudyOf } from '../src-shared/scenario/studies.ts';
import { mapHeatmap } from '../src-shared/studies/map.ts';
import { driveApp } from './drive-app.ts';

const FOLDER = 'resources/examples';
const SIZE = { width: 560, height: 315 };

/** The part of the first map that shows the example best. */
const WINDOWS: Record<string, { center: [number, number, number]; widthM: number }> = {
  'steered-beam': { center: [40.5, 16, 0], widthM: 80 },
  mirror: { center: [40.5, 16, 0], widthM: 80 },
  focusing: { center: [40.5, 0, 0], widthM: 80 },
  'ceiling-panel': { center: [1.5, 1, 1.6], widthM: 10 },
  'two-beams': { center: [4.6, 1.7, 2], widthM: 9 },
};

const pool = new WorkerPool(WORKER_ENTRY);
for (const file of readdirSync(FOLDER).filter((name) => name.endsWith('.json'))) {
  const name = file.replace('.json', '');
  const { scenario } = await readScenarioFile(`${FOLDER}/${file}`);
  const first = scenario.studies.find((study) => study.type === 'map');
  const window = WINDOWS[name];
  if (!first || !window) throw new Error(`${file} needs a map, and a window in this script.`);
  const sizeM: [number, number] = [window.widthM, (window.widthM * SIZE.height) / SIZE.width];
  const study: StudyOf<'map'> = { ...first, center: window.center, sizeM, pixels: [SIZE.width, SIZE.height] };
  const result = await pool.ask('study', {
    scenario: { ...scenario, studies: [study] },
    studyIndex: 0,
    method: 'auto',
  });
  if (result.type !== 'map') continue;
  const heatmap = mapHeatmap(study, result.data, scenario);
  writeFileSync(
    `${FOLDER}/${name}.png`,
    encode({ ...SIZE, data: rasterize(heatmap, heatmap, SIZE) }, { zlib: { level: 9 } }),
  );
}
await pool.close();

await driveApp({ viewport: { width: 1920, height: 940 }, webgl: true }, async ({ page, named, settled }) => {
  await named('button', 'Two beams from a lossy panel at 28 GHz').click();
  await named('treeitem', 'ris').click();
  await named('button', 'Receiver desk').waitFor();
  await settled();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: 'docs/images/workbench.png' });
});
