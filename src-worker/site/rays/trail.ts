import type { Panel } from '../../../src-shared/geometry/panel.ts';
import { roofOver } from '../geometry/blocks.ts';
import type { Edge } from '../geometry/edges.ts';
import { type Face, holds, isOverlaid, offOf, type Spot, TOUCH_M } from '../geometry/face.ts';
import { crossesPanel, ENDLESS_M, isCovered } from '../geometry/mounts.ts';
import { clearanceM, type Scene } from '../geometry/scene.ts';
import type { Plane } from '../optics/ray.ts';
import type { Beam } from './beams.ts';
import type { Levels } from './levels.ts';
import { Passage } from './passage.ts';
import type { View } from './view.ts';

/** Six reflections, an edge and both ends. */
const MOST_CORNERS = 9;

/** The corners of one ray, from the receiver back to the source. Used over and over. */
export class Trail {
  count = 0;
  readonly x = new Float64Array(MOST_CORNERS);
  readonly y = new Float64Array(MOST_CORNERS);
  readonly z = new Float64Array(MOST_CORNERS);
  /** What reflects at each corner; null at both ends and on an edge. */
  readonly mirrors: (Plane | null)[] = [];
  edge: Edge | null = null;
  /** The slabs between each corner and the next. */
  readonly slabs: (readonly Face[])[] = [];
  /** Whether it exists only with the panels taken down. */
  isShaded = false;
  /** From the antenna, or from where a plane wave has no phase. */
  lengthM = 0.5;
  private readonly scene: Scene;
  private readonly passage = new Passage();

  constructor(scene: Scene) {
    this.scene = scene;
  }

  start({ x, y, z }: Spot): void {
    this.count = 0;
    this.edge = null;
    this.add(x, y, z, null);
  }

  /**
   * Goes on toward an image, by way of the beam's faces and the levels, and ends on what it is the image of. False where
   * that misses one of them. With `isPlanOnly`, heights do not count.
   */
  march(
    toX: number,
    toY: number,
    toZ: number,
    w: number,
    last: Beam | null,
    levels: Levels,
    isPlanOnly = false,
  ): boolean {
    let x = this.x[this.count - 1]!;
    let y = this.y[this.count - 1]!;
    let z = this.z[this.count - 1]!;
    let dx = toX - w * x;
    let dy = toY - w * y;
    let dz = toZ - w * z;
    let left = w === 1 ? 1 : Infinity;
    for (let beam = last, level = 0; beam || level < levels.length;) {
      const face = beam?.face;
      const approach = face ? dx * face.nx + dy * face.ny : 0;
      const toFace = face ? -offOf(face, x, y) / approach : Infinity;
      const toLevel = level < levels.length ? (levels[level]! - z) / dz : Infinity;
      const step = Math.min(toFace, toLevel);
      if (!(step > 0 && step < left)) return false;
      left -= step;
      x += step * dx;
      y += step * dy;
      z += step * dz;
      if (face && step === toFace) {
        if (face.roof && approach > 0) return false;
        if (!isPlanOnly && (!holds(face, x, y, z) || isOverlaid(face, x, y, z))) return false;
        this.add(x, y, z, face);
        dx -= 2 * approach * face.nx;
        dy -= 2 * approach * face.ny;
        beam = beam!.parent;
      } else {
        z = levels[level++]!;
        const plane = this.levelAt(x, y, z);
        if (!plane || plane.nz * dz > 0) return false;
        this.add(x, y, z, plane);
        dz = -dz;
      }
    }
    // A plane wave's ray starts clear of the whole site.
    if (w === 0) left = clearanceM(this.scene, x, y, Math.hypot(dx, dy));
    this.add(x + left * dx, y + left * dy, z + left * dz, null);
    return true;
  }

