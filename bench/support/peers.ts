import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { installedFile } from '../../src-main/installation.ts';
import { scratchFolder } from './steered-panel.ts';

export interface Timing {
  pairsPerSecond: number;
  peakVPerM: number;
}

// Settings that pin NumPy to older instructions would flatter us.
const env = {
  ...process.env,
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined,
  OMP_NUM_THREADS: String(availableParallelism()),
};

/** Its output, or undefined with the reason printed. */
export function tryToRun(peer: string, command: string, args: (string | number)[]): string | undefined {
  const { status, stdout, stderr, error } = spawnSync(command, args.map(String), { encoding: 'utf8', env });
  if (status === 0) return stdout;
  console.log(`NOT COMPARED with ${peer}: ${error ? error.message : stderr.trim().replace(/^[^]*\n/, '')}`);
  return undefined;
}

export function timePeer(...command: Parameters<typeof tryToRun>): Timing[] {
  const output = tryToRun(...command);
  return output === undefined ? [] : [JSON.parse(output) as Timing];
}

/** Compiles peers/huygens.c, and gives a function that times it on all cores: once, or not at all without a compiler. */
export function nativePeer(): (side: number, pixels: number) => Timing[] {
  const binary = join(scratchFolder(), 'huygens');
  const flags = ['-O3', '-march=native', '-ffast-math', '-fopenmp'];
  const isBuilt =
    tryToRun('C', 'cc', [...flags, installedFile('bench/peers/huygens.c'), '-lm', '-o', binary]) !== undefined;
  return (side, pixels) => (isBuilt ? timePeer('C', binary, [side, pixels]) : []);
}
