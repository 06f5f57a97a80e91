// The coherent rays from one transmitter to one point after another.

import type { Panel } from '../../../src-shared/geometry/panel.ts';
import { radians } from '../../../src-shared/math/units.ts';
import type { Vec3 } from '../../../src-shared/math/vector.ts';
import type { Transmitter } from '../../../src-shared/scenario/devices.ts';
import type { Checkpoint } from '../../parallel/job.ts';
import { travelPhaseRad } from '../../physics/complex.ts';
import { directPath } from '../../physics/direct-path.ts';
import { fieldOf, type Wave } from '../../physics/source.ts';
import { K } from '../../physics/wave-batch.ts';
import { type Edge, edgesOf } from '../geometry/edges.ts';
import { alongOf, offOf } from '../geometry/face.ts';
import { heightOf, type Scene, spotAt, spotOf } from '../geometry/scene.ts';
import { Leg, walk } from '../geometry/tree.ts';
import {
  aim,
  cosineTo,
  type Launcher,
  launcherOf,
  newRay,
  type Ray,
  reflect,
  scaleField,
  setField,
  transmit,
} from '../optics/ray.ts';
import { angleAround, diffract } from '../optics/wedge.ts';
import { type Beam, type BeamsByFace, type HeightRange, imageX, imageY } from './beams.ts';
import { imageBefore, imageBeyond, type Levels, levelSequences } from './levels.ts';
import { crossingOf } from './passage.ts';
import { beamsFrom, viewFromSource } from './source.ts';
import { Trail } from './trail.ts';
import { receiverView, type View } from './view.ts';

/** Takes a ray as it arrives, with its whole field. Both are written over afterwards. */
export type RaySink = (ray: Ray, trail: Trail) => void;

const NO_LEVELS: Levels = [];

export class Tracer {
  readonly scene: Scene;
  readonly transmitter: Transmitter;
  readonly panels: readonly Panel[];
  readonly launch: Launcher;
  /** null where the transmitter is shut in. */
  readonly source: View | null;
  readonly receiver: View;
  private pointM: Vec3 = [0, 0, 0];
  private beams: BeamsByFace | undefined;
  private readonly findBeams: (source: View) => BeamsByFace;
  private readonly freeWaves: ((pointM: Vec3) => Wave | null)[];
  private readonly sequences: Levels[];
  private readonly trail: Trail;
  private readonly ray = newRay();
  private readonly onward = newRay();

  constructor(
    scene: Scene,
    transmitter: Transmitter,
    panels: readonly Panel[],
    range: HeightRange,
    checkpoint: Checkpoint,
  ) {
    this.scene = scene;
    this.transmitter = transmitter;
    this.panels = panels;
    this.launch = launcherOf(transmitter);
    const spot = spotOf(scene, transmitter);
    this.source = spot && viewFromSource(scene, spot);
    this.receiver = receiverView(scene);
    this.findBeams = (source) => beamsFrom(scene, source, range, checkpoint);
    this.freeWaves = [panels, []].map((blockers) => directPath(transmitter, blockers, scene.wavelengthM));
    this.sequences = levelSequences(scene, scene.ground ? [scene.ground.z] : [], scene.maxReflections);
    this.trail = new Trail(scene);
  }

  /** False where the point is inside a building, under the ground or over the ceiling. */
  moveTo(pointM: Vec3): boolean {
    const spot = spotAt(this.scene, pointM);
    if (!spot) return false;
    this.pointM = pointM;
    this.receiver.lookFrom(spot, this.source ? heightOf(this.source.spot) : Infinity);
    return true;
  }

  /** With nothing in its way, this is the wave of free space to the last bit. */
  traceDirect(sink: RaySink): void {
    const { source, trail, ray, pointM } = this;
    if (!source) return;
    const { x, y, z, w } = source.spot;
    const unshaded = this.freeWaves[0]!(pointM);
    const wave = unshaded ?? this.freeWaves[1]!(pointM);
    trail.start(this.receiver.spot);
    if (!wave || !trail.march(x, y, z, w, null, NO_LEVELS) || !trail.isClear(this.receiver, source)) return;
    ray.set(wave.k, K);
    setField(ray, fieldOf(wave));
    this.passSlabs(0);
    const [toX, toY, toZ] = pointM;
    const [fromX, fromY, fromZ] = this.transmitter.type === 'antenna' ? this.transmitter.position : [0, 0, 0];
    trail.lengthM = cosineTo(ray, toX - fromX, toY - fromY, toZ - fromZ);
    trail.isShaded = !unshaded;
    sink(ray, trail);
  }

