// Makes every picture anew: the gallery's, the README's and the tutorials'.

import { execFileSync } from 'node:child_process';
import { driveApp } from './drive-app.ts';

const node = (args: string[], env = {}): unknown =>
  execFileSync(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } });

node(['scripts/gallery-pictures.ts']);

await driveApp({ viewport: { width: 1920, height: 940 }, webgl: true }, async ({ page, named, settled }) => {
  await named('button', 'Two beams from a lossy panel at 28 GHz').click();
  await named('treeitem', 'ris').click();
  await named('button', 'Receiver desk').waitFor();
  await settled();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: 'docs/images/workbench.png' });
});

node(['scripts/test.ts', 'test/app/tutorials', '--workers=1'], { RERADIA_PICTURES: '1' });
