// A map of a million rows written to disk, beside the same rows joined as strings.

import { WORKER_ENTRY } from '../src-main/installation.ts';
import { csvPieces } from '../src-main/export/csv.ts';
import { StagedFolder } from '../src-main/export/staged-folder.ts';
import { WorkerPool } from '../src-main/runs/pool.ts';
import { tableOf } from '../src-shared/studies/present.ts';
import { figure, leastOf, secondsOf } from './support/figures.ts';
import { scratchFolder, steeredPanel } from './support/steered-panel.ts';

const pool = new WorkerPool(WORKER_ENTRY);
const scenario = steeredPanel(3, 1000, {
  normal: [1, 0.1, 0.2],
  center: [-9, 0, 1],
  budget: { reflectivity: 0.2, scattering: 0.5 },
});
const table = tableOf(await pool.ask('study', { scenario, studyIndex: 0, method: 'direct' }));
await pool.close();

const folder = new StagedFolder(scratchFolder());
async function write(pieces: Iterable<Uint8Array>): Promise<void> {
  await folder.write('map.csv', pieces);
  folder.commit();
}

function* joinedStrings(): Iterable<Uint8Array> {
  const line = (index: number): string =>
    table
      .row(index)
      .map((cell) => Number(cell).toPrecision(9))
      .join(',');
  for (let first = 0; first < table.rowCount; first += 1000)
    yield Buffer.from(Array.from({ length: 1000 }, (_, offset) => `${line(first + offset)}\n`).join(''));
}

const beforeMegabytes = process.memoryUsage.rss() / 1e6;
let mostMegabytes = beforeMegabytes;
const onProgress = (): void => void (mostMegabytes = Math.max(mostMegabytes, process.memoryUsage.rss() / 1e6));
const seconds = await leastOf(3, () => secondsOf(() => write(csvPieces(table, { onProgress }))));
figure('A million rows of 12 numbers', seconds, 's', { under: 5 });
figure('  growth of memory over three such files', mostMegabytes - beforeMegabytes, 'MB', { under: 100 });
figure('The same by toPrecision and join', await secondsOf(() => write(joinedStrings())), 's');
