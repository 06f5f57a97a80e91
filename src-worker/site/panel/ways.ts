// The ways from one end to a panel's cells: straight, or by one mirror, and through any slabs.

import { cornersM, heightM, type Panel, widthM } from '../../../src-shared/geometry/panel.ts';
import { add, addScaled, scale, type Vec3 } from '../../../src-shared/math/vector.ts';
import { roofOver } from '../geometry/blocks.ts';
import { boxOf, type Face, isOpen, offOf, type Roof, type Spot, TOUCH_M } from '../geometry/face.ts';
import { heightAbove, heightOfSpot, isMountedOn, looksThrough, MOUNT_M } from '../geometry/mounts.ts';
import { buildingAround, clearanceM, heightOf, NUDGE_M, type Scene } from '../geometry/scene.ts';
import { Leg, walk } from '../geometry/tree.ts';
import { type Flat, type Plane, type Ray, reflect, transmit } from '../optics/ray.ts';
import { inOrder } from '../rays/passage.ts';
import type { View } from '../rays/view.ts';
import * as shade from './shadow.ts';
import type { Grid, Mask, Region } from './shadow.ts';

/** Small plain data, since jobs carry it to other threads. */
export interface Route {
  /** Straight, with every cell in plain sight: the wave is that of free space. */
  isFree: boolean;
  mirror: Plane | null;
  /** The slabs from the antenna to the mirror, and from there to the cells, in that order. */
  before: Plane[];
  after: Plane[];
  visible: Mask;
}

export const FREE_ROUTE: Route = { isFree: true, mirror: null, before: [], after: [], visible: null };

/** Takes a ray that leaves the antenna for a cell, or for the cell's image, to that cell. */
export function carry({ before, mirror, after }: Route, ray: Ray): void {
  for (const slab of before) transmit(ray, slab);
  if (mirror) reflect(ray, mirror);
  for (const slab of after) transmit(ray, slab);
}

export const seenBy = ({ mirror }: Route, pointM: Vec3, w = 1): Vec3 =>
  mirror ? shade.mirrored(mirror, pointM, w) : pointM;

/** From the cells, or their image, to an apex. With a mirror, only what lies in `front` of it is in the way. */
interface Shaft {
  grid: Grid;
  apex: Spot;
  front: Flat[];
  isAtPanel: boolean;
  /** The shares of the way between which it runs. */
  from: number;
  to: number;
}

interface Group {
  visible: Mask;
  slabs: { slab: Face; shaft: Shaft }[];
}

const plain = ({ x, y, z, nx, ny, nz, medium, name }: Plane): Plane => ({ x, y, z, nx, ny, nz, medium, name });
const wayTo = ({ x, y, z, w }: Spot, fromM: Vec3): Vec3 => addScaled([x, y, z], fromM, -w);

/** The share of the way from a cell to the apex at which it meets a plane. */
function shareTo(flat: Flat, cellM: Vec3, apex: Spot): number {
  const heightM = heightAbove(flat, ...cellM);
  return heightM / (apex.w * heightM - heightOfSpot(flat, apex));
}

export class Wayfinder {
  private readonly scene: Scene;
  private readonly panel: Panel;
  private readonly face: Flat;
  private readonly grid: Grid;
  private readonly radiusM: number;
  private readonly cornersM: Vec3[];
  /** The cells between ground and ceiling; undefined if there is none, or if the panel faces into a building. */
  private readonly inTheOpen: Mask | undefined;

  constructor(scene: Scene, panel: Panel) {
    this.scene = scene;
    this.panel = panel;
    this.face = shade.flatAt(panel.centerM, panel.n);
    this.grid = shade.gridOfCells(panel, NUDGE_M);
    this.radiusM = Math.hypot(widthM(panel), heightM(panel)) / 2 + 1000 * TOUCH_M;
    this.cornersM = cornersM(panel);
    let region: Region = buildingAround(scene, ...addScaled(panel.centerM, panel.n, MOUNT_M)) ? null : [];
    for (const level of [scene.ground, scene.ceiling])
      if (level && !isMountedOn(panel, level))
        region = shade.within(region, this.grid, shade.heightsOf(this.grid, level));
    this.inTheOpen = shade.cut(null, this.grid, region, true);
  }

  routesFrom(view: View): Route[] {
    const { scene, grid, inTheOpen } = this;
    const { spot } = view;
    if (inTheOpen === undefined) return [];
    const straight: Shaft = { grid, apex: spot, front: [], isAtPanel: true, from: 0, to: spot.w === 1 ? 1 : Infinity };
    const routes = heightOfSpot(this.face, spot) > 0 ? this.routesAlong([straight], null, inTheOpen) : [];
    if (scene.maxReflections === 0) return routes;
    for (const level of [scene.ground, scene.ceiling]) if (level) routes.push(...this.routesBy(level, spot, null));
    for (const roof of this.roofsBetween(spot)) routes.push(...this.routesBy(roof, spot, null, roof));
    for (const face of view.seen)
      if (isOpen(face) && !(face.roof && offOf(face, spot.x, spot.y, spot.w) < 0))
        routes.push(...this.routesBy(face, spot, face));
    return routes;
  }

  /** Those that are lower than both the spot and some of the panel. */
  private roofsBetween(spot: Spot): Roof[] {
    const { scene } = this;
    const belowM = Math.min(heightOf(spot), Math.max(...this.cornersM.map((cornerM) => cornerM[2])));
    if (belowM <= scene.lowestRoofM) return [];
    const roofs = spot.w === 1 ? scene.roofs.search(boxOf([...this.cornersM, [spot.x, spot.y]])) : scene.roofs.all();
    return roofs.filter((roof) => roof.z < belowM).sort((a, b) => a.index - b.index);
  }

