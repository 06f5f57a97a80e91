// Vitest, then Playwright. Arguments go to Vitest alone, or to Playwright alone if one of them names the app's specs.

import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { findChromium } from './chromium.ts';

// The tests start our commands some hundred times.
process.env.NODE_COMPILE_CACHE ??= resolve('node_modules/.cache/node');

const args = process.argv.slice(2);
const namesSpecs = args.some((arg) => /test[\\/]app\b|\.spec\b/.test(arg));

function run(...command: string[]): void {
  const { status, signal } = spawnSync(process.execPath, [...command, ...args], { stdio: 'inherit' });
  if (signal) process.kill(process.pid, signal);
  if (status !== 0) process.exitCode = 1;
}

if (!namesSpecs) run('node_modules/vitest/vitest.mjs', 'run');
if (namesSpecs || args.length === 0) {
  // Here, since installing one would outlast a test's time limit.
  if (process.env.RERADIA_HOST !== 'electron') process.env.RERADIA_CHROMIUM = findChromium();
  run('node_modules/@playwright/test/cli.js', 'test');
}