  /** All that is reflected or diffracted. */
  traceIndirect(sink: RaySink): void {
    const { source, receiver, scene } = this;
    if (!source) return;
    const beams = (this.beams ??= this.findBeams(source));
    const { x, y } = receiver.spot;
    const { w } = source.spot;
    this.tryPlan(source, null, sink);
    for (const face of receiver.seen) {
      const offM = offOf(face, x, y);
      const alongM = alongOf(face, x, y);
      for (const beam of beams[face.index] ?? []) {
        if (offM * beam.offM >= 0) continue;
        const hitM = (beam.alongM * offM - alongM * beam.offM) / (w * offM - beam.offM);
        if (hitM >= beam.fromM && hitM <= beam.toM) this.tryPlan(source, beam, sink);
      }
      if (scene.diffraction && source.sees(face))
        for (const edge of edgesOf(scene, face)) this.tryEdge(source, edge, sink);
    }
  }

  private tryPlan(source: View, beam: Beam | null, sink: RaySink): void {
    const { scene, trail, receiver } = this;
    const { z, w } = source.spot;
    const x = beam ? imageX(beam, w) : source.spot.x;
    const y = beam ? imageY(beam, w) : source.spot.y;
    let left = scene.maxReflections;
    for (let parent = beam; parent; parent = parent.parent) left--;
    const highestRoofM = scene.ceiling?.z ?? Math.min(receiver.spot.z, heightOf(source.spot));
    let { sequences } = this;
    if (left > 0 && highestRoofM > scene.lowestRoofM) {
      trail.start(receiver.spot);
      if (!trail.march(x, y, z, w, beam, NO_LEVELS, true)) return;
      sequences = levelSequences(scene, this.floorsAlongTrail(highestRoofM), left);
    }
    for (const levels of sequences) {
      if (levels.length > left) break;
      if (!beam && levels.length === 0) continue;
      trail.start(receiver.spot);
      if (trail.march(x, y, imageBeyond(levels, z, w), w, beam, levels)) this.follow(source, 0, sink);
    }
  }

  /** The heights of the ground, and of the roofs that the trail passes over in plan. */
  private floorsAlongTrail(belowM: number): number[] {
    const { scene, trail } = this;
    const floorsM = new Set(scene.ground ? [scene.ground.z] : []);
    const leg = new Leg();
    for (let at = 0; at < trail.count - 1; at++) {
      const [x, y] = [trail.x[at]!, trail.y[at]!];
      leg.between(x, y, scene.streetM, trail.x[at + 1]!, trail.y[at + 1]!, scene.streetM);
      walk(scene.tree, leg, 0, (face) => {
        if (face.roof && crossingOf(face, leg) >= 0) floorsM.add(face.topM);
        return false;
      });
      // And those that it never leaves.
      for (const roof of scene.roofs.search({ minX: x, minY: y, maxX: x, maxY: y })) floorsM.add(roof.z);
    }
    return [...floorsM].filter((floorM) => floorM < belowM).sort((a, b) => a - b);
  }