  private routesBy(mirror: Plane, spot: Spot, face: Face | null, roof?: Roof): Route[] {
    const { grid, panel } = this;
    const [x, y, z] = shade.mirrored(mirror, [spot.x, spot.y, spot.z], spot.w);
    const image: Spot = { x, y, z, w: spot.w };
    if (heightOfSpot(this.face, image) <= 0 || isMountedOn(panel, mirror)) return [];
    const shadowOf = (on: Face | null): Region =>
      shade.shadowOf(grid, image, mirror, () => (on ? shade.boundsOfFace(on, on.openBaseM) : []));
    let visible = shade.cut(this.inTheOpen ?? null, grid, shadowOf(face), true);
    for (const fellow of face?.fellows ?? [])
      if (visible !== undefined && fellow.index > face!.index)
        visible = shade.cut(visible, grid, shadowOf(fellow), false);
    if (visible !== undefined && mirror.nz > 0) visible = this.landingOn(mirror, roof, spot, image, visible);
    if (visible === undefined) return [];

    const side = Math.sign(heightOfSpot(mirror, spot));
    const normal = scale([mirror.nx, mirror.ny, mirror.nz], side);
    const front = [shade.flatAt(addScaled([mirror.x, mirror.y, mirror.z], normal, TOUCH_M), normal)];
    const shares = this.cornersM.map((cornerM) =>
      side * heightAbove(mirror, ...cornerM) > 0 ? shareTo(mirror, cornerM, image) : 0,
    );
    const images = shade.mirroredGrid(mirror, grid);
    const near: Shaft = { grid, apex: image, front, isAtPanel: true, from: 0, to: Math.max(...shares) };
    const far: Shaft = {
      grid: images,
      apex: spot,
      front,
      isAtPanel: false,
      from: Math.min(...shares),
      to: spot.w === 1 ? 1 : Infinity,
    };
    visible = shade.cut(
      visible,
      grid,
      shade.shadowOf(images, spot, this.face, () => [...shade.boundsOfPanel(panel), ...front]),
      false,
    );
    return visible === undefined ? [] : this.routesAlong([near, far], mirror, visible);
  }

  /** The cells whose rays come down on this roof, or on open ground. Walls alone settle that for rays that stay low. */
  private landingOn(level: Plane, roof: Roof | undefined, spot: Spot, image: Spot, visible: Mask): Mask | undefined {
    const { scene, grid } = this;
    if (!roof && Math.min(heightOf(spot), this.panel.centerM[2] + this.radiusM) <= scene.lowestRoofM) return visible;
    const landingOf = (cellM: Vec3): Vec3 => addScaled(cellM, wayTo(image, cellM), shareTo(level, cellM, image));
    const isWhollyAbove = this.cornersM.every((cornerM) => cornerM[2] > level.z);
    const near = isWhollyAbove ? scene.roofs.search(boxOf(this.cornersM.map(landingOf))) : undefined;
    if (near && (roof ? !near.includes(roof) : near.length === 0)) return roof ? undefined : visible;
    const kept = new Uint8Array(grid.columns * grid.rows).map((_, cell) => {
      if (visible?.[cell] === 0) return 0;
      const [x, y] = landingOf(shade.cellOf(grid, cell % grid.columns, Math.floor(cell / grid.columns)));
      return roofOver(scene.roofs, x, y) === roof ? 1 : 0;
    });
    return !kept.includes(1) ? undefined : kept.includes(0) ? kept : null;
  }

  private legOf({ grid, apex, from, to }: Shaft): Leg {
    const centreM = shade.cellOf(grid, (grid.columns - 1) / 2, (grid.rows - 1) / 2);
    const way = wayTo(apex, centreM);
    const end =
      to === Infinity ? from + clearanceM(this.scene, centreM[0], centreM[1], Math.hypot(apex.x, apex.y)) : to;
    return new Leg().between(...addScaled(centreM, way, from), ...add(centreM, scale(way, end)));
  }

  /** One route for each set of slabs that some cells' rays pass through. */
  private routesAlong(shafts: readonly Shaft[], mirror: Plane | null, lit: Mask): Route[] {
    const { grid, panel } = this;
    let groups: Group[] = [{ visible: lit, slabs: [] }];
    const split = (face: Face, shaft: Shaft): boolean => {
      const region = shade.shadowOf(shaft.grid, shaft.apex, face, () => [
        ...shade.boundsOfFace(face, face.baseM),
        ...shaft.front,
      ]);
      if (!region || (shaft.isAtPanel && looksThrough(panel, face))) return false;
      groups = groups.flatMap(({ visible, slabs }) => {
        const past = shade.cut(visible, grid, region, false);
        const through = face.isSlab ? shade.cut(visible, grid, region, true) : undefined;
        return [
          ...(past === undefined ? [] : [{ visible: past, slabs }]),
          ...(through === undefined ? [] : [{ visible: through, slabs: [...slabs, { slab: face, shaft }] }]),
        ];
      });
      return groups.length === 0;
    };
    for (const shaft of shafts)
      if (walk(this.scene.tree, this.legOf(shaft), this.radiusM, (face) => split(face, shaft))) return [];

    return groups.map(({ visible, slabs }): Route => {
      const cell = visible?.indexOf(1) ?? 0;
      const [after = [], before = []] = shafts.map((shaft) => {
        const cellM = shade.cellOf(shaft.grid, cell % grid.columns, Math.floor(cell / grid.columns));
        const met = slabs.filter((each) => each.shaft === shaft).map(({ slab }) => slab);
        return inOrder(met, (slab) => -shareTo(slab, cellM, shaft.apex)).map(plain);
      });
      return {
        isFree: !mirror && !visible && slabs.length === 0,
        mirror: mirror && plain(mirror),
        before,
        after,
        visible,
      };
    });
  }
}
