// Made-up work whose every value follows from a seed, so that any process can tell whether it came back whole.

import { randomUUID } from 'node:crypto';
import { withProjectScenarios } from '../../../src-main/projects/batch.ts';
import { gridOf } from '../../../src-shared/geometry/point-set.ts';
import { scenarioSchema } from '../../../src-shared/scenario/schema.ts';

export const entry = (name, more = {}) => ({ key: randomUUID(), draft: { version: 1, name, ...more }, notes: '' });

export const mapScenario = (side) =>
  scenarioSchema.parse({
    version: 1,
    frequencyHz: 3e9,
    transmitters: [{ id: 'tx', type: 'planeWave', from: [1, 0, 0], fieldVPerM: 1 }],
    surfaces: [
      {
        id: 'ris',
        center: [0, 0, 0],
        normal: [1, 0, 0],
        columns: 4,
        rows: 4,
        pitchM: [0.05, 0.05],
        modes: [{ profile: { type: 'anomalous', toward: { azimuthDeg: 60 } } }],
      },
    ],
    studies: [
      {
        id: 'map',
        type: 'map',
        center: [9, 0, 0],
        uAxis: [1, 0, 0],
        vAxis: [0, 1, 0],
        sizeM: [9, 9],
        pixels: [side, side],
      },
    ],
  });

/** 28 bytes a pixel, in shared memory as the workers give them. */
export function mapResult(seed, side) {
  const [study] = mapScenario(side).studies;
  const ramp = (length) => {
    const values = new Float32Array(new SharedArrayBuffer(4 * length));
    for (let index = 0; index < length; index++) values[index] = seed + index / 7;
    return values;
  };
  const field = { points: gridOf(study), coherentVPerM: ramp(6 * side * side), diffuseVPerM: ramp(side * side) };
  return { type: 'map', study, data: { field, peak: null }, method: 'direct', seconds: 0.5, warnings: [] };
}

export const AUDIT = {
  surfaces: [
    {
      id: 'ris',
      fraunhoferM: 1.6,
      shares: { reradiated: 1, specular: 0, diffuse: 0, dissipated: 0 },
      power: [{ transmitter: 'tx', incidentW: 1, reradiatedW: 1, budgetW: 1, diffuseW: 0, dissipatedW: 0 }],
    },
  ],
  seconds: 0.1,
  warnings: [],
};

/** Labelled with its seed. Gives its id. */
export function addRun(workspace, scenarioKey, seed, side = 8) {
  const run = workspace.beginRun({ scenarioKey, scenario: mapScenario(side), method: 'auto' });
  run.add(mapResult(seed, side));
  const runId = run.finish(AUDIT).id;
  workspace.labelRun({ runId, label: String(seed) });
  return runId;
}

/** Changes the scenario of that name, or adds it. */
export function put(workspace, name, more = {}) {
  const { scenarios } = workspace.project();
  const key = scenarios.find(({ draft }) => draft.name === name)?.key ?? randomUUID();
  const order = [...new Set([...scenarios.map((scenario) => scenario.key), key])];
  workspace.editProject({ order, changed: [{ ...entry(name, more), key }] });
  return key;
}

export function drop(workspace, name) {
  const kept = workspace.project().scenarios.filter(({ draft }) => draft.name !== name);
  return workspace.editProject({ order: kept.map(({ key }) => key), changed: [] });
}

/** As JSON would hold it, with each typed array as its type's name and its values. */
export const plainOf = (value) =>
  JSON.parse(
    JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? { [part.constructor.name]: [...part] } : part)),
  );

export const readProjectScenarios = (path) => withProjectScenarios(path, (entries) => entries);
