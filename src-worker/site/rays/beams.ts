// The sequences of walls that a source's rays may follow, found once for all receivers by tracing beams in plan.

import { formatCount } from '../../../src-shared/format.ts';
import { refusal } from '../../../src-shared/worker-protocol.ts';
import type { Checkpoint } from '../../parallel/job.ts';
import { alongOf, type Face, isOpen, offOf, type Spot, TOUCH_M, xAlong, yAlong } from '../geometry/face.ts';
import type { Scene } from '../geometry/scene.ts';
import type { Fan } from './fan.ts';
import { Stretch } from './stretch.ts';
import { View } from './view.ts';

/** The rays that leave a span of a face, as if from the source's image in it and in all of its parents. */
export interface Beam {
  face: Face;
  parent: Beam | null;
  fromM: number;
  toM: number;
  /** The image, along the face and off it. */
  alongM: number;
  offM: number;
}

/** By the face that they leave last. */
export type BeamsByFace = (Beam[] | undefined)[];

const SLACK_M = 1000 * TOUCH_M;

/** The receivers' heights. */
export interface HeightRange {
  lowM: number;
  highM: number;
}

export function heightRangeOf(heightsM: Iterable<number>): HeightRange {
  const range = { lowM: Infinity, highM: -Infinity };
  for (const zM of heightsM) {
    // An end's nudge may take it just beyond.
    range.lowM = Math.min(range.lowM, zM - SLACK_M);
    range.highM = Math.max(range.highM, zM + SLACK_M);
  }
  return range;
}

const MAX_BEAMS = 2_000_000;
const SECTORS_PER_BEAM = 24;
const stretch = new Stretch();

export const imageX = ({ face, alongM, offM }: Beam, w: number): number =>
  w * face.x - alongM * face.ny + offM * face.nx;
export const imageY = ({ face, alongM, offM }: Beam, w: number): number =>
  w * face.y + alongM * face.nx + offM * face.ny;

/**
 * Without a ceiling, a ray lies below the straight line from the source to the highest receiver, and above the one to
 * that receiver's image in the floor. It must also pass below the mirror's top, which limits how far it goes.
 */
function limitHeights(fan: Fan, topM: number, depthM: number, highM: number, floorM: number): void {
  const imageM = 2 * floorM - highM;
  if (fan.w === 0) {
    if (fan.slope > 0) return;
    fan.riseCap = topM + (highM - imageM) - fan.slope * depthM;
    if (fan.slope < 0) fan.reachM = depthM + (imageM - topM) / fan.slope;
    return;
  }
  fan.capM = Math.max(fan.z, highM);
  if (highM >= fan.z) return;
  if (topM < fan.z) fan.reachM = (depthM * (fan.z - imageM)) / (fan.z - topM);
  fan.riseCap = (highM - fan.z) / fan.reachM;
}

function narrowTo(fan: Fan, beam: Beam, scene: Scene, { highM }: HeightRange): boolean {
  const { face } = beam;
  if (!fan.clip(stretch.reset(beam.fromM / face.lengthM, beam.toM / face.lengthM), face)) return false;
  let [low, high, farM] = [Infinity, -Infinity, -Infinity];
  for (const share of [stretch.from, stretch.to]) {
    const [x, y] = [xAlong(face, share * face.lengthM), yAlong(face, share * face.lengthM)];
    const direction = fan.offsetOf(x, y) / fan.scaleOf(fan.depthOf(x, y));
    low = Math.min(low, direction);
    high = Math.max(high, direction);
    farM = Math.max(farM, fan.depthOf(x, y));
  }
  fan.low = Math.max(fan.low, low - 1e-9);
  fan.high = Math.min(fan.high, high + 1e-9);
  fan.mirror = face;
  fan.side = -Math.sign(beam.offM);
  if (fan.occludes && !scene.ceiling) limitHeights(fan, face.topM, farM, highM, scene.floorM);
  return fan.low < fan.high;
}

function addBeams(beams: Beam[], view: View, parent: Beam | null): void {
  const { x, y, w } = view.spot;
  for (const face of view.seen) {
    const offM = offOf(face, x, y, w);
    if (!isOpen(face) || (face.roof ? offM : Math.abs(offM)) <= (w === 1 ? TOUCH_M : 1e-12)) continue;
    const [fromM, toM] = [view.fromM[face.index]!, view.toM[face.index]!];
    beams.push({ face, parent, fromM, toM, alongM: alongOf(face, x, y, w), offM: -offM });
  }
}

export function traceBeams(scene: Scene, source: View, range: HeightRange, checkpoint: Checkpoint): BeamsByFace {
  const byFace: BeamsByFace = scene.faces.map(() => undefined);
  const view = new View(scene, SECTORS_PER_BEAM);
  const { z, w } = source.spot;
  let beams: Beam[] = [];
  let count = 0;
  if (scene.maxReflections > 0) addBeams(beams, source, null);
  for (let order = 1; beams.length > 0; order++) {
    const children: Beam[] = [];
    count += beams.length;
    for (const beam of beams) {
      (byFace[beam.face.index] ??= []).push(beam);
      if (order === scene.maxReflections) continue;
      checkpoint();
      const image: Spot = { x: imageX(beam, w), y: imageY(beam, w), z, w };
      view.lookFrom(image, Math.max(range.lowM, scene.ground?.z ?? -Infinity), (fan) =>
        narrowTo(fan, beam, scene, range),
      );
      addBeams(children, view, beam);
      if (count + children.length > MAX_BEAMS) {
        throw refusal(
          `This site has over ${formatCount(MAX_BEAMS)} sequences of up to ${order + 1} walls. Set site.maxReflections to ${order} or less.`,
        );
      }
    }
    beams = children;
  }
  return byFace;
}
