// Every npm script comes through here, so that each works in a fresh clone and on Node 20.

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fail, handOver } from '../bin/runtime.js';
import { ALL_TARGETS, prepare, ROOT } from './prepare.js';

const [name = '', ...args] = process.argv.slice(2);

/** @type {Record<string, { builds: import('./prepare.js').Target[], script?: string[] }>} */
const TASKS = {
  start: { builds: ALL_TARGETS, script: ['scripts/start.ts'] },
  cli: { builds: args[0] === 'serve' ? ALL_TARGETS : ['kernel', 'node'], script: ['dist/cli.js'] },
  build: { builds: ALL_TARGETS },
  // Without --config, electron-builder would go on silently with its defaults.
  dist: {
    builds: ALL_TARGETS,
    script: ['node_modules/electron-builder/cli.js', '--config', 'electron.config.ts', '--publish', 'never'],
  },
  test: { builds: ALL_TARGETS, script: ['scripts/test.ts'] },
  bench: { builds: ALL_TARGETS, script: ['bench/run.ts'] },
  generate: { builds: ALL_TARGETS, script: ['scripts/generate.ts'] },
  pictures: { builds: ALL_TARGETS, script: ['scripts/pictures.ts'] },
  'record-format': { builds: ALL_TARGETS, script: ['test/projects/support/make-fixture.ts'] },
  'record-interface': { builds: ALL_TARGETS, script: ['test/interface/record.ts'] },
  lint: { builds: [], script: ['scripts/check.ts', 'lint'] },
  typecheck: { builds: [], script: ['scripts/check.ts', 'types'] },
  format: { builds: [], script: ['node_modules/prettier/bin/prettier.cjs', '--write', '--log-level=warn', '.'] },
};

try {
  const task = TASKS[name];
  if (!task) throw new Error(`There is no task "${name}".`);
  await prepare(task.builds);
  // Each install makes this link, through which npm's scripts would prefer the packaged Node to the user's own.
  rmSync(join(ROOT, 'node_modules/.bin/node'), { force: true });
  // npm moves to the package's folder, but the paths that a user types are relative to where they stood.
  process.chdir(name === 'cli' || name === 'start' ? (process.env.INIT_CWD ?? '.') : ROOT);
  const [script, ...fixedArgs] = task.script ?? [];
  if (script) handOver([join(ROOT, script), ...fixedArgs, ...args]);
} catch (error) {
  fail(error);
}
