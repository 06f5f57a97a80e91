import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { installedFile } from '../../src-main/installation.ts';
import { useFolder } from '../support/command.ts';

const inFolder = useFolder();

/** Each file, what it imports, and the rule that this breaks. */
const TREE = [
  ['src-shared/sound.js'],
  ['src-worker/sound.js', '../src-shared/sound.js'],
  ['src-main/sound.js', 'node:fs'],
  ['src-main/worker.js', '../src-worker/sound.js', 'own-room-and-shared-only'],
  ['src-renderer/main.js', '../src-main/sound.js', 'own-room-and-shared-only'],
  ['src-shared/upward.js', '../src-main/sound.js', 'own-room-and-shared-only'],
  ['src-shared/node.js', 'node:fs', 'no-node-outside-main'],
  ['src-worker/physics/impure.js', '../sound.js', 'physics-stands-alone'],
];

test("lint's import rules fail on each violation, and on nothing else", () => {
  for (const [file, imported] of TREE) {
    mkdirSync(dirname(inFolder(file)), { recursive: true });
    writeFileSync(inFolder(file), imported ? `import '${imported}';` : '');
  }
  const tool = installedFile('node_modules/dependency-cruiser/bin/dependency-cruiser.mjs');
  const args = [tool, '--config', installedFile('.dependency-cruiser.js'), '.'];
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: inFolder(),
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: '0' },
  });
  const found = [...stdout.matchAll(/error (\S+): (\S+)/g)].map(([, rule, file]) => `${file} ${rule}`);
  expect(found.sort()).toEqual(TREE.flatMap(([file, , rule]) => (rule ? `${file} ${rule}` : [])).sort());
  expect(status).toBeGreaterThan(0);
});
