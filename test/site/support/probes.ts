import { PATH_KINDS } from '../../../src-shared/results/site.ts';
import { IMPEDANCE_OHM, pointsStudy } from '../../support/scenes.ts';
import { link, solve } from '../../support/solve.ts';

/** For each point, x re, x im, y re, y im, z re and z im. */
export function fieldsAt(input, points, paths = ['direct', 'site'], method = 'reference') {
  const { coherentVPerM } = solve(input, pointsStudy(points, { paths }), { method }).data.field;
  return points.map((_, index) => [...coherentVPerM.subarray(6 * index, 6 * index + 6)]);
}

export const diffuseAt = (input, points) =>
  [...solve(input, pointsStudy(points, { paths: ['site'] })).data.field.diffuseVPerM].map((field) => field ** 2);

export const linkTo = (input, position, more = {}) =>
  link({ ...input, receivers: [{ id: 'rx', position, ...more }] })[0];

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

export const pixelsOf = ({ center, sizeM, pixels: [columns, rows] }) =>
  Array.from({ length: columns * rows }, (_, at) => [
    center[0] + (((at % columns) + 0.5) / columns - 0.5) * sizeM[0],
    center[1] + ((Math.floor(at / columns) + 0.5) / rows - 0.5) * sizeM[1],
    center[2],
  ]);

/** (r·E)² of one watt. */
export const ONE_WATT_V2 = IMPEDANCE_OHM / (2 * Math.PI);
export const total = (values) => values.reduce((a, b) => a + b, 0);

/** The same numbers from 0 to 1 for the same seed. */
export function randomFrom(seed) {
  let state = (seed * 7919 + 104_729) % 2_147_483_647;
  return (low = 0, high = 1) => low + ((high - low) * (state = (state * 48_271) % 2_147_483_647)) / 2_147_483_647;
}
