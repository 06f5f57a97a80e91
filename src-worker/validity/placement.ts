// Things that stand where the model gives an answer that was probably not meant.

import { quoted } from '../../src-shared/format.ts';
import { cornersM, type Panel, panelOf } from '../../src-shared/geometry/panel.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { combine, type Vec3 } from '../../src-shared/math/vector.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { boxOf, holds, offOf, widened } from '../site/geometry/face.ts';
import { heightAbove, isMountedOn } from '../site/geometry/mounts.ts';
import { type Scene, spotAt } from '../site/geometry/scene.ts';
import type { Plane } from '../site/optics/ray.ts';

/** More than the ends of rays are moved by. */
const ON_WALL_M = 1e-5;
/** A panel may reach this far into a wall before that counts. */
const SUNK_M = 1e-3;

/** A single wall has two open sides, and a position in its plane does not say which is meant. */
export function* onWallWarnings(scene: Scene, positionM: Vec3, subject: string, path: KeyPath): Iterable<Warning> {
  const spot = spotAt(scene, positionM);
  const wall = scene.faceIndex
    .search(widened(boxOf([positionM]), ON_WALL_M))
    .find(
      (face) =>
        !face.roof && Math.abs(offOf(face, positionM[0], positionM[1])) < ON_WALL_M && holds(face, ...positionM),
    );
  if (!spot || !wall) return;
  const [axis, part] = Math.abs(wall.nx) >= Math.abs(wall.ny) ? ['x', wall.nx] : ['y', wall.ny];
  const side = `${part * offOf(wall, spot.x, spot.y) > 0 ? '+' : '−'}${axis}`;
  yield {
    message: `${subject} lies exactly in the wall ${quoted(wall.name)}, and counts as on its ${side} side. Move it a few centimetres to the side that you mean.`,
    path,
  };
}

function planeThrough(scene: Scene, panel: Panel): Plane | undefined {
  const corners = cornersM(panel);
  const crossingsM = (plane: Plane): Vec3[] =>
    corners.flatMap((from, index) => {
      const to = at(corners, (index + 1) % corners.length);
      const [start, end] = [heightAbove(plane, ...from), heightAbove(plane, ...to)];
      const isCut = !isMountedOn(panel, plane) && Math.min(start, end) < -SUNK_M && Math.max(start, end) > SUNK_M;
      return isCut ? [combine(end / (end - start), from, start / (start - end), to)] : [];
    });
  const wall = scene.faceIndex
    .search(boxOf(corners))
    .find((face) => crossingsM(face).some((pointM) => holds(face, ...pointM)));
  return wall ?? [scene.ground, scene.ceiling].find((level) => level && crossingsM(level).length > 0);
}

export function* cutPanelWarnings(scene: Scene, { surfaces }: Scenario): Iterable<Warning> {
  for (const [index, surface] of surfaces.entries()) {
    const plane = planeThrough(scene, panelOf(surface));
    if (!plane) continue;
    yield {
      message:
        `Surface ${quoted(surface.id)} cuts through ${plane.nz === 0 ? quoted(plane.name) : `the ${plane.name}`}, which hides its cells on the far side. ` +
        'Move it clear: it counts as mounted only within 5° of parallel.',
      path: ['surfaces', index, 'center'],
    };
  }
}

/** Buildings stand on the ground wherever that is, but a wall's base is a z of its own. */
export function* buriedWallWarnings({ site }: Scenario): Iterable<Warning> {
  const groundM = site?.ground?.heightM ?? -Infinity;
  const index = site?.walls.findIndex(({ baseM, heightM }) => baseM + heightM <= groundM) ?? -1;
  const wall = site?.walls[index];
  if (!wall) return;
  yield {
    message: `Wall ${quoted(wall.id)} lies wholly under the ground, and has no effect. Its baseM is a z, not a height above the ground.`,
    path: ['site', 'walls', index, 'baseM'],
  };
}
