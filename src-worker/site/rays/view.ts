import { clamp } from '../../../src-shared/math/vector.ts';
import { type Face, type Spot, TOUCH_M } from '../geometry/face.ts';
import { heightOf, type Scene } from '../geometry/scene.ts';
import { QUADRANTS, quadrantOf } from '../geometry/tree.ts';
import { Fan, type Watcher } from './fan.ts';

/** Takes in rounding at the ends of a face's span. */
const SPAN_MARGIN_M = 1000 * TOUCH_M;

/** The faces that may be seen from one spot, and for each direction those that a ray may meet. Used over and over. */
export class View implements Watcher {
  spot: Spot = { x: 0.5, y: 0.5, z: 0.5, w: 1 };
  seen: Face[] = [];
  /** By face: the span that may be seen, which is empty for one that is not. */
  readonly fromM: Float64Array;
  readonly toM: Float64Array;
  /** Whether solid faces hide what is behind and below them. */
  occludes = true;
  /** Whether rays may pass through or under any face that is seen. */
  hasScreens = false;
  /** The sectors' lists, linked: an entry's face, and the next entry or −1. */
  readonly entries: Face[] = [];
  readonly next: number[] = [];
  readonly fans: Fan[];
  private entryCount = 0;
  private readonly heads: Int32Array;
  private readonly scene: Scene;

  constructor(scene: Scene, sectorsPerFan: number) {
    this.scene = scene;
    this.fans = QUADRANTS.map((_, quadrant) => new Fan(scene, sectorsPerFan, quadrant * sectorsPerFan));
    this.heads = new Int32Array(QUADRANTS.length * sectorsPerFan);
    this.fromM = new Float64Array(scene.faces.length).fill(Infinity);
    this.toM = new Float64Array(scene.faces.length).fill(-Infinity);
  }

  /** `lowestM` is the lowest end, other than the spot, of any ray. `narrow` may limit a fan, or refuse it. */
  lookFrom(spot: Spot, lowestM = Infinity, narrow?: (fan: Fan) => boolean): this {
    for (const { index } of this.seen) {
      this.fromM[index] = Infinity;
      this.toM[index] = -Infinity;
    }
    this.seen = [];
    this.spot = spot;
    this.entryCount = 0;
    this.heads.fill(-1);
    this.occludes = Math.min(lowestM, heightOf(spot)) >= this.scene.floorM;
    this.hasScreens = !this.occludes;
    for (let quadrant = 0; quadrant < this.fanCount(); quadrant++) {
      const fan = this.fans[quadrant]!;
      fan.place(spot, QUADRANTS[quadrant]![0], QUADRANTS[quadrant]![1]);
      fan.occludes = this.occludes;
      if (!narrow || narrow(fan)) fan.sweep(this);
    }
    return this;
  }

  list(fan: Fan, sector: number, face: Face): void {
    const head = fan.firstSector + sector;
    this.entries[this.entryCount] = face;
    this.next[this.entryCount] = this.heads[head]!;
    this.heads[head] = this.entryCount++;
  }

  see(face: Face, fromM: number, toM: number): void {
    const { index } = face;
    if (!this.sees(face)) this.seen.push(face);
    if (!face.isSolid) this.hasScreens = true;
    this.fromM[index] = Math.min(this.fromM[index]!, Math.max(0, fromM - SPAN_MARGIN_M));
    this.toM[index] = Math.max(this.toM[index]!, Math.min(face.lengthM, toM + SPAN_MARGIN_M));
  }

  sees(face: Face): boolean {
    return this.fromM[face.index]! !== Infinity;
  }

  /** Sectors are numbered anticlockwise, all the way round. */
  sectorToward(x: number, y: number): number {
    const { spot } = this;
    const fan = this.fans[spot.w === 1 ? quadrantOf(x - spot.x, y - spot.y) : 0]!;
    return fan.firstSector + fan.sectorOf(fan.offsetOf(x, y) / fan.scaleOf(fan.depthOf(x, y)));
  }

  get sectorCount(): number {
    return this.heads.length;
  }

  firstEntry(sector: number): number {
    return this.heads[sector]!;
  }

  /** Whether any of a level rectangle may show, given as its centre and half of each side. */
  mayShow(x: number, y: number, halfX: number, halfY: number, zM: number): boolean {
    // A plane wave's fan spans the faces alone, and the ground goes on beside them.
    if (this.spot.w === 0) return true;
    for (const fan of this.fans) if (fan.mayShow(x, y, halfX, halfY, zM)) return true;
    return false;
  }

  private fanCount(): number {
    return this.spot.w === 1 ? QUADRANTS.length : 1;
  }
}

/** A source's view is drawn once and asked often, so it has many more sectors than a receiver's. */
export const sourceView = (scene: Scene): View =>
  new View(scene, scene.faces.length > 0 ? clamp(2 * scene.faces.length, 128, 4096) : 1);
export const receiverView = (scene: Scene): View =>
  new View(scene, scene.faces.length > 0 ? clamp(Math.round(4 * Math.sqrt(scene.faces.length)), 32, 512) : 1);
