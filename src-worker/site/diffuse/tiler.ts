// The Effective Roughness model on one sheet: |E_s|² = S²·|Γ|²·|E_i|²·cos θ_i·dA·f/r², over tiles that are halved until
// they are small beside their distance to both ends, and beside any beam or lobe that falls on them.

import type { Vec3 } from '../../../src-shared/math/vector.ts';

import { type Face, isOverlaid, type Roof } from '../geometry/face.ts';
import { roofOver } from '../geometry/blocks.ts';
import { crossesPanel, ENDLESS_M } from '../geometry/mounts.ts';
import { buildingAround, clearanceM, heightOf, NUDGE_M } from '../geometry/scene.ts';
import { powerOf, TE, TM, transmissionOf } from '../optics/medium.ts';
import {
  cosineTo,
  type Launcher,
  newRay,
  type Plane,
  reflectedSquared,
  squaredField,
  transmit,
} from '../optics/ray.ts';
import { Passage } from '../rays/passage.ts';
import type { Tracer } from '../rays/tracer.ts';
import type { View } from '../rays/view.ts';
import { Gauge } from './gauge.ts';
import { EVEN, type Grain } from './grain.ts';
import { DARK, darknessOf, MAYBE_LIT, PARTLY_DARK } from './level-light.ts';
import { type Lobe, lobeOf } from './lobe.ts';
import { aimFrom, coveredShare, offSpecular, type Sheet } from './sheet.ts';

export interface Fineness {
  /** A tile's longer side over its distance to the nearer end. */
  tileRad: number;
  /** A tile that cannot give this share of the sum may be twice as large. */
  minorShare: number;
  /** Faint tiles stay coarse while the most that they could all give is within this share of the sum. */
  coarseShare: number;
}

export const USUAL: Fineness = { tileRad: 0.25, minorShare: 0.02, coarseShare: 0.02 };

/** Who gathers the tiles, where that is not an isotropic antenna. */
export interface Listener {
  launch: Launcher;
  grain: Grain;
  onTile?: (pointM: Vec3, plane: Plane, squaredV2PerM2: number) => void;
}

/** Of the coarse share, for any one tile. */
const COARSE_TILES = 50;
/** A level tile that may give this share of the sum is halved, so many more times, where a shadow's edge crosses it. */
const SHARP_SHARE = 0.005;
const SHARP_HALVINGS = 3;

export class Tiler {
  /** Σ G·|E_s|², with the panels taken down and with them up. */
  bareV2PerM2 = 0.5;
  mountedV2PerM2 = 0.5;
  readonly gauge: Gauge;
  private coarseV2PerM2 = 0.5;
  private listener: Listener | undefined;
  private sheet!: Sheet;
  private face: Face | null = null;
  private roof: Roof | undefined;
  private lobe: Lobe | undefined;
  /** Both ends may look down through a roof, which no leg tests. */
  private isHigh = false;
  private readonly tracer: Tracer;
  private readonly source: View;
  private readonly fineness: Fineness;

  private readonly ray = newRay();
  private readonly toSource = new Passage();
  private readonly toReceiver = new Passage();

  constructor(tracer: Tracer, source: View, fineness: Fineness) {
    this.tracer = tracer;
    this.source = source;
    this.fineness = fineness;
    this.gauge = new Gauge(tracer.transmitter, fineness.tileRad);
  }

  start(listener: Listener | undefined): void {
    this.bareV2PerM2 = this.mountedV2PerM2 = this.coarseV2PerM2 = 0;
    this.listener = listener;
    this.gauge.receiver = listener?.grain ?? EVEN;

    const { receiver, scene } = this.tracer;
    this.isHigh = Math.min(receiver.spot.z, heightOf(this.source.spot)) > scene.lowestRoofM;
  }

  /** On a face, solid faces are the caller's business. On a level, tiles count only where `roof` is the highest. */
  use(sheet: Sheet, face: Face | null, roof?: Roof): void {
    const { lobeExponent } = sheet.plane.medium;
    this.sheet = sheet;
    this.face = face;
    this.roof = roof;
    this.lobe = lobeExponent === undefined ? undefined : lobeOf(lobeExponent);
  }

  /** A rectangle, as its centre and half of each side. */
  cover(a: number, b: number, halfA: number, halfB: number, halvings = SHARP_HALVINGS): void {
    const isShaded = !this.face && this.tracer.scene.faces.length > 0;
    let darkness = MAYBE_LIT;
    if (isShaded) {
      const { z } = this.sheet.plane;
      darkness = darknessOf(this.tracer.receiver, a, b, z, halfA, halfB);
      if (darkness !== DARK) darkness = Math.min(darkness, darknessOf(this.source, a, b, z, halfA, halfB));
      if (darkness === DARK) return;
    }
    const { excess, most } = this.gauge.measure(this.sheet, a, b, halfA, halfB);
    if (most === 0) return;
    // A wall of a few tiles has no others to even out their errors, so one that may outweigh all so far is smaller.
    const slack =
      most < this.fineness.minorShare * this.bareV2PerM2 ? 2 : this.face && most > this.bareV2PerM2 ? 0.5 : 1;
    if (excess > slack) {
      if (darkness === PARTLY_DARK && !this.mayShow(a, b, halfA, halfB)) return;
      if (!this.mayLeaveCoarse(most)) {
        this.halve(a, b, halfA, halfB, halvings);
        return;
      }
    } else if (darkness === PARTLY_DARK && halvings > 0 && most > SHARP_SHARE * this.bareV2PerM2) {
      if (this.isPartlySeen(a, b, halfA, halfB)) {
        this.halve(a, b, halfA, halfB, halvings - 1);
        return;
      }
    }
    if (this.isSeen(a, b, this.face !== null)) this.add(a, b, halfA, halfB);
  }

