// Makes the fixture of today's project format, and a record of what went into it. After `npm run build`:
//   node test/projects/support/make-fixture.ts
// It never replaces a fixture: later releases must open the very bytes that this one wrote.

import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { WORKER_ENTRY } from '../../../src-main/installation.ts';
import { FORMAT } from '../../../src-main/projects/format.ts';
import { Workspace } from '../../../src-main/projects/workspace.ts';
import { WorkerPool } from '../../../src-main/runs/pool.ts';
import { runScenario } from '../../../src-main/runs/run-scenario.ts';
import { validateScenario } from '../../../src-shared/scenario/validate.ts';
import { mapScenario, plainOf } from './samples.ts';

const sample = mapScenario(3);
const draft = {
  ...sample,
  name: 'Façade, 0° → 60°',
  receivers: [{ id: 'rx', position: [5, 8.66, 0] }],
  studies: [
    ...sample.studies,
    {
      id: 'points',
      type: 'points',
      points: [
        [5, 8.66, 0],
        [0.01, 0, 0],
      ],
    },
    { id: 'spreading', type: 'spreading', toward: { azimuthDeg: 60 }, distancesM: [1, 10, 100] },
    {
      id: 'pattern',
      type: 'pattern',
      azimuthDeg: { from: -90, to: 90, count: 19 },
      elevationDeg: { from: 0, to: 0, count: 1 },
    },
    { id: 'link', type: 'link' },
  ],
};
const scenarios = [
  { key: randomUUID(), draft, notes: 'Two lines,\nwith λ/2 and Ω.' },
  { key: randomUUID(), draft: { version: 1, name: 'Unfinished', frequencyHz: '3,5 G' }, notes: '' },
];
const { scenario, problems } = validateScenario(draft);
if (problems) throw new Error(JSON.stringify(problems));

const dataFolder = mkdtempSync(join(tmpdir(), 'reradia-'));
const workspace = new Workspace({ dataFolder, user: 'fixture' });
const pool = new WorkerPool(WORKER_ENTRY, 1);
try {
  workspace.newProject({ scenarios });
  const runs = [];
  // The kernel gives float32, and the reference float64.
  for (const method of ['auto', 'reference']) {
    const run = workspace.beginRun({ scenarioKey: scenarios[0].key, scenario, method });
    const results = [];
    const onResult = (result) => (results.push(result), run.add(result));
    const audit = await runScenario(pool, { scenario, studyIndices: [...scenario.studies.keys()], method, onResult });
    const info = { ...run.finish(audit), label: `By the ${method} method` };
    workspace.labelRun({ runId: info.id, label: info.label });
    runs.push({ info, scenario, audit, results });
  }
  const stem = join(import.meta.dirname, `../../fixtures/projects/version-${FORMAT.length}`);
  if ('exists' in workspace.saveProject({ path: stem })) throw new Error(`${stem}.reradia exists already.`);
  writeFileSync(`${stem}.json`, `${JSON.stringify(plainOf({ scenarios, runs }))}\n`);
} finally {
  workspace.closeProject();
  await pool.close();
  rmSync(dataFolder, { recursive: true });
}
