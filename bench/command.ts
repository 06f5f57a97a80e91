// What a whole command costs beyond its studies.

import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedFile } from '../src-main/installation.ts';
import { sum } from '../src-shared/math/arrays.ts';
import { figure, leastOf, secondsOf } from './support/figures.ts';
import { scratchFolder, steeredPanel } from './support/steered-panel.ts';

function node(...args: string[]): string {
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return stderr;
}

const folder = scratchFolder();
const file = join(folder, 'panel.json');
writeFileSync(file, JSON.stringify(steeredPanel(140, 400)));
const run = ['run', file, '--out', folder];
const task = installedFile('scripts/task.js');

figure('Node alone', await leastOf(5, () => secondsOf(() => node('-e', ''))), 's');
figure('Check that nothing needs building', await leastOf(5, () => secondsOf(() => node(task, 'build'))), 's', {
  under: 1,
});

const beyondStudiesS = await leastOf(3, async () => {
  const wholeS = await secondsOf(() => node(task, 'cli', ...run));
  const { studies } = JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8')) as {
    studies: { seconds: number }[];
  };
  return wholeS - sum(studies.map((study) => study.seconds));
});
figure('400 × 400 map with CSV and PNG, beyond its study', beyondStudiesS, 's', { under: 2 });

const told = node('--import', import.meta.resolve('./support/tell-peak.js'), installedFile('bin/reradia.js'), ...run);
figure('  peak memory', Number(told.trim().split('\n').at(-1)), 'MB', { under: 400 });
