// Every sequence of planes, every edge and every patch, each tested against every obstacle. It knows no index, beam or
// horizon, and takes buildings as boxes, which may be turned and may overlap.

import { CONCRETE, fresnel, squared } from './formulas.ts';
import { ONE_WATT_V2, randomFrom } from './probes.ts';

export const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const along = (a, b, factor) => [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const apart = (a, b) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
const UP = [0, 0, 1];

/** Turned and overlapping boxes, with a few single walls, some of them raised. */
export function randomSite(seed, count, halfM, finish = {}) {
  const random = randomFrom(seed);
  const buildings = Array.from({ length: count }, (_, index) => {
    const [x, y, a, b, angle] = [
      random(-halfM, halfM),
      random(-halfM, halfM),
      random(3, 9),
      random(3, 9),
      random(0, 3),
    ];
    const corner = ([u, v]) => [
      x + u * a * Math.cos(angle) - v * b * Math.sin(angle),
      y + u * a * Math.sin(angle) + v * b * Math.cos(angle),
    ];
    const footprint = [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ].map(corner);
    return { id: `b${index}`, footprint, heightM: random(3, 20), material: 'concrete', ...finish };
  });
  const walls = [0, 0, 2].map((baseM, index) => {
    const from = [random(-halfM, halfM), random(-halfM, halfM)];
    const to = [from[0] + random(-15, 15), from[1] + random(-15, 15)];
    return { id: `w${index}`, from, to, baseM, heightM: random(2, 12), material: 'concrete', ...finish };
  });
  return { ground: { heightM: 0, material: 'concrete', ...finish }, buildings, walls };
}

function rectangle(origin, first, second, isTwoSided = false) {
  const [a, b] = [first, second].map((corner) => minus(corner, origin));
  const cross = [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  const normal = cross.map((part) => part / Math.hypot(...cross));
  const isWithin = (offset, side) => dot(offset, side) >= 0 && dot(offset, side) <= dot(side, side);
  const holds = (point) => {
    const offset = minus(point, origin);
    return isWithin(offset, a) && isWithin(offset, b);
  };
  return { origin, a, b, normal, isTwoSided, holds };
}

const upright = (from, to, baseM, topM, isTwoSided) =>
  rectangle([...from, baseM], [...to, baseM], [...from, topM], isTwoSided);
const level = (zM, up) => ({ origin: [0, 0, zM], normal: [0, 0, up], holds: () => true });
const heightOver = ({ origin, normal }, point) =>
  (point[0] - origin[0]) * normal[0] + (point[1] - origin[1]) * normal[1] + (point[2] - origin[2]) * normal[2];
const imageIn = (plane, point) => along(point, plane.normal, -2 * heightOver(plane, point));

export function worldOf({ ground, ceiling, buildings = [], walls = [] }) {
  const sides = [
    ...buildings.flatMap(({ footprint, heightM }) =>
      footprint.map((from, at) => upright(from, footprint[(at + 1) % 4], 0, heightM)),
    ),
    ...walls.map(({ from, to, baseM = 0, heightM }) => upright(from, to, baseM, baseM + heightM, true)),
  ];
  const roofs = buildings.map(({ footprint, heightM }) =>
    rectangle(...[0, 1, 3].map((at) => [...footprint[at], heightM])),
  );
  const levels = [...(ground ? [level(0, 1)] : []), ...(ceiling ? [level(ceiling.heightM, -1)] : [])];
  const planes = [...sides, ...roofs, ...levels];
  const isIndoors = (point) => roofs.some((roof) => roof.holds(point) && point[2] < roof.origin[2] - 1e-9);
  const crossing = (plane, from, to) => {
    const start = heightOver(plane, from);
    const end = heightOver(plane, to);
    if (start * end >= 0 || Math.min(Math.abs(start), Math.abs(end)) < 1e-9) return null;
    const point = along(from, minus(to, from), start / (start - end));
    return plane.holds(point) ? point : null;
  };
  const isClear = (from, to) => !planes.some((plane) => crossing(plane, from, to));

  /** The corners from one end to the other by way of these planes, or null. */
  const follow = (from, sequence, to) => {
    const images = sequence.reduce((list, plane) => [...list, imageIn(plane, list.at(-1))], [from]);
    const corners = [to];
    for (let at = sequence.length - 1; at >= 0; at--) {
      const plane = sequence[at];
      const point =
        (plane.isTwoSided || heightOver(plane, corners[0]) > 0) && crossing(plane, corners[0], images[at + 1]);
      if (!point) return null;
      corners.unshift(point);
    }
    corners.unshift(from);
    return corners.slice(1).every((corner, at) => isClear(corners[at], corner)) ? corners : null;
  };
  return { sides, roofs, levels, planes, isIndoors, isClear, follow };
}

const lengthOf = (corners) => corners.slice(1).reduce((sum, corner, at) => sum + apart(corner, corners[at]), 0);

function* sequencesOf(planes, most, start = []) {
  yield start;
  if (start.length < most)
    for (const plane of planes) if (plane !== start.at(-1)) yield* sequencesOf(planes, most, [...start, plane]);
}

export function specularLengths(world, from, to, most) {
  const lengths = [];
  for (const sequence of sequencesOf(world.planes, most)) {
    const corners = world.follow(from, sequence, to);
    if (corners) lengths.push(lengthOf(corners));
  }
  return lengths.sort((a, b) => a - b);
}

/** By Fermat's principle: the shortest way by each edge, found by halving. */
export function diffractedLengths(world, from, to, most) {
  const edges = world.sides.flatMap(({ origin, a, b, isTwoSided }) => [
    [origin, b],
    [along(origin, b, 1), a],
    ...(isTwoSided ? [[along(origin, a, 1), b]] : []),
    ...(origin[2] > 0 ? [[origin, a]] : []),
  ]);
  const lengths = [];
  for (const [start, span] of edges) {
    for (const before of sequencesOf(world.levels, most)) {
      for (const after of sequencesOf(world.levels, most - before.length)) {
        const ends = [
          before.reduce((point, plane) => imageIn(plane, point), from),
          after.reduce((point, plane) => imageIn(plane, point), to),
        ];
        const wayM = (share) => apart(ends[0], along(start, span, share)) + apart(ends[1], along(start, span, share));
        const slopeAt = (share) => {
          const point = along(start, span, share);
          return ends.reduce((sum, end) => sum + dot(minus(point, end), span) / apart(point, end), 0);
        };
        if (slopeAt(0) > 0 || slopeAt(1) < 0) continue;
        let [low, high] = [0, 1];
        while (high - low > 1e-7) {
          if (slopeAt((low + high) / 2) > 0) high = (low + high) / 2;
          else low = (low + high) / 2;
        }
        const point = along(start, span, low);
        if (world.follow(from, before, point) && world.follow(to, after, point)) lengths.push(wayM(low));
      }
    }
  }
  return lengths.sort((a, b) => a - b);
}

/** What a vertical antenna of one watt gives a point of concrete: |Γ|²·|E_i|²·cos θ_i, and the ray's direction. */
export function reflectedFlux(source, point, normal) {
  const rangeM = apart(point, source);
  const k = minus(point, source).map((part) => part / rangeM);
  const cosine = Math.abs(dot(k, normal));
  const vertical = along(UP, k, -k[2]);
  const tmShare = dot(vertical, normal) ** 2 / dot(vertical, vertical) / (1 - cosine ** 2);
  const { te, tm } = fresnel(CONCRETE, cosine);
  return {
    k,
    cosine,
    flux: (ONE_WATT_V2 * cosine * (tmShare * squared(tm) + (1 - tmShare) * squared(te))) / rangeM ** 2,
  };
}

/** |E_s|²/S² of Lambertian concrete at each receiver, on a fixed grid of small patches that grow beyond the town. */
export function scatteredSums(world, source, receivers, patchM, townM) {
  const sums = receivers.map(() => 0);
  const add = (plane, point, areaM2) => {
    const side = Math.sign(heightOver(plane, source));
    if ((side < 0 && !plane.isTwoSided) || !world.isClear(source, point)) return;
    const { flux } = reflectedFlux(source, point, plane.normal);
    for (const [index, receiver] of receivers.entries()) {
      const heightM = side * heightOver(plane, receiver);
      if (heightM > 0 && world.isClear(point, receiver))
        sums[index] += (flux * areaM2 * heightM) / (Math.PI * apart(point, receiver) ** 3);
    }
  };
  for (const plane of [...world.sides, ...world.roofs]) {
    const [aM, bM] = [plane.a, plane.b].map((side) => Math.hypot(...side));
    const [columns, rows] = [aM, bM].map((sideM) => Math.ceil(sideM / patchM));
    for (let column = 0.5; column < columns; column++)
      for (let row = 0.5; row < rows; row++)
        add(
          plane,
          along(along(plane.origin, plane.a, column / columns), plane.b, row / rows),
          (aM * bM) / (columns * rows),
        );
  }
  const cuts = [0];
  while (cuts.at(-1) < 30 * townM) cuts.push(cuts.at(-1) + patchM + 0.15 * Math.max(0, cuts.at(-1) - townM));
  const spans = cuts
    .slice(1)
    .flatMap((end, at) => [-1, 1].map((sign) => [(sign * (end + cuts[at])) / 2, end - cuts[at]]));
  for (const plane of world.levels)
    for (const [x, wideM] of spans) for (const [y, deepM] of spans) add(plane, [x, y, plane.origin[2]], wideM * deepM);
  return sums;
}
