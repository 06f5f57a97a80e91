// Saves a project as this release does, and beside it a record of what went into it.
// It never replaces a fixture, since later releases must open the very bytes that each earlier one wrote.

import { randomUUID } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installedFile, WORKER_ENTRY } from '../../../src-main/installation.ts';
import { FORMAT } from '../../../src-main/projects/format.ts';
import { Workspace } from '../../../src-main/projects/workspace.ts';
import { WorkerPool } from '../../../src-main/runs/pool.ts';
import { runScenario } from '../../../src-main/runs/run-scenario.ts';
import { Loader } from '../../../src-main/service/loader.ts';
import { pinned } from '../../../src-shared/api/pins.ts';
import { fileReferences } from '../../../src-shared/scenario/file-references.ts';
import { FACADE, FILES, STREET } from './everything.ts';
import { plainOf } from './samples.ts';

const first = installedFile(`test/fixtures/projects/version-${FORMAT.length}`);
let stem = first;
for (let number = 2; existsSync(`${stem}.reradia`); number++) stem = `${first}-${number}`;

const dataFolder = mkdtempSync(join(tmpdir(), 'reradia-'));
const workspace = new Workspace({ dataFolder, user: 'fixture' });
const loader = new Loader((hash) => workspace.fileBytes(hash));

function entryWithFiles(draft, notes) {
  const names = Object.keys(FILES).filter((name) => fileReferences(draft).some((file) => file.name === name));
  return {
    key: randomUUID(),
    draft,
    notes,
    files: names.sort().map((name) => workspace.attachFile(name, FILES[name])),
  };
}

const [facade, street] = [entryWithFiles(FACADE, 'Two lines,\nwith λ/2 and Ω.'), entryWithFiles(STREET, '')];
const unfinished = { key: randomUUID(), draft: { version: 1, name: 'Unfinished', frequencyHz: '3,5 G' }, notes: '' };
const scenarios = [facade, unfinished, street];
const pool = new WorkerPool(WORKER_ENTRY, 1);
try {
  workspace.newProject({ scenarios });
  const runs = [];
  // The kernel gives float32, and the reference float64. Without a count, a run has every study.
  for (const [{ key, draft, files }, method, tolerance, studyCount] of [
    [facade, 'fast', 1e-2],
    [facade, 'reference', undefined, 2],
    [street, 'auto', 1e-3],
  ]) {
    const { scenario, notes, stored } = loader.load(pinned(draft, files));
    const run = workspace.beginRun({ ...stored, scenarioKey: key, method, tolerance });
    const results = [];
    const onResult = (result) => (results.push(result), run.add(result));
    const studyIndices = [...scenario.studies.keys()].slice(0, studyCount);
    const audit = await runScenario(pool, { scenario, notes, studyIndices, method, tolerance, onResult });
    const info = { ...run.finish(audit), label: `By the ${method} method` };
    workspace.labelRun({ runId: info.id, label: info.label });
    runs.push({ info, scenario: pinned(stored.scenario, files), audit, results });
    // A save for each run, so that the project has a history.
    workspace.saveProject({ path: stem });
  }
  const texts = Object.fromEntries(Object.entries(FILES).map(([name, bytes]) => [name, bytes.toString('latin1')]));
  writeFileSync(`${stem}.json`, `${JSON.stringify(plainOf({ scenarios, runs, texts }))}\n`);
  console.log(`Wrote ${stem}.reradia and .json`);
} finally {
  workspace.closeProject();
  await pool.close();
  rmSync(dataFolder, { recursive: true });
}
