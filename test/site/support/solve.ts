import { readFileSync } from 'node:fs';
import { installedFile } from '../../../src-main/installation.ts';
import { PATH_KINDS } from '../../../src-shared/results/site.ts';
import { loadKernel } from '../../../src-worker/kernel/instance.ts';
import { leadTeam } from '../../../src-worker/parallel/team.ts';
import { runStudy } from '../../../src-worker/studies/run-study.ts';
import { antenna, IMPEDANCE_OHM, LINK, pointsStudy, scene, WAVELENGTH_M } from '../../core/support/scenes.ts';
import { checked } from '../../core/support/solve.ts';

loadKernel(readFileSync(installedFile('dist/kernel.wasm')));

const idle = () => undefined;

export const solve = (input, study, method = 'reference') =>
  runStudy(leadTeam(1, idle, idle), { scenario: checked({ ...input, studies: [study] }), studyIndex: 0, method });

/** With one watt at 3 GHz, and no panel unless one is given. */
export const inSite = (site, transmitter, more = {}) =>
  scene({
    site,
    transmitters: [Array.isArray(transmitter) ? antenna(transmitter) : transmitter],
    surfaces: [],
    ...more,
  });

export const wall = (from, to, more = {}) => ({
  id: `${from} to ${to}`,
  from,
  to,
  heightM: 10,
  material: 'concrete',
  ...more,
});

export const block = (id, [left, bottom], [right, top], heightM, more = {}) => ({
  id,
  footprint: [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ],
  heightM,
  material: 'concrete',
  ...more,
});

export const GROUND = { heightM: 0, material: 'concrete' };

/** For each point, x re, x im, y re, y im, z re and z im. */
export function fieldsAt(input, points, paths = ['direct', 'site'], method = 'reference') {
  const { coherentVPerM } = solve(input, pointsStudy(points, { paths }), method).data.field;
  return points.map((_, index) => [...coherentVPerM.subarray(6 * index, 6 * index + 6)]);
}

export const diffuseAt = (input, points) =>
  [...solve(input, pointsStudy(points, { paths: ['site'] })).data.field.diffuseVPerM].map((field) => field ** 2);

export const linkTo = (input, position, more = {}) =>
  solve({ ...input, receivers: [{ id: 'rx', position, ...more }] }, LINK).data.rows[0];

export function pathsTo(input, position, more = {}) {
  const study = { id: 'channel', type: 'channel', receiver: 'rx' };
  const { data } = solve({ ...input, receivers: [{ id: 'rx', position, ...more }] }, study);
  return [...data.kinds].map((kind, index) => ({
    kind: PATH_KINDS[kind],
    name: data.names[data.nameIndices[index]],
    lengthM: data.delayS[index] * 299_792_458,
    powerW: data.powerW[index],
    phaseDeg: data.phaseDeg[index],
    azimuthDeg: data.azimuthDeg[index],
    elevationDeg: data.elevationDeg[index],
    verticesM: [...data.verticesM.subarray(3 * data.firstVertex[index], 3 * data.firstVertex[index + 1])],
  }));
}

export const coverageStudy = (center, sizeM, pixels, more = {}) => ({
  id: 'coverage',
  type: 'coverage',
  center,
  uAxis: [1, 0, 0],
  vAxis: [0, 1, 0],
  sizeM,
  pixels,
  ...more,
});

export const pixelsOf = ({ center, sizeM, pixels: [columns, rows] }) =>
  Array.from({ length: columns * rows }, (_, at) => [
    center[0] + (((at % columns) + 0.5) / columns - 0.5) * sizeM[0],
    center[1] + ((Math.floor(at / columns) + 0.5) / rows - 0.5) * sizeM[1],
    center[2],
  ]);

/** (r·E)² of one watt. */
export const ONE_WATT_V2 = IMPEDANCE_OHM / (2 * Math.PI);
export const friis = (rangeM) => (WAVELENGTH_M / (4 * Math.PI * rangeM)) ** 2;
export const total = (values) => values.reduce((a, b) => a + b, 0);

/** The same numbers from 0 to 1 for the same seed. */
export function randomFrom(seed) {
  let state = (seed * 7919 + 104_729) % 2_147_483_647;
  return (low = 0, high = 1) => low + ((high - low) * (state = (state * 48_271) % 2_147_483_647)) / 2_147_483_647;
}
