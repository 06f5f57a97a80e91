// The app's answers to an edit, a pan and a cancel, timed inside the page of the browser host.

import { driveApp } from '../scripts/drive-app.ts';
import { WORKER_ENTRY } from '../src-main/installation.ts';
import { WorkerPool } from '../src-main/runs/pool.ts';
import { figure, leastOf } from './support/figures.ts';
import { timeCancel, timeEdit, timeZoomAndPan } from './support/page-timers.ts';
import { steeredPanel } from './support/steered-panel.ts';

const EDITS = 9;
const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

const pool = new WorkerPool(WORKER_ENTRY);
const request = { scenario: steeredPanel(140, 100), studyIndex: 0, method: 'auto' } as const;
figure(
  'The 100 × 100 map on the workers alone',
  1000 * (await leastOf(3, async () => (await pool.ask('study', request)).seconds)),
  'ms',
);
await pool.close();

await driveApp({ viewport: { width: 1280, height: 720 }, webgl: false }, async ({ page, named, settled, calls }) => {
  await named('button', 'Steering from 30° to 60°').click();
  await named('treeitem', 'ris').click();
  const edits: { firstMs: number; fullMs: number }[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await settled();
    await named('textbox', 'Azimuth').fill(String(50 + edit));
    edits.push(await named('textbox', 'Azimuth').evaluate(timeEdit));
  }
  figure(`Edit to the first preview drawn, median of ${EDITS}`, median(edits.map(({ firstMs }) => firstMs)), 'ms', {
    under: 150,
  });
  figure('  slowest', Math.max(...edits.map(({ firstMs }) => firstMs)), 'ms');
  figure('Edit to the full 100 × 100 map drawn, median', median(edits.map(({ fullMs }) => fullMs)), 'ms', {
    under: 500,
  });
  figure('  slowest', Math.max(...edits.map(({ fullMs }) => fullMs)), 'ms');

  await settled();
  await page.getByRole('checkbox', { name: 'Live preview' }).uncheck();
  await named('treeitem', 'map').click();
  for (const side of ['width', 'height']) await named('textbox', `Pixels ${side}`).fill('1000');
  await page.getByRole('combobox', { name: 'Method' }).selectOption('direct');
  const cancels: number[] = [];
  for (let attempt = 0; attempt < 3; attempt++) {
    await named('button', 'Run').click();
    await page.getByText('s left').waitFor();
    cancels.push(await named('button', 'Cancel').evaluate(timeCancel));
  }
  figure('Cancel to Run being offered again, slowest of 3', Math.max(...cancels), 'ms', { under: 200 });

  await page.keyboard.press('Control+Shift+Enter');
  await named('treeitem', 'Run 1').waitFor();
  await settled();
  const callsBefore = calls();
  const heatmap = page.getByRole('figure', { name: /^Heatmap/ });
  const frames = await heatmap.evaluate(timeZoomAndPan);
  figure('1000 × 1000 map: a frame of zoom or pan, median', median(frames), 'ms', { under: 34 });
  figure('  slowest', Math.max(...frames), 'ms', { under: 100 });
  figure('  calls to the service meanwhile', calls() - callsBefore, '', { under: 1 });
});