  /** Tests every leg, and notes its slabs. The first and last in plan have only their end's view to try. */
  isClear(receiver: View, source: View): boolean {
    const { x, y, z, count, passage, mirrors } = this;
    let [firstTurn, lastTurn] = [count - 1, 0];
    for (let corner = 1; corner < count - 1; corner++) {
      if (mirrors[corner] && mirrors[corner]!.nz !== 0) continue;
      firstTurn = Math.min(firstTurn, corner);
      lastTurn = corner;
    }
    // The legs between turns are the dearest, so they come last.
    for (let pass = 0; pass < 2; pass++) {
      for (let at = 0; at < count - 1; at++) {
        if ((at >= firstTurn && at < lastTurn) !== (pass === 1)) continue;
        passage.leg.between(x[at]!, y[at]!, z[at]!, x[at + 1]!, y[at + 1]!, z[at + 1]!);
        passage.priorX = mirrors[at] ? x[at - 1]! : NaN;
        passage.priorY = mirrors[at] ? y[at - 1]! : NaN;
        const isClear =
          at < firstTurn
            ? passage.isClearIn(receiver, x[firstTurn]!, y[firstTurn]!)
            : at >= lastTurn
              ? passage.isClearIn(source, x[lastTurn]!, y[lastTurn]!)
              : passage.isClearOf(this.scene);
        if (!isClear || this.entersFromBelow(at)) return false;
        this.slabs[at] = passage.slabs;
      }
    }
    return !this.bouncesIndoors();
  }

  findShade(panels: readonly Panel[], source: Spot): void {
    const { x, y, z, mirrors } = this;
    this.isShaded = false;
    for (let at = 0; at < this.count - 1 && !this.isShaded; at++) {
      const mirror = mirrors[at] ?? null;
      const leg = this.passage.leg.between(x[at]!, y[at]!, z[at]!, x[at + 1]!, y[at + 1]!, z[at + 1]!);
      if (at === this.count - 2) leg.toward(x[at]!, y[at]!, z[at]!, source, ENDLESS_M);
      this.isShaded =
        crossesPanel(panels, leg, mirror, mirrors[at + 1] ?? null) ||
        (mirror !== null && isCovered(panels, mirror, x[at]!, y[at]!, z[at]!));
    }
  }

  private add(x: number, y: number, z: number, mirror: Plane | null): void {
    this.x[this.count] = x;
    this.y[this.count] = y;
    this.z[this.count] = z;
    this.mirrors[this.count++] = mirror;
  }

  private levelAt(x: number, y: number, zM: number): Plane | undefined {
    const { ground, ceiling, roofs } = this.scene;
    if (zM === ground?.z) return ground;
    if (zM === ceiling?.z) return ceiling;
    const roof = roofOver(roofs, x, y);
    return roof?.z === zM ? roof : undefined;
  }

  /** Roofs are not tested, since a ray that enters by one must leave by a wall: unless it comes back up. */
  private bouncesIndoors(): boolean {
    const { x, y, z, scene } = this;
    for (let at = 1; at < this.count - 1; at++) {
      if (z[at]! >= z[at - 1]! || z[at]! >= z[at + 1]!) continue;
      const isHigh = Math.max(z[at - 1]!, z[at + 1]!) > scene.lowestRoofM;
      if (isHigh && (roofOver(scene.roofs, x[at]!, y[at]!)?.z ?? -Infinity) > z[at]! + 1e-6) return true;
    }
    return false;
  }

  /** Or unless there is no ground, and it leaves by the floor. */
  private entersFromBelow(at: number): boolean {
    const { x, y, z, scene } = this;
    const underM = scene.streetM - TOUCH_M;
    if (scene.ground || z[at]! < underM === z[at + 1]! < underM) return false;
    const share = (underM - z[at]!) / (z[at + 1]! - z[at]!);
    const between = (values: Float64Array): number => values[at]! + share * (values[at + 1]! - values[at]!);
    return roofOver(scene.roofs, between(x), between(y)) !== undefined;
  }
}
