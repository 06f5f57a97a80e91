import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { readContent } from '../../src-main/import/readers.ts';

const SAMPLES = new URL('../../../shared/samples/', import.meta.url);

/** Other people's files lie beside the checkout, or nowhere. */
export const hasSamples = existsSync(SAMPLES);
export const sample = (name) => readFileSync(new URL(name, SAMPLES));

export const python = ['python3', '/usr/bin/python3'].find(
  (command) =>
    spawnSync(command, ['-c', 'import importlib.util as u; assert all(map(u.find_spec, ["scipy", "pandas"]))'])
      .status === 0,
);

export function runPython(script, folder) {
  const { status, stdout, stderr } = spawnSync(python, ['-c', script], { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

export const read = (kind, file, options = {}) => readContent(Buffer.from(file), { kind, ...options });

export const gapBetween = (a, b) =>
  a.length === b.length ? Math.max(0, ...Array.from(a, (value, index) => Math.abs(value - b[index]))) : Infinity;
