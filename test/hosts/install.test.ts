import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { farFieldRatio, plate, newFolders } from './fixtures.ts';
import { ROOT, startServer } from '../../scripts/serve-process.ts';
import { connect } from './socket-client.ts';

/** As in a user's shell: the system's own Node, and none of what npm has told this process about our package. */
const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).map(([name, value]) => [
      name,
      /^npm_(?!config_)|^npm_config_(local_prefix|omit)/.test(name) ? undefined : value,
    ]),
  ),
  PATH: (process.env.RERADIA_TEST_USER_PATH ?? process.env.PATH)
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env: USER_ENV, encoding: 'utf8', stdio: 'pipe' });

async function installAndUse(source: string) {
  const folders = newFolders();
  const { workFolder } = folders;
  run(workFolder, 'npm', 'install', '--prefix', '.', '--prefer-offline', '--no-audit', '--no-fund', source);
  const reradia = join(workFolder, 'node_modules/.bin/reradia');
  writeFileSync(join(workFolder, 'plate.json'), JSON.stringify(plate()));

  run(workFolder, reradia, 'import', 'plate.json', '--into', 'site.reradia');
  run(workFolder, reradia, 'run', 'site.reradia', '--out', 'out', '--pdf');
  const output = (name: string) => readFileSync(join(workFolder, 'out', name), 'latin1');
  expect(farFieldRatio(output('far.csv'))).toBeCloseTo(1, 3);
  expect([output('map.png').slice(1, 4), output('report.pdf').slice(1, 4)]).toEqual(['PNG', 'PDF']);

  const server = await startServer([reradia, 'serve', 'site.reradia', '--no-open'], { ...folders, env: USER_ENV });
  onTestFinished(() => server.stop());
  expect(await (await fetch(server.url)).text()).toContain('<title>Reradia</title>');
  const { call } = await connect(server.url);
  const { project } = await call('openProject', { path: (await call('start')).pathToOpen, mode: 'edit' });
  const [{ key, draft }] = project.scenarios;
  const { status } = await call('run', { jobId: randomUUID(), scenarioKey: key, draft, method: 'auto' });
  expect(status.runs).toHaveLength(1);
}

// On Windows, npm and the installed command are batch files, which need a shell.
describe.skipIf(process.platform === 'win32')(`on Node ${run(ROOT, 'node', '--version').trim()}`, () => {
  test('the packed tarball installs in an empty folder, and imports, runs and serves', async () => {
    const { workFolder } = newFolders();
    const name = run(ROOT, 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', workFolder).trim();
    await installAndUse(join(workFolder, name));
  });

  // It installs every build tool and builds the last commit, which takes too long for each run of the tests.
  test.runIf(process.env.RERADIA_TEST_GIT_INSTALL)('so does a git URL', { timeout: 900_000 }, () =>
    installAndUse(`git+${pathToFileURL(ROOT).href}`),
  );
});
