import { expect, test } from 'vitest';
import { setValue } from '../../src-renderer/editing/edits.ts';
import { kindsOf, newItem } from '../../src-renderer/editing/starters.ts';

const PROFILE = ['surfaces', 0, 'modes', 0, 'profile'];
const mirror = {
  version: 1,
  frequencyHz: 3e9,
  transmitters: [{ id: 'tx', type: 'planeWave', from: [Math.sqrt(3), -1, 0], fieldVPerM: 1 }],
  surfaces: [
    {
      id: 'ris',
      center: [0, 0, 0],
      normal: [1, 0, 0],
      columns: 8,
      rows: 8,
      pitchM: [0.04, 0.04],
      modes: [{ profile: { type: 'uniform' } }],
    },
  ],
};
const spreading = kindsOf('studies').find(({ title }) => title === 'Spreading factor');
const draft = { ...mirror, studies: [newItem(mirror, 'studies', spreading)] };
const rayOf = ({ studies }) => studies[0].toward;

test("a new spreading study looks along a mirror's beam", () => {
  expect(rayOf(draft)).toEqual({ azimuthDeg: 30, elevationDeg: 0 });
});

test.each([
  [['transmitters', 0, 'from'], [1, 0, 1], { azimuthDeg: 0, elevationDeg: -45 }],
  [PROFILE, { type: 'anomalous', toward: { azimuthDeg: 60 } }, { azimuthDeg: 60, elevationDeg: 0 }],
  [PROFILE, { type: 'focus', point: [5, -5, 0] }, { azimuthDeg: -45, elevationDeg: 0 }],
  [['surfaces', 0, 'modes', 0, 'through'], true, { azimuthDeg: 150, elevationDeg: 0 }],
])('it follows when %j turns the beam', (path, value, toward) => {
  expect(rayOf(setValue(draft, path, value))).toEqual(toward);
});

test.each([
  ['a direction of its own', 'toward', { azimuthDeg: 31 }, 31],
  ['a measurement', 'measured', { file: 'range.csv' }, 30],
])('it stays where it has %s', (_, key, value, azimuthDeg) => {
  const own = setValue(draft, ['studies', 0, key], value);
  expect(rayOf(setValue(own, PROFILE, { type: 'focus', point: [5, 0, 0] })).azimuthDeg).toBe(azimuthDeg);
});
