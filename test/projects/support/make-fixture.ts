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
import { Loader } from '../../../src-main/service/loader.ts';
import { pinned } from '../../../src-shared/api/pins.ts';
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
const cut = (name) => `${name} 4\n0 0\n90 10\n180 20\n270 10\n`;
const ring = [
  [1e-4, 2e-4],
  [2e-4, 2e-4],
  [2e-4, 3e-4],
  [1e-4, 2e-4],
];
const texts = {
  'cells\\on.s1p': '# GHz S MA R 50\n2 0.9 10\n4 0.8 -20\n',
  'horn.msi': `NAME Horn\nFREQUENCY 3000\nGAIN 8 dBi\n${cut('HORIZONTAL')}${cut('VERTICAL')}`,
  'pattern.txt': '0x5A5A\n',
  'map.geojson': JSON.stringify({
    type: 'Feature',
    properties: { building: 'yes' },
    geometry: { type: 'Polygon', coordinates: [ring] },
  }),
  'measured.csv': 'frequency_ghz,power_dbm\n2.9,-40\n3.1,-41\n',
};
const [panel] = sample.surfaces;
const cell = { states: [{ file: 'cells\\on.s1p' }, { magnitude: 0.7, phaseDeg: 180 }] };
const { center, uAxis, vAxis, sizeM } = sample.studies[0];
const street = {
  ...sample,
  name: 'Street',
  transmitters: [
    {
      id: 'tx',
      type: 'antenna',
      position: [6, -3, 1],
      powerDbm: 20,
      antenna: { pattern: 'file', file: 'horn.msi', aimAt: [0, 0, 0] },
    },
  ],
  surfaces: [
    { ...panel, cell, modes: [{ profile: { type: 'matrix', file: 'pattern.txt', values: 'states' } }] },
    { ...panel, id: 'second', center: [0, 1, 0], cell, modes: [{ profile: { type: 'optimize', maximize: ['rx'] } }] },
  ],
  receivers: draft.receivers,
  noise: { bandwidthHz: 1e6 },
  site: {
    ground: { heightM: -2, material: 'concrete' },
    geojson: { file: 'map.geojson', origin: [0, 0], material: 'brick' },
  },
  studies: [
    { ...sample.studies[0], paths: ['surface', 'direct', 'site'] },
    { id: 'link', type: 'link' },
    { id: 'coverage', type: 'coverage', center, uAxis, vAxis, sizeM, pixels: [2, 2], thresholdDbm: -60 },
    { id: 'channel', type: 'channel', receiver: 'rx' },
    { id: 'sweep', type: 'sweep', study: 'map', parameter: '/transmitters/0/powerDbm', values: [10, 20] },
    {
      id: 'band',
      type: 'frequencySweep',
      study: 'link',
      frequenciesHz: [2.9e9, 3.1e9],
      measured: { file: 'measured.csv' },
    },
  ],
};

const dataFolder = mkdtempSync(join(tmpdir(), 'reradia-'));
const workspace = new Workspace({ dataFolder, user: 'fixture' });
const loader = new Loader((hash) => workspace.fileBytes(hash));
const files = Object.keys(texts)
  .sort()
  .map((name) => workspace.attachFile(name, Buffer.from(texts[name])));
const scenarios = [
  { key: randomUUID(), draft, notes: 'Two lines,\nwith λ/2 and Ω.' },
  { key: randomUUID(), draft: { version: 1, name: 'Unfinished', frequencyHz: '3,5 G' }, notes: '' },
  { key: randomUUID(), draft: street, notes: '', files },
];
const pool = new WorkerPool(WORKER_ENTRY, 1);
try {
  workspace.newProject({ scenarios });
  const runs = [];
  // The kernel gives float32, and the reference float64.
  for (const [{ key, draft, files }, method, tolerance] of [
    [scenarios[0], 'direct'],
    [scenarios[0], 'reference'],
    [scenarios[0], 'fast', 1e-2],
    [scenarios[2], 'auto', 1e-3],
  ]) {
    const { scenario, notes, stored } = loader.load(pinned(draft, files));
    const run = workspace.beginRun({ ...stored, scenarioKey: key, method, tolerance });
    const results = [];
    const onResult = (result) => (results.push(result), run.add(result));
    const studyIndices = [...scenario.studies.keys()];
    const audit = await runScenario(pool, { scenario, notes, studyIndices, method, tolerance, onResult });
    const info = { ...run.finish(audit), label: `By the ${method} method` };
    workspace.labelRun({ runId: info.id, label: info.label });
    runs.push({ info, scenario: pinned(stored.scenario, files), audit, results });
  }
  const stem = join(import.meta.dirname, `../../fixtures/projects/version-${FORMAT.length}`);
  if ('exists' in workspace.saveProject({ path: stem })) throw new Error(`${stem}.reradia exists already.`);
  writeFileSync(`${stem}.json`, `${JSON.stringify(plainOf({ scenarios, runs, texts }))}\n`);
} finally {
  workspace.closeProject();
  await pool.close();
  rmSync(dataFolder, { recursive: true });
}
