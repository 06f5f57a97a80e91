// Bounces on the ground, the ceiling and roofs leave a ray's plan as it is, so they are tried on each plan in turn.

import type { Scene } from '../geometry/scene.ts';

/** The heights of the levels that a ray meets, in order. */
export type Levels = readonly number[];

/** Every way to meet floors and the ceiling in turn, up to `most` times. The empty one is first. */
export function levelSequences({ ceiling }: Scene, floorsM: readonly number[], most: number): Levels[] {
  const sequences: Levels[] = [[]];
  for (const levels of sequences) {
    if (levels.length >= most) continue;
    const wasOnCeiling = ceiling !== undefined && levels.at(-1) === ceiling.z;
    if (levels.length === 0 || wasOnCeiling) for (const floorM of floorsM) sequences.push([...levels, floorM]);
    if (ceiling && !wasOnCeiling) sequences.push([...levels, ceiling.z]);
  }
  return sequences;
}

/** The height at which the far end of a ray seems to be, from before its first level. */
export function imageBeyond(levels: Levels, z: number, w: number): number {
  let image = z;
  for (let at = levels.length - 1; at >= 0; at--) image = 2 * w * levels[at]! - image;
  return image;
}

/** And the height at which its near end seems to be, from after its last. */
export function imageBefore(levels: Levels, zM: number): number {
  let imageM = zM;
  for (const levelM of levels) imageM = 2 * levelM - imageM;
  return imageM;
}
