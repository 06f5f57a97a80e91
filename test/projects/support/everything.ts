// Small scenarios that between them have every type of study, every kind of file, and every key of a stored result.
// The project fixture and the record of the interface are both made from them, so add studies and change none.

import { bufferOf } from '../../../src-main/bytes.ts';
import { npyFile } from '../../../src-main/export/npy.ts';
import { mapScenario } from './samples.ts';

const cut = (name) => `${name} 4\n0 0\n90 10\n180 20\n270 10\n`;
const ring = [
  [1e-4, 2e-4],
  [2e-4, 2e-4],
  [2e-4, 3e-4],
  [1e-4, 2e-4],
];

/** By the names that the scenarios know them by. */
export const FILES: Record<string, Buffer> = Object.fromEntries(
  Object.entries({
    'band.csv': 'frequency_ghz,power_dbm\n2.9,-40\n3.1,-41\n',
    'cells\\on.s1p': '# GHz S MA R 50\n1 0.9 10\n6 0.8 -20\n',
    'cut.csv': Buffer.from('Azimut (°);RCS (dBsm)\r\n0;-12,5\r\n60;-1,5\r\n', 'latin1'),
    'horn.msi': `NAME Horn\nFREQUENCY 3000\nGAIN 8 dBi\n${cut('HORIZONTAL')}${cut('VERTICAL')}`,
    'map.geojson': JSON.stringify({
      type: 'Feature',
      properties: { building: 'yes' },
      geometry: { type: 'Polygon', coordinates: [ring] },
    }),
    'metal.s1p': '# GHz S RI R 50\n1 -1 0\n6 -1 0\n',
    'pattern.txt': '0x5A5A\n',
    'phases.npy': npyFile("'<f8'", [4, 4], [bufferOf(new Float64Array(16).map((_, cell) => 20 * cell))]),
    'ray.csv': 'distance_m,field_v_per_m\n1,0.3\n100,0.003\n',
  }).map(([name, content]) => [name, Buffer.from(content)]),
);

const sample = mapScenario(3);
const [[panel], [map]] = [sample.surfaces, sample.studies];
const user = { id: 'rx', position: [5, 8.66, 0] };
const sweepOf = (study, parameter, values) => ({ id: `${study} sweep`, type: 'sweep', study, parameter, values });

/** sin(elevation) = λ/L. Here the fast method measures its error otherwise, and a band is a notch. */
const inNull = [484, 838, 249.7];

/** In free space, without noise. */
export const FACADE = {
  ...sample,
  name: 'Façade, 0° → 60°',
  surfaces: [{ ...panel, columns: 8, rows: 8 }],
  receivers: [user, { id: 'dark', position: inNull }],
  studies: [
    map,
    { id: 'points', type: 'points', points: [user.position, [0.01, 0, 0]] },
    {
      id: 'spreading',
      type: 'spreading',
      toward: { azimuthDeg: 60 },
      distancesM: [1, 10, 100],
      measured: { file: 'ray.csv' },
    },
    {
      id: 'pattern',
      type: 'pattern',
      azimuthDeg: { from: -90, to: 90, count: 19 },
      elevationDeg: { from: -20, to: 20, count: 5 },
      measured: { file: 'cut.csv' },
    },
    { id: 'null', type: 'points', points: [inNull] },
    { id: 'link', type: 'link' },
    ...['points', 'spreading'].map((study) => sweepOf(study, '/surfaces/0/columns', [4, 8])),
    { id: 'squint', type: 'frequencySweep', study: 'pattern', frequenciesHz: [2.9e9, 3.1e9] },
    { id: 'notch', type: 'frequencySweep', study: 'link', frequenciesHz: [2.8e9, 3e9, 3.2e9] },
  ],
};

const cell = { states: [{ file: 'cells\\on.s1p' }, { magnitude: 0.7, phaseDeg: 180 }], metalReference: 'metal.s1p' };
const horn = { pattern: 'file', file: 'horn.msi', aimAt: [0, 0, 0] };
const { center, uAxis, vAxis, sizeM } = map;

/** In a site, with noise and a second transmitter. */
export const STREET = {
  ...sample,
  name: 'Street',
  transmitters: [
    { id: 'tx', type: 'antenna', position: [6, -3, 1], powerDbm: 20, antenna: horn },
    { id: 'other', type: 'antenna', position: [20, -9, 1], powerDbm: 0 },
  ],
  surfaces: [
    { ...panel, cell, modes: [{ profile: { type: 'matrix', file: 'pattern.txt', values: 'states' } }] },
    {
      ...panel,
      id: 'optimised',
      center: [0, 1, 0],
      cell,
      modes: [{ profile: { type: 'optimize', maximize: ['rx'], suppress: ['spy'] } }],
    },
    {
      ...panel,
      id: 'ideal',
      center: [0, 2, 0],
      modes: [{ profile: { type: 'matrix', file: 'phases.npy', values: 'phaseDeg' } }],
    },
  ],
  receivers: [user, { id: 'spy', position: [4, 1, 0], antenna: horn }],
  noise: { bandwidthHz: 1e6 },
  site: {
    ground: { heightM: -2, material: 'concrete' },
    geojson: { file: 'map.geojson', origin: [0, 0], material: 'brick' },
  },
  studies: [
    { ...map, paths: ['surface', 'direct', 'site'] },
    { id: 'link', type: 'link' },
    { id: 'interferer', type: 'link', transmitter: 'other' },
    { id: 'coverage', type: 'coverage', center, uAxis, vAxis, sizeM, pixels: [2, 2], thresholdDbm: -60 },
    { id: 'channel', type: 'channel', receiver: 'rx' },
    ...['map', 'coverage', 'channel'].map((study) => sweepOf(study, '/transmitters/0/powerDbm', [10, 20])),
    {
      id: 'band',
      type: 'frequencySweep',
      study: 'link',
      frequenciesHz: [2.9e9, 3e9, 3.1e9],
      measured: { file: 'band.csv' },
    },
  ],
};
