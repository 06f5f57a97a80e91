import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished } from 'vitest';
import { InputError } from '../../../src-main/errors.ts';
import { Workspace } from '../../../src-main/projects/workspace.ts';
import { addRun, entry, mapResult } from './samples.ts';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'reradia projets é ')));
chmodSync(root, 0o755);

/** Every test's paths have spaces and accents. */
export function newFolder() {
  const folder = mkdtempSync(join(root, 'Büro '));
  chmodSync(folder, 0o777);
  return folder;
}

export function newWorkspace(user = 'first', dataFolder = newFolder()) {
  const workspace = new Workspace({ dataFolder, user });
  onTestFinished(() => void workspace.closeProject());
  return workspace;
}

/** A closed project with the scenarios A and B, and the run "1" of A. */
export function savedProject(side = 8) {
  const folder = newFolder();
  const path = join(folder, 'Façade 100% #1.reradia');
  const workspace = newWorkspace();
  const keys = workspace.newProject({ scenarios: [entry('A'), entry('B')] }).scenarios.map(({ key }) => key);
  const runId = addRun(workspace, keys[0], 1, side);
  workspace.saveProject({ path });
  workspace.closeProject();
  return { folder, path, keys, runId };
}

export function opened(path, user = 'first', mode = 'edit') {
  const workspace = newWorkspace(user);
  expect(workspace.openProject({ path, mode })).toHaveProperty('project');
  return workspace;
}

export const stepsOf = (scenarios) => Object.fromEntries(scenarios.map(({ draft }) => [draft.name, draft.step ?? 0]));

const bytesOf = (array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength);

/** The runs' labels, once each one's map has been found to be that of its label. */
export function checkedRuns(workspace) {
  return workspace.status().runs.map(({ id, label }) => {
    const { field } = workspace.loadResult({ runId: id, studyId: 'map' }).data;
    const wanted = mapResult(parseInt(label), field.points.columns).data.field;
    for (const key of ['coherentVPerM', 'diffuseVPerM'])
      expect(bytesOf(field[key]).equals(bytesOf(wanted[key])), `run ${label}`).toBe(true);
    return label;
  });
}

/** Each file's name and hash. */
export const fingerprintOf = (folder) =>
  readdirSync(folder).map((name) => [
    name,
    createHash('sha1')
      .update(readFileSync(join(folder, name)))
      .digest('hex'),
  ]);

export function refusalOf(action) {
  try {
    action();
  } catch (error) {
    expect(error, error.stack).toBeInstanceOf(InputError);
    return error.message;
  }
  return 'not refused';
}

let bundle;

/** Bundled, since a test starts it a hundred times. */
function appFile() {
  if (bundle) return bundle;
  mkdirSync(join(root, 'app'));
  bundle = join(root, 'app', 'app.cjs');
  const sqlite = createRequire(import.meta.url).resolve('better-sqlite3');
  buildSync({
    entryPoints: [join(import.meta.dirname, 'app.ts')],
    outfile: bundle,
    bundle: true,
    minifyWhitespace: true,
    platform: 'node',
    alias: { 'better-sqlite3': sqlite },
    external: [sqlite],
    define: { 'import.meta.url': JSON.stringify(import.meta.url) },
  });
  return bundle;
}

/** `launcher` is a command that goes on to run its arguments. */
export function startApp({ dataFolder = newFolder(), user = 'second', launcher = [] } = {}) {
  const [command, ...args] = [...launcher, process.execPath, '--single-threaded', appFile(), dataFolder, user];
  const child = spawn(command, args, {
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    // Loading extra certificates would slow each start.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_COMPILE_CACHE: join(root, 'app') },
  });
  const closed = once(child, 'close').then(() => []);
  const kill = () => (child.kill('SIGKILL'), closed);
  onTestFinished(async () => void (await kill()));
  child.stdout.setEncoding('utf8');
  return {
    child,
    closed,
    kill,
    async call(...message) {
      child.send(message);
      const [reply] = await Promise.race([once(child, 'message'), closed]);
      if (!reply || reply.error) throw new Error(reply?.error ?? 'The app died.');
      return reply.value;
    },
  };
}
