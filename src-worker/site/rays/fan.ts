// What may be seen from one spot within a range of directions in plan, cut into sectors. Faces come roughly from near to
// far, and a solid one raises the horizon of each sector that it fills. A face is dropped only where it certainly lies
// behind and below another, so the result holds all that any ray can meet, and a little more.
//
// With depth d along the axis and offset l across it, a sector is a range of l/d. Along any straight face the "rise"
// (z − z₀)/d and the "key" −1/d are linear in that. For a plane wave the three are l, z − slope·d and d.

import { clamp } from '../../../src-shared/math/vector.ts';
import { type Face, offOf, type Spot, TOUCH_M, xAlong, yAlong } from '../geometry/face.ts';
import type { Scene } from '../geometry/scene.ts';
import { type Branch, quadrantOf } from '../geometry/tree.ts';
import { Stretch } from './stretch.ts';

export interface Watcher {
  /** The face may be seen in this sector of the fan. */
  list(fan: Fan, sector: number, face: Face): void;
  /** And between these distances along it. */
  see(face: Face, fromM: number, toM: number): void;
}

const LEAST_DEPTH_M = 1e-12;
/** For each sector, the rise and key of the highest and of the nearest face that fills it. */
const [HIGH_RISE, HIGH_KEY, NEAR_RISE, NEAR_KEY, VALUES_PER_SECTOR] = [0, 1, 2, 3, 4];
const stretch = new Stretch();

export class Fan {
  x = 0.5;
  y = 0.5;
  z = 0.5;
  w = 1;
  axisX = 0.5;
  axisY = 0.5;
  slope = 0.5;
  low = 0.5;
  high = 0.5;
  /** Rays start on this face, on the side where its offset has this sign. */
  mirror: Face | null = null;
  side = 1;
  /** No ray that matters is higher, steeper or longer. */
  capM = Infinity;
  riseCap = Infinity;
  reachM = Infinity;
  /** False where rays may pass under solid faces. */
  occludes = true;
  readonly sectors: number;
  /** Where its sectors start among its view's. */
  readonly firstSector: number;
  private readonly scene: Scene;
  private readonly horizon: Float64Array;

  constructor(scene: Scene, sectors: number, firstSector: number) {
    this.scene = scene;
    this.sectors = sectors;
    this.firstSector = firstSector;
    this.horizon = new Float64Array(VALUES_PER_SECTOR * sectors);
  }

  /** A plane wave's axis is its own direction, and its depths count from the middle of the site. */
  place({ x, y, z, w }: Spot, axisX: number, axisY: number): void {
    const { tree } = this.scene;
    const level = w === 1 ? 1 : Math.hypot(x, y);
    this.w = w;
    this.x = w === 1 ? x : tree.x;
    this.y = w === 1 ? y : tree.y;
    this.z = w * z;
    this.axisX = w === 1 || level === 0 ? axisX : -x / level;
    this.axisY = w === 1 || level === 0 ? axisY : -y / level;
    this.slope = w === 1 ? 0 : -z / Math.max(level, 1e-12);
    this.high = w === 1 ? 1 : tree.halfX + tree.halfY + 1;
    this.low = -this.high;
    this.mirror = null;
    this.capM = this.riseCap = this.reachM = Infinity;
  }

  depthOf(x: number, y: number): number {
    return (x - this.x) * this.axisX + (y - this.y) * this.axisY;
  }

  offsetOf(x: number, y: number): number {
    return (y - this.y) * this.axisX - (x - this.x) * this.axisY;
  }

  /** What offsets are divided by. */
  scaleOf(depthM: number): number {
    return this.w === 1 ? Math.max(depthM, LEAST_DEPTH_M) : 1;
  }

  sectorOf(direction: number): number {
    const sector = Math.floor(((direction - this.low) / (this.high - this.low)) * this.sectors);
    return sector > 0 ? Math.min(sector, this.sectors - 1) : 0;
  }

