// What a frame of the scene costs among 5,000 imported buildings, beside the same scene with one. It counts the CPU
// time of the page's thread: that is all of the plain painter's work, and with WebGL all but the graphics card's.

import type { Page } from '@playwright/test';
import { driveApp } from '../scripts/drive-app.ts';
import { figure } from './support/figures.ts';

const FRAMES = 20;
const DEGREES_PER_M = 1 / 111_200;
/** An L of eight walls, in metres. */
const OUTLINE = [
  [0, 0],
  [22, 0],
  [22, 10],
  [16, 10],
  [16, 14],
  [10, 14],
  [10, 22],
  [0, 22],
  [0, 0],
] as const;

function town(count: number): Buffer {
  const side = Math.ceil(Math.sqrt(count));
  const features = Array.from({ length: count }, (_, index) => {
    const [eastM, northM] = [32 * (index % side), 32 * Math.floor(index / side)];
    const ring = OUTLINE.map(([x, y]) => [(eastM + x) * DEGREES_PER_M, (northM + y) * DEGREES_PER_M]);
    const properties = { building: 'yes', height: String(8 + (index % 7) * 3) };
    return { type: 'Feature', properties, geometry: { type: 'Polygon', coordinates: [ring] } };
  });
  return Buffer.from(JSON.stringify({ type: 'FeatureCollection', features }));
}

/** Of a drag that starts at a pixel. */
async function msPerFrame(page: Page, x: number, y: number): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMs = async (): Promise<number> =>
    1000 *
    ((await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  const step = async (frame: number): Promise<void> => {
    await page.mouse.move(x + 5 + 2 * frame, y + frame);
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
  };
  await page.mouse.move(x, y);
  await page.mouse.down();
  await step(0);
  const startMs = await busyMs();
  for (let frame = 1; frame <= FRAMES; frame++) await step(frame);
  const takenMs = (await busyMs()) - startMs;
  await page.mouse.up();
  await session.detach();
  return takenMs / FRAMES;
}

for (const webgl of [true, false]) {
  await driveApp({ viewport: { width: 1280, height: 720 }, webgl }, async ({ page, named }) => {
    await named('button', 'New project').click();
    await page.getByRole('checkbox', { name: 'Live preview' }).uncheck();
    for (const count of [1, 5000]) {
      await named('button', 'Add to the site').click();
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        page.getByRole('menuitem', { name: 'Import footprints…' }).click(),
      ]);
      await chooser.setFiles({ name: `town-${count}.geojson`, mimeType: 'application/geo+json', buffer: town(count) });
      await page.getByText('Extent').waitFor();
      await named('button', 'Import').click();
      if (count === 1) await named('button', 'Add a surface').click();
      const bound = count > 1 ? { under: webgl ? 34 : 67 } : undefined;
      const label = `${webgl ? 'WebGL' : 'Plain canvas'}, ${count === 1 ? 'one building' : '5,000 buildings'}`;
      figure(`${label}: a frame of panning the top view`, await msPerFrame(page, 330, 560), 'ms', bound);
      const panel = (await named('button', 'Surface ris').boundingBox())!;
      figure(
        '  of dragging a panel',
        await msPerFrame(page, panel.x + panel.width / 2, panel.y + panel.height / 2),
        'ms',
        bound,
      );
      await named('button', '3D view').click();
      figure('  of orbiting', await msPerFrame(page, 330, 560), 'ms', bound);
      const isPlain = await page.evaluate("document.querySelector('[data-scene] canvas').getContext('2d') !== null");
      if (isPlain === webgl) throw new Error('The scene did not use the painter that was to be measured.');
    }
  });
}
