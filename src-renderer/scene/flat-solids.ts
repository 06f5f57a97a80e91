// Walls and buildings on a plain canvas, from the farthest to the nearest. The view has no perspective.

import { dot } from '../../src-shared/math/vector.ts';
import type { PlanPoint } from '../../src-shared/scenario/contents.ts';
import { sidesOfSolid, type Solid } from '../site/solids.ts';
import type { View } from './camera.ts';
import { type Look, shadeOf, WALL_OPACITY } from './solid-look.ts';

/** With more in sight than this, each is small, and neighbours in depth are filled together, without edges. */
const MOST_DETAILED = 500;
const BATCH = 16;
const CROWD_SHADE = 0.78;

export function paintSolids(context: CanvasRenderingContext2D, solids: readonly Solid[], view: View, look: Look): void {
  const { right, up, back, metresPerPixel, targetM, width, height } = view;
  const [left, top] = [
    width / 2 - dot(targetM, right) / metresPerPixel,
    height / 2 + dot(targetM, up) / metresPerPixel,
  ];
  const xOf = (point: PlanPoint): number => left + (point[0] * right[0] + point[1] * right[1]) / metresPerPixel;
  const yOf = (point: PlanPoint, z: number): number =>
    top - (point[0] * up[0] + point[1] * up[1] + z * up[2]) / metresPerPixel;
  const isFromAbove = up[2] < 1e-6;
  const nearness = ({ centreM, topM }: Solid): number =>
    isFromAbove ? topM : centreM[0] * back[0] + centreM[1] * back[1];
  const seen = solids
    .filter(({ centreM, radiusM, baseM, topM }) => {
      const [x, radius] = [xOf(centreM), radiusM / metresPerPixel];
      return x > -radius && x < width + radius && yOf(centreM, baseM) > -radius && yOf(centreM, topM) < height + radius;
    })
    .sort((a, b) => nearness(a) - nearness(b));
  const isDetailed = seen.length <= MOST_DETAILED;

  function traceSide(from: PlanPoint, to: PlanPoint, { baseM, topM }: Solid): void {
    context.moveTo(xOf(from), yOf(from, baseM));
    context.lineTo(xOf(to), yOf(to, baseM));
    context.lineTo(xOf(to), yOf(to, topM));
    context.lineTo(xOf(from), yOf(from, topM));
    context.lineTo(xOf(from), yOf(from, baseM));
  }

  function traceRoof({ rings, baseM, topM }: Solid): void {
    const z = back[2] > 0 ? topM : baseM;
    for (const ring of rings) {
      context.moveTo(xOf(ring.at(-1)!), yOf(ring.at(-1)!, z));
      for (const corner of ring) context.lineTo(xOf(corner), yOf(corner, z));
    }
  }

  function fill(kind: Solid['kind'], shade: number, trace: () => void): void {
    context.beginPath();
    trace();
    const channels = look.solids[kind].map((channel) => Math.round(shade * channel));
    context.fillStyle = `rgb(${channels.join(' ')} / ${kind === 'wall' ? WALL_OPACITY : 1})`;
    context.fill();
    if (isDetailed || kind === 'wall') context.stroke();
  }

  const facesEye = (from: PlanPoint, to: PlanPoint): boolean =>
    !isFromAbove && (to[1] - from[1]) * back[0] > (to[0] - from[0]) * back[1];

  function paintOne(solid: Solid): void {
    const depth = ([from, to]: readonly [PlanPoint, PlanPoint]): number =>
      (from[0] + to[0]) * back[0] + (from[1] + to[1]) * back[1];
    const sides = sidesOfSolid(solid).filter((side) => solid.kind === 'wall' || facesEye(...side));
    for (const side of sides.sort((a, b) => depth(a) - depth(b)))
      fill(solid.kind, shadeOf(side), () => traceSide(...side, solid));
    if (solid.kind !== 'wall') fill(solid.kind, 1, () => traceRoof(solid));
  }

  function paintBatch(batch: Solid[], kind: Solid['kind']): void {
    fill(kind, CROWD_SHADE, () => {
      for (const solid of batch) {
        const ring = solid.rings[0]!;
        for (let corner = 0; corner < (kind === 'wall' ? 1 : ring.length); corner++) {
          const [from, to] = [ring[corner]!, ring[(corner + 1) % ring.length]!];
          if (kind === 'wall' || facesEye(from, to)) traceSide(from, to, solid);
        }
      }
    });
    // With no edges and no sides, a roof in its own colour would vanish into the floor.
    if (kind !== 'wall')
      fill(kind, isFromAbove && look.solids[kind][0] > 128 ? 0.88 : 1, () => batch.forEach(traceRoof));
  }

  Object.assign(context, { strokeStyle: look.edge, lineWidth: 0.75, lineJoin: 'bevel' });
  if (isDetailed) seen.forEach(paintOne);
  else
    for (let first = 0; first < seen.length; first += BATCH)
      for (const [kind, batch] of Map.groupBy(seen.slice(first, first + BATCH), (solid) => solid.kind))
        paintBatch(batch, kind);
}