  /** Cuts a stretch of the face down to the part within the fan's directions. */
  clip(part: Stretch, face: Face): boolean {
    const [toX, toY] = [xAlong(face, face.lengthM), yAlong(face, face.lengthM)];
    const fromOffsetM = this.offsetOf(face.x, face.y);
    const toOffsetM = this.offsetOf(toX, toY);
    const fromScale = this.w === 1 ? this.depthOf(face.x, face.y) : 1;
    const toScale = this.w === 1 ? this.depthOf(toX, toY) : 1;
    return (
      part.keep(fromOffsetM - this.low * fromScale, toOffsetM - this.low * toScale) &&
      part.keep(this.high * fromScale - fromOffsetM, this.high * toScale - toOffsetM)
    );
  }

  sweep(watcher: Watcher): void {
    const { horizon } = this;
    for (let at = 0; at < horizon.length; at += 2) {
      horizon[at] = -Infinity;
      horizon[at + 1] = Infinity;
    }
    this.visit(this.scene.tree, quadrantOf(this.axisX, this.axisY), watcher);
  }

  /** Whether a box may show, given as its centre, half of each side and its top. */
  mayShow(x: number, y: number, halfX: number, halfY: number, topM: number): boolean {
    const { mirror, w } = this;
    const [east, north] = [Math.abs(this.axisX), Math.abs(this.axisY)];
    const farM = this.depthOf(x, y) + east * halfX + north * halfY;
    const leftM = this.offsetOf(x, y) - north * halfX - east * halfY;
    const rightM = leftM + 2 * (north * halfX + east * halfY);
    let nearM = farM - 2 * (east * halfX + north * halfY);
    if (w === 1) nearM = Math.max(nearM, leftM, -rightM, LEAST_DEPTH_M);
    if (nearM > farM + TOUCH_M || nearM > this.reachM) return false;
    const low = leftM / this.scaleOf(leftM < 0 ? nearM : farM);
    const high = rightM / this.scaleOf(rightM > 0 ? nearM : farM);
    if (low > this.high || high < this.low) return false;
    if (mirror && this.side * offOf(mirror, x, y) + Math.abs(mirror.nx) * halfX + Math.abs(mirror.ny) * halfY < 0)
      return false;
    const cappedM = Math.min(topM, this.capM);
    const rise = Math.min(this.riseCap, Math.max(this.riseOf(cappedM, nearM), this.riseOf(cappedM, farM)));
    const key = this.keyOf(nearM);
    for (let sector = this.sectorOf(low), last = this.sectorOf(high); sector <= last; sector++)
      if (!this.hides(sector, rise, key)) return true;
    return false;
  }

  /** Under a ceiling rays go up and down, so only a face that reaches it hides anything, and then everything. */
  private riseOf(zM: number, depthM: number): number {
    return this.scene.ceiling ? 0 : (zM - this.z - this.slope * depthM) / this.scaleOf(depthM);
  }

  private keyOf(depthM: number): number {
    return this.w === 1 ? -1 / this.scaleOf(depthM) : depthM;
  }

  private hides(sector: number, rise: number, key: number): boolean {
    const { horizon } = this;
    const at = VALUES_PER_SECTOR * sector;
    // Faces in one plane must not hide each other by rounding.
    const nearer = key - 1e-6 * Math.abs(key) - 1e-9;
    return (
      (horizon[at + HIGH_RISE]! > rise && horizon[at + HIGH_KEY]! < nearer) ||
      (horizon[at + NEAR_RISE]! > rise && horizon[at + NEAR_KEY]! < nearer)
    );
  }

  private raise(sector: number, rise: number, key: number): void {
    const { horizon } = this;
    const at = VALUES_PER_SECTOR * sector;
    if (rise > horizon[at + HIGH_RISE]!) {
      horizon[at + HIGH_RISE] = rise;
      horizon[at + HIGH_KEY] = key;
    }
    if (key < horizon[at + NEAR_KEY]!) {
      horizon[at + NEAR_RISE] = rise;
      horizon[at + NEAR_KEY] = key;
    }
  }

