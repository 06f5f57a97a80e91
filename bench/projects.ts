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
import { figure, peakMegabytes, secondsOf } from './support/figures.ts';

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

async function measureSave(label: string, boundMb: number): Promise<void> {
  const startMb = writtenSoFarMb();
  figure(label, await secondsOf(() => workspace.saveProject({})), 's');
  if (Number.isNaN(startMb)) console.log('  written: not measured on this system');
  else figure('  written', writtenSoFarMb() - startMb, 'MB', { under: boundMb });
}

function readRows(): void {
  const database = new Database(path, { readonly: true });
  for (const table of ['scenarios', 'runs', 'results']) database.prepare(`SELECT * FROM ${table}`).all();
  database.close();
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
  const peakBeforeMb = peakMegabytes();
  workspace.saveProject({ path });
  workspace.closeProject();
  figure(`A file with ${MAPS * MAP_MB} MB of maps`, statSync(path).size / MB, 'MB', { under: 1.02 * MAPS * MAP_MB });

  figure('Open', await secondsOf(() => workspace.openProject({ path, mode: 'edit' })), 's', { under: 1 });
  figure('  the same rows by SQLite alone, unchecked', await secondsOf(readRows), 's');

  figure('Save as', await secondsOf(() => workspace.saveProject({ path: join(folder, 'other') })), 's');
  figure('  a plain copy, unchecked', await secondsOf(copyAndFlush), 's');
  figure('  growth of peak memory over both saves', peakMegabytes() - peakBeforeMb, 'MB', { under: 200 });
  for (const name of ['plain', 'maps.reradia']) rmSync(join(folder, name));

  const load = (): unknown => workspace.loadResult({ runId: runIds[7]!, studyId: study.id });
  figure('Load and check one map', await secondsOf(load), 's', { under: 1 });

  workspace.editProject({ order: [key], changed: [{ key, draft, notes: 'An edit' }] });
  await measureSave('Save one edit', 1);
  addMap();
  await measureSave('Save one more map', 1.5 * MAP_MB);
  workspace.deleteRun({ runId: runIds[0]! });
  // The last map moves into the gap: both its old pages and the gap's go through the journal.
  await measureSave('Save without the first map', 4 * MAP_MB);
} finally {
  workspace.closeProject();
  rmSync(folder, { recursive: true });
}
