// Runs every tool of a check, so that one run shows all that is wrong.

import { spawnSync } from 'node:child_process';

const TSC = 'typescript/bin/tsc';
const PROJECTS = ['src-shared', 'src-worker', 'src-worker/kernel/assembly', 'src-main', '.'];

const CHECKS: Record<string, string[][]> = {
  lint: [
    ['eslint/bin/eslint.js', '--max-warnings=0', '.'],
    ['dependency-cruiser/bin/dependency-cruiser.mjs', 'src-shared', 'src-worker', 'src-main', 'src-renderer'],
    ['prettier/bin/prettier.cjs', '--check', '--log-level=warn', '.'],
  ],
  types: [
    ...PROJECTS.map((project) => [TSC, '--project', project]),
    ['vue-tsc/bin/vue-tsc.js', '--project', 'src-renderer'],
  ],
};

for (const [tool = '', ...args] of CHECKS[process.argv[2] ?? ''] ?? []) {
  console.log([tool.split('/')[0], ...args].join(' '));
  const { status } = spawnSync(process.execPath, [`node_modules/${tool}`, ...args], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
