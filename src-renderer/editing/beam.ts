// A spreading study looks along its surface's beam, until it is given a direction of its own.

import type { Draft } from '../../src-shared/api/project.ts';
import { anglesOfDirection, localVector, type Panel, toLocal } from '../../src-shared/geometry/panel.ts';
import { toDecimals } from '../../src-shared/math/round.ts';
import { norm, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import { itemsOf, wellFormed } from '../../src-shared/scenario/checks/parts.ts';
import { point, vector } from '../../src-shared/scenario/primitives.ts';
import { childOf, type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';
import { type Stage, stageOf } from './stage.ts';

/** A transmitter or a receiver as a panel sees it, in the panel's own frame. A plane wave has no range. */
export function sightingOf(panel: Panel, device: unknown): { direction: Vec3; rangeM?: number } | undefined {
  const positionM = wellFormed(point, childOf(device, 'position'));
  const from = wellFormed(vector, childOf(device, 'from'));
  const local = positionM ? toLocal(panel, positionM) : from && localVector(panel, from);
  return local && norm(local) > 0 ? { direction: unit(local), rangeM: positionM && norm(local) } : undefined;
}

/** Of the item that the study names by this key, or else of the first. */
function placeOfNamed(draft: Draft, study: unknown, key: 'surface' | 'transmitter'): KeyPath {
  const collection = `${key}s`;
  return itemsOf(draft, collection).find(({ value }) => value.id === childOf(study, key))?.path ?? [collection, 0];
}

/** Where the first mode of a study's surface sends the wave. */
export function beamFor(draft: Draft, study?: unknown): Stage['beam'] {
  const modePath = [...placeOfNamed(draft, study, 'surface'), 'modes', 0];
  const { panel, beam } = stageOf(draft, modePath);
  const mode = valueAt(draft, modePath);
  if (valueAt(mode, ['profile', 'type']) !== 'uniform') return beam;
  const source = sightingOf(panel, valueAt(draft, placeOfNamed(draft, study, 'transmitter')));
  if (!source) return beam;
  const [u, v, n] = source.direction;
  const { azimuthDeg, elevationDeg } = anglesOfDirection([-u, -v, childOf(mode, 'through') === true ? -n : n]);
  return { azimuthDeg: toDecimals(azimuthDeg, 6), elevationDeg: toDecimals(elevationDeg, 6) };
}

const isAlong = (toward: unknown, { azimuthDeg, elevationDeg }: Stage['beam']): boolean =>
  childOf(toward, 'azimuthDeg') === azimuthDeg && (childOf(toward, 'elevationDeg') ?? 0) === elevationDeg;

/** The rays that lay along a beam that this edit has turned. One with a measurement stays where that was taken. */
export function turnedRays(before: Draft, after: Draft): { path: KeyPath; toward: Stage['beam'] }[] {
  return itemsOf(after, 'studies').flatMap(({ path, value: study }) => {
    if (study.type !== 'spreading' || study.measured || !isAlong(study.toward, beamFor(before, study))) return [];
    const toward = beamFor(after, study);
    return isAlong(study.toward, toward) ? [] : [{ path: [...path, 'toward'], toward }];
  });
}
