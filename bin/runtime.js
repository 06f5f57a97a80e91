// Plain JavaScript with no dependencies: this runs on whatever Node the user has.

import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const WANTED_MAJOR = 24;

/** @returns {string} This Node if it is new enough, or else the one that npm installed beside us. */
export function suitableNode() {
  if (parseInt(process.versions.node, 10) >= WANTED_MAJOR) return process.execPath;
  const platform = `${process.platform === 'win32' ? 'win' : process.platform}-${process.arch}`;
  for (const name of [`node-${platform}`, `node-bin-${platform}`]) {
    for (const folder of createRequire(import.meta.url).resolve.paths(name) ?? []) {
      const binary = join(folder, name, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
      if (existsSync(binary)) return binary;
    }
  }
  throw new Error(
    `Reradia runs on Node ${WANTED_MAJOR}, and this is Node ${process.versions.node}. It brings its own as an optional dependency, ` +
      `but none is installed for ${platform}. Install Node ${WANTED_MAJOR} or later, or install Reradia again without --omit=optional.`,
  );
}

/**
 * Runs a script on that Node in place of this process: same streams, same signals, same exit.
 * @param {string[]} args
 */
export function handOver(args) {
  const node = suitableNode();
  const separator = process.platform === 'win32' ? ';' : ':';
  process.env.PATH = `${dirname(node)}${separator}${process.env.PATH ?? ''}`;
  const child = spawn(node, args, { stdio: 'inherit' });
  /** @type {NodeJS.Signals[]} */
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  // On Windows the console sends Ctrl-C to the child itself, and kill() would end it before it could clean up.
  const forward = (/** @type {NodeJS.Signals} */ signal) => process.platform === 'win32' || child.kill(signal);
  for (const signal of signals) process.on(signal, forward);
  child.on('error', fail);
  child.on('exit', (status, signal) => {
    for (const name of signals) process.off(name, forward);
    if (signal) process.kill(process.pid, signal);
    process.exitCode = status ?? 1;
  });
}

/** @param {unknown} error */
export function fail(error) {
  process.stderr.write(`${error instanceof Error ? error.message : String(error)}\n`);
  process.exit(1);
}
