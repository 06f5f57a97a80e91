// Installs and builds what is missing or stale. It runs before anything is installed, so it has no dependencies.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { suitableNode } from '../bin/runtime.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const BUILD_INPUTS = ['package.json', 'package-lock.json', 'scripts/build.ts', 'scripts/licences.ts'];

/** What `build.ts` can build, from which sources, and into which files. */
const TARGETS = {
  kernel: { inputs: ['src-worker/kernel/assembly'], outputs: ['dist/kernel.wasm'] },
  node: {
    inputs: ['src-shared', 'src-worker', 'src-main'],
    outputs: ['dist/cli.js', 'dist/main.js', 'dist/preload.cjs', 'dist/worker.js', 'dist/fonts/regular.ttf'],
  },
  renderer: {
    inputs: ['src-shared', 'src-renderer', 'resources', 'docs/tutorials'],
    outputs: ['dist/renderer/index.html'],
  },
};

/** @typedef {keyof typeof TARGETS} Target */

export const ALL_TARGETS = /** @type {Target[]} */ (Object.keys(TARGETS));

const inRoot = (/** @type {string} */ path) => join(ROOT, path);
const readIfThere = (/** @type {string} */ path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

/** By content, since a checkout or a copy resets the times. */
function fingerprint(/** @type {string[]} */ paths) {
  const hash = createHash('sha256');
  const add = (/** @type {string} */ path) => {
    if (!statSync(inRoot(path)).isDirectory()) hash.update(path).update(readFileSync(inRoot(path)));
    else for (const name of readdirSync(inRoot(path)).sort()) add(`${path}/${name}`);
  };
  paths.forEach(add);
  return hash.digest('hex');
}

/** Standard output belongs to the command that the user asked for, so a step's goes to standard error. */
function runStep(/** @type {string} */ what, /** @type {string} */ command, /** @type {string[]} */ args) {
  process.stderr.write(`${what}…\n`);
  const shell = command === 'npm' && process.platform === 'win32';
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], shell });
  if (status !== 0) throw new Error(`${what} failed${error ? `: ${error.message}` : '; the cause is above.'}`);
}

/** @typedef {{ stamp: string, wanted: string, isWhole: boolean, run: () => void }} Step */

/** @returns {Step} */
function installStep() {
  /** @type {{ dependencies: object, devDependencies: object }} */
  const { dependencies, devDependencies } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));
  // `ci` would first delete node_modules, and with it perhaps the Node that is running this.
  const verb = existsSync(inRoot('node_modules')) ? ['install', '--no-save'] : ['ci'];
  const flags = [
    // The npm that started this passes its own settings on, as in `npm install --global` of a git URL.
    '--global=false',
    '--dry-run=false',
    '--include=dev',
    '--include=optional',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  return {
    stamp: inRoot('node_modules/.reradia-installed'),
    wanted: `${process.platform}-${process.arch}-${fingerprint(['package.json', 'package-lock.json'])}`,
    isWhole: Object.keys({ ...dependencies, ...devDependencies }).every((name) =>
      existsSync(inRoot(`node_modules/${name}/package.json`)),
    ),
    run: () => runStep('Installing packages', 'npm', [...verb, ...flags]),
  };
}

/** @returns {Step} */
function buildStep(/** @type {Target} */ target) {
  const { inputs, outputs } = TARGETS[target];
  return {
    stamp: inRoot(`dist/.${target}-built`),
    wanted: fingerprint([...BUILD_INPUTS, ...inputs]),
    isWhole: outputs.every((path) => existsSync(inRoot(path))),
    run: () => runStep(`Building ${target}`, suitableNode(), ['scripts/build.ts', target]),
  };
}

const isDone = (/** @type {Step} */ step) => step.isWhole && readIfThere(step.stamp) === step.wanted;

function isAlive(/** @type {number} */ pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === 'EPERM';
  }
}

/** Two commands started together must not install over each other. */
async function takeLock(/** @type {string} */ lock) {
  for (;;) {
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
      return;
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EEXIST') throw error;
    }
    await sleep(200);
    const holder = Number(readIfThere(lock));
    if (!holder || holder === process.pid || !isAlive(holder)) rmSync(lock, { force: true });
  }
}

export async function prepare(/** @type {Target[]} */ targets) {
  const steps = [installStep, ...targets.map((target) => () => buildStep(target))];
  if (steps.every((step) => isDone(step()))) return;

  const lock = inRoot('.prepare-lock');
  await takeLock(lock);
  try {
    for (const makeStep of steps) {
      const step = makeStep();
      if (isDone(step)) continue;
      rmSync(step.stamp, { force: true });
      step.run();
      mkdirSync(dirname(step.stamp), { recursive: true });
      writeFileSync(step.stamp, step.wanted);
    }
  } finally {
    rmSync(lock, { force: true });
  }
}
