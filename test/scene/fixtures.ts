import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { FROM_ABOVE, viewOf } from '../../src-renderer/scene/camera.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';
import { antenna as placedAntenna, mapStudy, panel } from '../support/scenes.ts';

function valid(document) {
  const validation = validateScenario(document);
  if (!validation.ok) throw new Error(JSON.stringify(validation.problems));
  return validation.scenario;
}

export const example = (name) =>
  valid(JSON.parse(readFileSync(new URL(`../../resources/examples/${name}.json`, import.meta.url), 'utf8')));

export const SURFACE = panel({
  center: [0, 0, 2],
  columns: 2,
  rows: 2,
  pitchM: [0.1, 0.1],
  modes: [{ profile: { type: 'focus', point: [4, 3, 1] } }],
});
export const MAP = mapStudy({ id: 'floor', center: [5, 0, 0], sizeM: [8, 8], pixels: [2, 2] });
export const antenna = (id, position) => placedAntenna(position, { id });

/** A receiver on the focus of a small panel, above a map. */
export const room = (changes = {}) =>
  valid({
    version: 1,
    frequencyHz: 1e9,
    transmitters: [antenna('tx', [2, -3, 2])],
    surfaces: [SURFACE],
    receivers: [{ id: 'desk', position: [4, 3, 1] }],
    studies: [MAP],
    ...changes,
  });

export const SIZE = { width: 800, height: 600 };
/** 10 mm a pixel, with the origin at (400, 300). */
export const PLAN = viewOf({ ...FROM_ABOVE, targetM: [0, 0, 0], metresPerPixel: 0.01 }, SIZE);
export const OBLIQUE = viewOf({ ...PLAN, azimuthRad: -1.1, elevationRad: 0.5, hasPerspective: true }, SIZE);

export const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));
