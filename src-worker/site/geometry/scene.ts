import RBush from 'rbush';
import { wavelengthAt } from '../../../src-shared/math/units.ts';
import { scale, unit, type Vec3 } from '../../../src-shared/math/vector.ts';
import type { Transmitter } from '../../../src-shared/scenario/devices.ts';
import type { Finish, Site } from '../../../src-shared/scenario/site.ts';
import { buildingsOf } from '../../../src-shared/site/buildings.ts';
import { type Medium, mediumOf } from '../optics/medium.ts';
import type { Plane } from '../optics/ray.ts';
import { facesUnder, roofOf, roofOver } from './blocks.ts';
import type { Edge } from './edges.ts';
import { type Face, faceOf, type Roof, type Spot, TOUCH_M, WELD_M } from './face.ts';
import { type Branch, treeOf } from './tree.ts';
import { findFellows, welded } from './walls.ts';

/** A site at one frequency, as rays meet it. */
export interface Scene {
  frequencyHz: number;
  wavelengthM: number;
  maxReflections: number;
  diffraction: boolean;
  ground: Plane | undefined;
  ceiling: Plane | undefined;
  faces: Face[];
  faceIndex: RBush<Face>;
  tree: Branch;
  roofs: RBush<Roof>;
  /** Where buildings stand. */
  streetM: number;
  /** Nothing of the site is lower. */
  floorM: number;
  /** Of those below the ceiling; ∞ without any. */
  lowestRoofM: number;
  /** By face, filled as they are asked for. */
  edges: (Edge[] | undefined)[];
}

const FACES_PER_BRANCH = 6;

function build(site: Site, frequencyHz: number): Scene {
  // Alike finishes share one medium, so that a joint between them is known to be seamless.
  const media = new Map<string, Medium>();
  const mediumFor = (finish: Finish & { thicknessM?: number }): Medium => {
    const key = JSON.stringify([finish.material, finish.scattering, finish.lobeExponent, finish.thicknessM]);
    const medium = media.get(key) ?? mediumOf(finish, frequencyHz);
    media.set(key, medium);
    return medium;
  };
  const levelOf = (level: Site['ground'], nz: number, name: string): Plane | undefined =>
    level && { x: 0, y: 0, z: level.heightM, nx: 0, ny: 0, nz, medium: mediumFor(level), name };
  const [lowM, highM] = [site.ground?.heightM ?? -Infinity, site.ceiling?.heightM ?? Infinity];
  const within = (zM: number): number => (zM < lowM + WELD_M ? lowM : zM > highM - WELD_M ? highM : zM);

  const streetM = site.ground?.heightM ?? 0;
  const roofList = buildingsOf(site)
    .map((building, index) => roofOf(building, index, within(building.topM), mediumFor(building)))
    .filter((roof) => roof.z > streetM);
  const roofs = new RBush<Roof>().load(roofList);
  const sides = facesUnder(roofList, roofs, streetM);
  const typed = site.walls.map((wall) => {
    const [baseM, topM] = [within(wall.baseM), within(wall.baseM + wall.heightM)];
    const upright = { name: wall.id, medium: mediumFor(wall), baseM, topM, openBaseM: baseM, roof: null };
    return faceOf(wall.from, wall.to, upright);
  });
  const walls = welded(
    typed.filter((wall) => wall.topM > wall.baseM && wall.lengthM > TOUCH_M),
    sides,
  );

  const faces = [...sides, ...walls];
  const floorM = site.ground?.heightM ?? faces.reduce((least, face) => Math.min(least, face.baseM), Infinity);
  for (const [index, face] of faces.entries()) {
    face.index = index;
    face.isSolid = !face.isSlab && face.baseM <= floorM;
  }
  const faceIndex = new RBush<Face>(FACES_PER_BRANCH).load(faces);
  findFellows(walls, faceIndex);
  return {
    frequencyHz,
    wavelengthM: wavelengthAt(frequencyHz),
    maxReflections: site.maxReflections,
    diffraction: site.diffraction,
    ground: levelOf(site.ground, 1, 'ground'),
    ceiling: levelOf(site.ceiling, -1, 'ceiling'),
    faces,
    faceIndex,
    tree: treeOf(faceIndex),
    roofs,
    streetM,
    floorM,
    lowestRoofM: roofList.reduce((least, { z }) => (z < highM ? Math.min(least, z) : least), Infinity),
    edges: faces.map(() => undefined),
  };
}

const FREE_SPACE: Site = { walls: [], buildings: [], maxReflections: 0, diffraction: false };
const scenes = new WeakMap<Site, Scene>();

/** Kept for as long as the site object lives, which nobody may change in place. */
export function sceneOf({ site = FREE_SPACE, frequencyHz }: { site?: Site; frequencyHz: number }): Scene {
  const known = scenes.get(site);
  if (known?.frequencyHz === frequencyHz) return known;
  const scene = build(site, frequencyHz);
  scenes.set(site, scene);
  return scene;
}

/**
 * Round coordinates send rays exactly through corners, joints and shadow boundaries, where rounding would leak or double
 * them. So the ends are moved by a micrometre, in a direction that no round number has, and phases are moved back.
 */
export const NUDGE_M: Vec3 = scale([0.7548776662, 0.569840291, 0.3819660113], 100 * TOUCH_M);

export function buildingAround(scene: Scene, x: number, y: number, z: number): Roof | undefined {
  const roof = z > scene.streetM ? roofOver(scene.roofs, x, y) : undefined;
  return roof && z < roof.z ? roof : undefined;
}

/** Where rays to this point end; null inside a building, under the ground or over the ceiling. A surface is outside. */
export function spotAt(scene: Scene, [x, y, z]: Vec3): Spot | null {
  // Each point has its own length, since two mirrors can turn one end's nudge against the other's.
  const [east, north, up] = scale(NUDGE_M, 1 + (Math.abs(x * Math.SQRT2 + y * Math.LN10 + z * Math.PI) % 1));
  const highM = scene.ceiling?.z ?? Infinity;
  const zM = z + up < highM - TOUCH_M ? z + up : z - up;
  if (zM <= (scene.ground?.z ?? -Infinity) || zM >= highM) return null;
  for (let turn = 0, dx = east, dy = north; turn < 4; turn++, [dx, dy] = [-dy, dx])
    if (!buildingAround(scene, x + dx, y + dy, zM)) return { x: x + dx, y: y + dy, z: zM, w: 1 };
  return null;
}

/** null where nothing of it comes into the open. */
export function spotOf(scene: Scene, emitter: Transmitter): Spot | null {
  if (emitter.type === 'antenna') return spotAt(scene, emitter.position);
  const [x, y, z] = unit(emitter.from);
  if ((scene.ground && z < 0) || (scene.ceiling && z > 0)) return null;
  return { x, y, z, w: 0 };
}

export const heightOf = ({ z, w }: Spot): number => (w === 1 ? z : z < 0 ? -Infinity : Infinity);

/** A length that takes a ray from this point clear of every face. `level` is the level part of its unit direction. */
export const clearanceM = ({ tree }: Scene, x: number, y: number, level: number): number =>
  (Math.abs(x - tree.x) + Math.abs(y - tree.y) + tree.halfX + tree.halfY + 1) / Math.max(level, 1e-3);

export const isEmpty = ({ ground, ceiling, faces }: Scene): boolean => !ground && !ceiling && faces.length === 0;