  private tryEdge(source: View, edge: Edge, sink: RaySink): void {
    const { scene, trail, sequences } = this;
    const { startM, along, n } = edge;
    const [end, origin] = [this.receiver.spot, source.spot];
    const { w } = origin;
    const endX = end.x - startM[0];
    const endY = end.y - startM[1];
    const originX = origin.x - w * startM[0];
    const originY = origin.y - w * startM[1];
    const isUpright = along[2] !== 0;
    const isInside = (x: number, y: number, z: number): boolean => n < 2 && angleAround(edge, x, y, z) > n * Math.PI;
    if (isUpright && (isInside(endX, endY, 0) || isInside(originX, originY, 0))) return;

    for (const after of sequences) {
      const endZ = imageBefore(after, end.z) - startM[2];
      if (!isUpright && isInside(endX, endY, endZ)) continue;
      const endAlongM = endX * along[0] + endY * along[1] + endZ * along[2];
      const endOffM = isUpright ? lengthOf(endX, endY) : lengthOf(endX * along[1] - endY * along[0], endZ);
      for (const before of sequences) {
        const left = scene.maxReflections - after.length - before.length;
        if (left < 0) break;
        const imageZ = imageBeyond(before, origin.z, w);
        const originZ = imageZ - w * startM[2];
        const originAlong = originX * along[0] + originY * along[1] + originZ * along[2];
        const originOff = isUpright
          ? lengthOf(originX, originY)
          : lengthOf(originX * along[1] - originY * along[0], originZ);
        // Keller's law: both legs make the same angle with the edge.
        const atM = (endAlongM * originOff + originAlong * endOffM) / (originOff + w * endOffM);
        if (!(atM > 0 && atM < edge.lengthM) || Math.min(endOffM, originOff) < 1e-9) continue;
        if (!isUpright && isInside(originX, originY, originZ)) continue;
        trail.start(end);
        const pointZ = imageBeyond(after, startM[2] + atM * along[2], 1);
        if (!trail.march(startM[0] + atM * along[0], startM[1] + atM * along[1], pointZ, 1, null, after)) continue;
        trail.edge = edge;
        if (trail.march(origin.x, origin.y, imageZ, w, null, before)) this.follow(source, left, sink);
      }
    }
  }

  /** Carries the source's field along the trail, if nothing blocks it. */
  private follow(source: View, reflectionsLeft: number, sink: RaySink): void {
    const { trail, ray, onward, transmitter, pointM } = this;
    if (!trail.isClear(this.receiver, source)) return;
    const { x, y, z, mirrors, edge } = trail;
    const last = trail.count - 1;
    const { w } = source.spot;
    const legM = (into: Ray, at: number): number =>
      aim(into, x[at]! - x[at + 1]!, y[at]! - y[at + 1]!, z[at]! - z[at + 1]!);
    let [totalM, beyondEdgeM] = [0, 0];
    for (let at = 0; at < last; at++) {
      if (at > 0 && !mirrors[at]) beyondEdgeM = totalM;
      totalM += legM(ray, at);
    }

    const [fromX, fromY, fromZ] = transmitter.type === 'antenna' ? transmitter.position : [0, 0, 0];
    trail.lengthM = totalM + cosineTo(ray, x[last]! - fromX, y[last]! - fromY, z[last]! - fromZ);
    this.launch(ray);
    let spreading = w === 1 ? 1 / totalM : 1;
    for (let at = last - 1; at > 0; at--) {
      this.passSlabs(at);
      const mirror = mirrors[at];
      if (mirror) reflect(ray, mirror);
      else if (edge) {
        const spanM = w === 1 ? beyondEdgeM * (1 - beyondEdgeM / totalM) : beyondEdgeM;
        legM(onward, at - 1);
        diffract(ray, onward, edge, (2 * Math.PI) / this.scene.wavelengthM, spanM, reflectionsLeft);
        spreading /= Math.sqrt(spanM);
      }
    }
    this.passSlabs(0);
    trail.lengthM += cosineTo(ray, pointM[0] - x[0]!, pointM[1] - y[0]!, pointM[2] - z[0]!);
    const phaseRad = radians(transmitter.phaseDeg) + travelPhaseRad(trail.lengthM, this.scene.wavelengthM);
    scaleField(ray, spreading * Math.cos(phaseRad), spreading * Math.sin(phaseRad));
    trail.findShade(this.panels, source.spot);
    sink(ray, trail);
  }

  private passSlabs(leg: number): void {
    const slabs = this.trail.slabs[leg]!;
    for (let at = slabs.length - 1; at >= 0; at--) transmit(this.ray, slabs[at]!);
  }
}

const lengthOf = (a: number, b: number): number => Math.sqrt(a * a + b * b);