  /** As one tile, by its centre, whatever stands in the way. */
  sample(a: number, b: number, halfA: number, halfB: number): void {
    if (this.isSeen(a, b, false)) this.add(a, b, halfA, halfB);
  }

  /** Of something that can give this much at most. If so, that counts against the coarse share. */
  mayLeaveCoarse(most: number): boolean {
    const allowed = this.fineness.coarseShare * this.bareV2PerM2;
    if (most * COARSE_TILES >= allowed || this.coarseV2PerM2 + most >= allowed) return false;
    this.coarseV2PerM2 += most;
    return true;
  }

  /** The part nearest the receiver comes first, so that the sum grows early. */
  private halve(a: number, b: number, halfA: number, halfB: number, halvings: number): void {
    const { receiver } = this.sheet;
    const stepA = 1.5 * halfA > halfB ? (receiver.a > a ? halfA : -halfA) / 2 : 0;
    const stepB = 1.5 * halfB > halfA ? (receiver.b > b ? halfB : -halfB) / 2 : 0;
    const partA = halfA - Math.abs(stepA);
    const partB = halfB - Math.abs(stepB);
    this.cover(a + stepA, b + stepB, partA, partB, halvings);
    if (stepA !== 0) this.cover(a - stepA, b + stepB, partA, partB, halvings);
    if (stepB !== 0) this.cover(a + stepA, b - stepB, partA, partB, halvings);
    if (stepA !== 0 && stepB !== 0) this.cover(a - stepA, b - stepB, partA, partB, halvings);
  }

  private mayShow(a: number, b: number, halfA: number, halfB: number): boolean {
    const { z } = this.sheet.plane;
    return this.tracer.receiver.mayShow(a, b, halfA, halfB, z) && this.source.mayShow(a, b, halfA, halfB, z);
  }

  private isPartlySeen(a: number, b: number, halfA: number, halfB: number): boolean {
    const isSeen = this.isSeen(a, b);
    for (let corner = 0; corner < 4; corner++)
      if (this.isSeen(a + (corner & 1 ? 0.9 : -0.9) * halfA, b + (corner & 2 ? 0.9 : -0.9) * halfB) !== isSeen)
        return true;
    return false;
  }

  /** Leaves both legs, and their slabs, in the passages. */
  private isSeen(a: number, b: number, skipsSolids = false): boolean {
    const { face, source, toSource, toReceiver } = this;
    const { plane, axisA, axisB } = this.sheet;
    const { receiver, scene } = this.tracer;
    // A wall's middle is often just where another one joins it.
    const x = plane.x + (a + NUDGE_M[1]) * axisA[0] + b * axisB[0];
    const y = plane.y + (a + NUDGE_M[1]) * axisA[1] + b * axisB[1];
    const z = plane.z + b * axisB[2];
    toReceiver.leg.toward(x, y, z, receiver.spot, 0);
    if (!toReceiver.isClearIn(receiver, x, y, skipsSolids)) return false;
    const { spot } = source;
    toSource.leg.toward(x, y, z, spot, spot.w === 1 ? 0 : clearanceM(scene, x, y, Math.hypot(spot.x, spot.y)));
    if (!toSource.isClearIn(source, x, y, skipsSolids)) return false;
    if (face) return !isOverlaid(face, x, y, z) && !(this.isHigh && !face.roof && buildingAround(scene, x, y, z));
    return !this.isHigh || plane.nz < 0 || roofOver(scene.roofs, x, y) === this.roof;
  }

  private add(a: number, b: number, halfA: number, halfB: number): void {
    const { ray, sheet, toSource, toReceiver, listener, lobe } = this;
    const { source, receiver, plane } = sheet;
    const { spot } = this.source;
    const inM = aimFrom(ray, sheet, source, spot.w, a, b);
    this.tracer.launch(ray);
    for (let at = toSource.slabs.length - 1; at >= 0; at--) transmit(ray, toSource.slabs[at]!);
    const flux = (reflectedSquared(ray, plane) * source.h) / (inM * inM * inM);
    if (flux === 0) return;

    const outM = aimFrom(ray, sheet, receiver, 1, a, b);
    const pattern = lobe
      ? lobe(source.h / inM, offSpecular(sheet, spot.w, a, b) / (inM * outM))
      : receiver.h / outM / Math.PI;
    let squared = (plane.medium.scatteredShare * flux * 4 * halfA * halfB * pattern) / (outM * outM);
    for (const { nx, ny, medium } of toReceiver.slabs) {
      const through = transmissionOf(medium, Math.abs(cosineTo(ray, nx, ny, 0)));
      squared *= (powerOf(through, TE) + powerOf(through, TM)) / 2;
    }
    if (listener) {
      listener.launch(ray);
      squared *= squaredField(ray);
    }
    this.bareV2PerM2 += squared;

    const { panels } = this.tracer;
    const { x, y, z } = toReceiver.leg;
    if (crossesPanel(panels, toReceiver.leg, plane, null)) return;
    if (crossesPanel(panels, toSource.leg.toward(x, y, z, spot, ENDLESS_M), plane, null)) return;
    if (sheet.mounted.length > 0) squared *= 1 - coveredShare(sheet, a, b, halfA, halfB);
    this.mountedV2PerM2 += squared;
    if (squared > 0) listener?.onTile?.([x, y, z], plane, squared);
  }
}
