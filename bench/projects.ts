// A project with 50 maps of a megapixel: how quickly it opens, and how little a small save writes.

import { randomUUID } from 'node:crypto';
import {
  closeSync,
  copyFileSync,
  existsSync,
  fsyncSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { Workspace } from '../src-main/projects/workspace.ts';
import { gridOf } from '../src-shared/geometry/point-set.ts';
import type { ScenarioAudit } from '../src-shared/results/types.ts';
import { scenarioSchema } from '../src-shared/scenario/schema.ts';
import { mapStudySchema } from '../src-shared/scenario/studies.ts';
import draft from '../resources/examples/steered-beam.json' with { type: 'json' };

const MAPS = 50;
const PIXELS = 1000 * 1000;
const MB = 1e6;
const MAP_MB = (28 * PIXELS) / MB;

const study = mapStudySchema.parse({ ...draft.studies[0], pixels: [1000, 1000] });
const scenario = scenarioSchema.parse({ ...draft, studies: [study] });
const audit: ScenarioAudit = { surfaces: [], seconds: 0, warnings: [] };
const field = {
  points: gridOf(study),
  coherentVPerM: new Float32Array(6 * PIXELS).map(() => Math.random()),
  diffuseVPerM: new Float32Array(PIXELS).map(() => Math.random()),
};

const folder = mkdtempSync(join(tmpdir(), 'reradia-bench-'));
const path = join(folder, 'maps.reradia');
const workspace = new Workspace({ dataFolder: join(folder, 'data'), user: 'bench' });
const key = randomUUID();

function addMap(): string {
  // Equal arrays would be stored once.
  field.coherentVPerM[0]! += 1;
  field.diffuseVPerM[0]! += 1;
  const run = workspace.beginRun({ scenarioKey: key, scenario, method: 'auto' });
  run.add({ type: 'map', study, data: { field, peak: null }, method: 'direct', seconds: 0, warnings: [] });
  return run.finish(audit).id;
}

/** What this process has handed to the system, journals included. Only Linux counts it. */
const writtenSoFarMb = (): number =>
  existsSync('/proc/self/io') ? Number(/wchar: (\d+)/.exec(readFileSync('/proc/self/io', 'utf8'))?.[1]) / MB : NaN;

function measure(work: () => unknown): { seconds: number; writtenMb: number } {
  const [startMb, startMs] = [writtenSoFarMb(), performance.now()];
  work();
  return { seconds: (performance.now() - startMs) / 1000, writtenMb: writtenSoFarMb() - startMb };
}

function report(name: string, value: number, unit: string, bound: number | null, peer = ''): void {
  const verdict = bound === null ? '' : `${value <= bound ? 'within' : 'MISSES'} ${bound} ${unit}`;
  const figures = Number.isNaN(value)
    ? 'not measured on this system'
    : `${value.toFixed(3).padStart(9)} ${unit.padEnd(3)} ${verdict.padEnd(15)} ${peer}`;
  console.log(`${name.padEnd(32)} ${figures}`.trimEnd());
  if (bound !== null && value > bound) process.exitCode = 1;
}

function copyAndFlush(): void {
  copyFileSync(path, join(folder, 'plain'));
  const file = openSync(join(folder, 'plain'), 'r+');
  fsyncSync(file);
  closeSync(file);
}

try {
  workspace.newProject({ scenarios: [{ key, draft, notes: '' }] });
  const runIds = Array.from({ length: MAPS }, addMap);
  const peakBeforeMb = (1024 * process.resourceUsage().maxRSS) / MB;
  workspace.saveProject({ path });
  workspace.closeProject();
  const fileMb = statSync(path).size / MB;
  report(`File of ${MAPS} maps`, fileMb, 'MB', Math.round(1.02 * MAPS * MAP_MB), `the arrays: ${MAPS * MAP_MB} MB`);

  const opening = measure(() => workspace.openProject({ path, mode: 'edit' }));
  const bare = measure(() => {
    const database = new Database(path, { readonly: true });
    for (const table of ['scenarios', 'runs', 'results']) database.prepare(`SELECT * FROM ${table}`).all();
    database.close();
  });
  report('Open', opening.seconds, 's', 1, `SQLite alone, unchecked: ${bare.seconds.toFixed(3)} s`);

  const savingAs = measure(() => workspace.saveProject({ path: join(folder, 'other') }));
  const growthMb = (1024 * process.resourceUsage().maxRSS) / MB - peakBeforeMb;
  report('Save as', savingAs.seconds, 's', null, `a plain copy: ${measure(copyAndFlush).seconds.toFixed(3)} s`);
  report('  growth of peak memory', growthMb, 'MB', 200);
  for (const name of ['plain', 'maps.reradia']) rmSync(join(folder, name));

  report(
    'Load and check one map',
    measure(() => workspace.loadResult({ runId: runIds[7]!, studyId: study.id })).seconds,
    's',
    1,
  );

  const saveAfter = (name: string, change: () => unknown, boundMb: number): void => {
    change();
    const { seconds, writtenMb } = measure(() => workspace.saveProject({}));
    report(name, seconds, 's', null);
    report('  written', writtenMb, 'MB', boundMb, `the whole file: ${fileMb.toFixed(0)} MB`);
  };
  saveAfter('Save one edit', () => workspace.editProject({ order: [key], changed: [{ key, draft, notes: 'x' }] }), 1);
  saveAfter('Save one more map', addMap, 1.5 * MAP_MB);
  // The last map moves into the gap: both its old pages and the gap's go through the journal.
  saveAfter('Save without the first map', () => workspace.deleteRun({ runId: runIds[0]! }), 4 * MAP_MB);
} finally {
  workspace.closeProject();
  rmSync(folder, { recursive: true });
}
