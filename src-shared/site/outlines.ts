import { clipped } from '../charts/rectangles.ts';
import type { Point2 } from '../charts/sampling.ts';
import type { PointGrid } from '../geometry/point-set.ts';
import { finiteExtent } from '../math/arrays.ts';
import { add, combine, cornersAbout, cross, dot, subtract, unit, type Vec3 } from '../math/vector.ts';
import type { PlanPoint } from '../scenario/contents.ts';
import type { Site } from '../scenario/site.ts';
import { type Building, buildingsOf } from './buildings.ts';
import { sidesOf } from './polygon.ts';

type Segment = [Vec3, Vec3];

/** What is nearer to the map's plane than this lies in it. */
const IN_PLANE_M = 1e-9;

export const extentAlong = (points: readonly (PlanPoint | Vec3)[], axis: 0 | 1): [lowM: number, highM: number] =>
  finiteExtent(points.map((point) => point[axis]));

export const spanAlong = (points: readonly (PlanPoint | Vec3)[], axis: 0 | 1): number =>
  extentAlong(points, axis).reduce((lowM, highM) => highM - lowM);

const upright = (from: PlanPoint, to: PlanPoint, baseM: number, topM: number): Vec3[][] => [
  [
    [...from, baseM],
    [...to, baseM],
    [...to, topM],
    [...from, topM],
  ],
];

/** The rings of each face. */
function facesOf({ rings, baseM, topM }: Building): Vec3[][][] {
  const roof = rings.map((ring) => ring.map((corner): Vec3 => [...corner, topM]));
  return [...rings.flatMap(sidesOf).map(([from, to]) => upright(from, to, baseM, topM)), roof];
}

/** Where a plane cuts a flat face. The crossings lie on one line, and along it they enter and leave the face in turn. */
function cut(face: Vec3[][], heightOf: (pointM: Vec3) => number): Segment[] {
  const crossingsM = face.flatMap(sidesOf).flatMap(([fromM, toM]) => {
    const [from, to] = [heightOf(fromM), heightOf(toM)];
    return from > IN_PLANE_M === to > IN_PLANE_M ? [] : [combine(to / (to - from), fromM, from / (from - to), toM)];
  });
  const [firstM, secondM] = crossingsM;
  if (!firstM || !secondM) return [];
  // A corner in the plane is crossed twice, so the first two may be one point.
  const along = crossingsM.map((pointM) => subtract(pointM, firstM)).reduce((a, b) => (dot(b, b) > dot(a, a) ? b : a));
  if (crossingsM.length > 2) crossingsM.sort((a, b) => dot(subtract(a, b), along));
  return crossingsM.flatMap((pointM, index): Segment[] => (index % 2 ? [[crossingsM[index - 1]!, pointM]] : []));
}

/**
 * The walls to draw over a map, as segments: x, y, z of one end and then of the other. They are where the map's plane
 * cuts walls, roofs, ground and ceiling, within the map's edges.
 */
export function outlinesOn(site: Site, { centerM, stepUM, stepVM, columns, rows }: PointGrid): Float64Array {
  const area = cross(stepUM, stepVM);
  // Upward, so that a map on the ground shows what stands on it.
  const normal = unit(area[2] < 0 ? cross(stepVM, stepUM) : area);
  const heightOf = (pointM: Vec3): number => dot(subtract(pointM, centerM), normal);
  const [dualU, dualV] = [cross(stepVM, area), cross(area, stepUM)];
  const inPixels = (pointM: Vec3): Point2 => {
    const offsetM = subtract(pointM, centerM);
    return [dot(offsetM, dualU) / dot(area, area), dot(offsetM, dualV) / dot(area, area)];
  };
  const inWorld = ([column, row]: Point2): Vec3 => add(centerM, combine(column, stepUM, row, stepVM));
  const box = { left: -columns / 2, top: -rows / 2, width: columns, height: rows };

  const cornersM = cornersAbout(centerM, stepUM, columns, stepVM, rows);
  const onFaces = [
    ...site.walls.map(({ from, to, baseM, heightM }) => upright(from, to, baseM, baseM + heightM)),
    ...buildingsOf(site).flatMap(facesOf),
  ]
    .flatMap((face) => cut(face, heightOf))
    .flatMap(([fromM, toM]) => clipped(inPixels(fromM), inPixels(toM), box)?.map(inWorld) ?? []);
  const onLevels = [site.ground, site.ceiling].flatMap((level) =>
    level ? cut([cornersM], (pointM) => pointM[2] - level.heightM).flat() : [],
  );
  return Float64Array.from([...onFaces, ...onLevels].flat());
}
