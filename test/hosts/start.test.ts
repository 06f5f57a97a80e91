import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { newFolders } from './fixtures.ts';
import { ROOT, startServer } from '../../scripts/serve-process.ts';

const START = [`${ROOT}scripts/task.js`, 'start'];

/** What it said before it served the page. */
async function startInBrowser(folders, env) {
  const server = await startServer([process.execPath, ...START, '--no-open'], { ...folders, env });
  onTestFinished(() => server.stop());
  expect((await fetch(server.url)).status).toBe(200);
  expect((await server.stop()).signal).toBe('SIGINT');
  await expect(fetch(server.url)).rejects.toThrow();
  return server.stderr();
}

/** A script in the place of Electron's binary. */
function standIn({ workFolder }, script) {
  writeFileSync(join(workFolder, 'electron'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { DISPLAY: ':99', ELECTRON_OVERRIDE_DIST_PATH: workFolder };
}

describe.runIf(process.platform === 'linux')('npm start', () => {
  test('serves a browser where there is no display', async () => {
    const said = await startInBrowser(newFolders(), { DISPLAY: '', WAYLAND_DISPLAY: '' });
    expect(said).toContain('There is no display, so Reradia starts for a browser instead.\n');
  });

  test('serves a browser where Electron cannot be downloaded', async () => {
    let requests = 0;
    const mirror = createServer((_request, response) => (requests++, response.writeHead(404).end()));
    await once(mirror.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void mirror.close());
    const folders = newFolders();
    const said = await startInBrowser(folders, {
      DISPLAY: ':99',
      ELECTRON_OVERRIDE_DIST_PATH: join(folders.workFolder, 'none'),
      electron_config_cache: join(folders.workFolder, 'cache'),
      // Of the ways to name a mirror, this one comes first.
      npm_config_electron_mirror: `http://127.0.0.1:${mirror.address().port}/`,
    });
    expect([requests > 0, said]).toEqual([true, expect.stringContaining('Electron could not be downloaded')]);
  });

  test('serves a browser where Electron fails as it starts', async () => {
    const folders = newFolders();
    expect(await startInBrowser(folders, standIn(folders, 'exit 127'))).toContain('Electron did not start');
  });

  test('gives Electron the app and the project, and ends with it', () => {
    const folders = newFolders();
    const env = {
      ...process.env,
      ...standIn(folders, 'echo "$1|$2|$ELECTRON_RUN_AS_NODE"'),
      ELECTRON_RUN_AS_NODE: '1',
    };
    const { status, stdout } = spawnSync(process.execPath, [...START, 'a b.reradia'], { env, encoding: 'utf8' });
    expect([status, stdout]).toEqual([0, `${ROOT}|a b.reradia|\n`]);
  });
});
