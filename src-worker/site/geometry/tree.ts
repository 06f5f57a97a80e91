// RBush's tree of the faces, with what rays need besides: each branch's top, and its parts in order along each axis.

import type RBush from 'rbush';
import type { BBox } from 'rbush';
import type { Face, Spot } from './face.ts';

/** East, north, west and south. */
export const QUADRANTS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
] as const;

export const quadrantOf = (x: number, y: number): number =>
  Math.abs(x) >= Math.abs(y) ? (x >= 0 ? 0 : 2) : y > 0 ? 1 : 3;

export interface Branch {
  /** Its box, as the centre and half of each side. */
  x: number;
  y: number;
  halfX: number;
  halfY: number;
  topM: number;
  /** For each quadrant, from near to far. One of the two is empty. */
  branches: Branch[][];
  faces: Face[][];
}

type Exported = BBox & ({ leaf: true; children: Face[] } | { leaf: false; children: Exported[] });

const inEachOrder = <Part>(parts: Part[], depthOf: (part: Part, east: number, north: number) => number): Part[][] =>
  QUADRANTS.map(([x, y]) => (parts.length > 0 ? parts.toSorted((a, b) => depthOf(a, x, y) - depthOf(b, x, y)) : parts));

function branchOf(node: Exported): Branch {
  const branches = node.leaf ? [] : node.children.map(branchOf);
  const faces = node.leaf ? node.children : [];
  const isEmpty = node.children.length === 0;
  return {
    x: isEmpty ? 0 : (node.minX + node.maxX) / 2,
    y: isEmpty ? 0 : (node.minY + node.maxY) / 2,
    halfX: isEmpty ? 0 : (node.maxX - node.minX) / 2,
    halfY: isEmpty ? 0 : (node.maxY - node.minY) / 2,
    topM: Math.max(...[...branches, ...faces].map(({ topM }) => topM)),
    branches: inEachOrder(branches, ({ x, y }, east, north) => east * x + north * y),
    faces: inEachOrder(faces, (face, east, north) => east * (face.minX + face.maxX) + north * (face.minY + face.maxY)),
  };
}

export const treeOf = (index: RBush<Face>): Branch => branchOf(index.toJSON() as Exported);

/** A straight piece of a ray. */
export class Leg {
  x = 0.5;
  y = 0.5;
  z = 0.5;
  dx = 0.5;
  dy = 0.5;
  dz = 0.5;

  between(x: number, y: number, z: number, toX: number, toY: number, toZ: number): this {
    this.x = x;
    this.y = y;
    this.z = z;
    this.dx = toX - x;
    this.dy = toY - y;
    this.dz = toZ - z;
    return this;
  }

  /** To a point, or for `lengthM` in a direction. */
  toward(x: number, y: number, z: number, end: Spot, lengthM: number): this {
    if (end.w === 1) return this.between(x, y, z, end.x, end.y, end.z);
    return this.between(x, y, z, x + lengthM * end.x, y + lengthM * end.y, z + lengthM * end.z);
  }
}

function comesNear(branch: Branch, { x, y, z, dx, dy, dz }: Leg, marginM: number): boolean {
  const acrossX = (branch.halfX + marginM) / (Math.abs(dx) || 1e-100);
  const acrossY = (branch.halfY + marginM) / (Math.abs(dy) || 1e-100);
  const atX = (branch.x - x) / (dx || 1e-100);
  const atY = (branch.y - y) / (dy || 1e-100);
  const enters = Math.max(0, atX - acrossX, atY - acrossY);
  const leaves = Math.min(1, atX + acrossX, atY + acrossY);
  return enters <= leaves && z + dz * (dz > 0 ? enters : leaves) - marginM <= branch.topM;
}

/** Offers every face that may come within the margin of the leg, roughly in order, until `stopsAt` returns true. */
export function walk(branch: Branch, leg: Leg, marginM: number, stopsAt: (face: Face) => boolean): boolean {
  if (!comesNear(branch, leg, marginM)) return false;
  const quadrant = quadrantOf(leg.dx, leg.dy);
  for (const face of branch.faces[quadrant]!) if (stopsAt(face)) return true;
  for (const part of branch.branches[quadrant]!) if (walk(part, leg, marginM, stopsAt)) return true;
  return false;
}