  private visit(branch: Branch, quadrant: number, watcher: Watcher): void {
    if (!this.mayShow(branch.x, branch.y, branch.halfX + TOUCH_M, branch.halfY + TOUCH_M, branch.topM)) return;
    for (const face of branch.faces[quadrant]!) this.draw(face, watcher);
    for (const part of branch.branches[quadrant]!) this.visit(part, quadrant, watcher);
  }

  private draw(face: Face, watcher: Watcher): void {
    const { mirror, side } = this;
    if (!this.clip(stretch.reset(0, 1), face)) return;
    if (mirror) {
      const endOffM = offOf(mirror, xAlong(face, face.lengthM), yAlong(face, face.lengthM));
      if (!stretch.keep(side * offOf(mirror, face.x, face.y) - TOUCH_M, side * endOffM - TOUCH_M)) return;
    }
    const fromM = stretch.from * face.lengthM;
    const toM = stretch.to * face.lengthM;
    const fromDepthM = this.depthOf(xAlong(face, fromM), yAlong(face, fromM));
    const toDepthM = this.depthOf(xAlong(face, toM), yAlong(face, toM));
    if (Math.min(fromDepthM, toDepthM) > this.reachM) return;
    const fromScale = this.scaleOf(fromDepthM);
    const toScale = this.scaleOf(toDepthM);
    const start = this.offsetOf(xAlong(face, fromM), yAlong(face, fromM)) / fromScale;
    const end = this.offsetOf(xAlong(face, toM), yAlong(face, toM)) / toScale;
    const fromRise = this.riseOf(Math.min(face.topM, this.capM), fromDepthM);
    const toRise = this.riseOf(Math.min(face.topM, this.capM), toDepthM);
    const fromKey = this.keyOf(fromDepthM);
    const toKey = this.keyOf(toDepthM);
    const { ceiling } = this.scene;
    const occludes = this.occludes && face.isSolid && (!ceiling || face.topM === ceiling.z);
    const lift = ceiling || face.topM > this.capM ? Infinity : 0;

    // Shares run from 0 at the stretch's start to 1 at its end, evenly in direction.
    const width = (this.high - this.low) / this.sectors;
    const perDirection = Math.abs(end - start) > 1e-9 * width ? 1 / (end - start) : 0;
    let [firstShare, lastShare] = [Infinity, -Infinity];
    const last = this.sectorOf(Math.max(start, end));
    for (let sector = this.sectorOf(Math.min(start, end)); sector <= last; sector++) {
      const left = (this.low + sector * width - start) * perDirection;
      const right = perDirection === 0 ? 1 : left + width * perDirection;
      const a = clamp(Math.min(left, right), 0, 1);
      const b = clamp(Math.max(left, right), 0, 1);
      const riseA = (1 - a) * fromRise + a * toRise;
      const riseB = (1 - b) * fromRise + b * toRise;
      const keyA = (1 - a) * fromKey + a * toKey;
      const keyB = (1 - b) * fromKey + b * toKey;
      if (this.hides(sector, Math.min(this.riseCap, Math.max(riseA, riseB)), Math.min(keyA, keyB))) continue;
      watcher.list(this, sector, face);
      firstShare = Math.min(firstShare, a);
      lastShare = Math.max(lastShare, b);
      const fills = (b - a) * Math.abs(end - start) > width * (1 - 1e-9);
      if (occludes && fills) this.raise(sector, lift + Math.min(riseA, riseB), Math.max(keyA, keyB));
    }
    if (firstShare > lastShare) return;
    const first = (firstShare * fromScale) / (firstShare * fromScale + (1 - firstShare) * toScale);
    const final = (lastShare * fromScale) / (lastShare * fromScale + (1 - lastShare) * toScale);
    watcher.see(face, fromM + first * (toM - fromM), fromM + final * (toM - fromM));
  }
}
