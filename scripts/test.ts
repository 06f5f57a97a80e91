// Vitest and Playwright, side by side. Arguments go to Vitest alone, or to Playwright alone if one names the app's specs.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { findChromium } from './chromium.ts';

const VITEST = ['node_modules/vitest/vitest.mjs', 'run'];
const PLAYWRIGHT = ['node_modules/@playwright/test/cli.js', 'test'];

// The tests start our commands some hundred times.
process.env.NODE_COMPILE_CACHE ??= resolve('node_modules/.cache/node');

const args = process.argv.slice(2);
const namesSpecs = args.some((arg) => /test[\\/]app\b|\.spec\b/.test(arg));

/** Gives the output if it is held back. */
async function run(command: string[], output: 'inherit' | 'pipe'): Promise<Buffer | ''> {
  const child = spawn(process.execPath, [...command, ...args], { stdio: ['inherit', output, 'inherit'] });
  for (const signal of ['SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
  const [held] = await Promise.all([child.stdout ? buffer(child.stdout) : ('' as const), once(child, 'exit')]);
  if (child.exitCode !== 0) process.exitCode = 1;
  return held;
}

// Here, since installing one would outlast a test's time limit.
if ((namesSpecs || args.length === 0) && process.env.RERADIA_HOST !== 'electron')
  process.env.RERADIA_CHROMIUM = findChromium();

if (args.length > 0) await run(namesSpecs ? PLAYWRIGHT : VITEST, 'inherit');
else {
  const [, specsOutput] = await Promise.all([run(VITEST, 'inherit'), run(PLAYWRIGHT, 'pipe')]);
  process.stdout.write(specsOutput);
}
