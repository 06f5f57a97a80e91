import { type Face, isOpen, offOf, type Roof, type Spot } from '../geometry/face.ts';
import { heightOf } from '../geometry/scene.ts';
import type { Plane } from '../optics/ray.ts';
import type { Tracer } from '../rays/tracer.ts';
import type { View } from '../rays/view.ts';
import { type Sheet, sheetOf } from './sheet.ts';
import { type Fineness, type Listener, Tiler, USUAL } from './tiler.ts';
import { forEachStrip, lowestLitM, type Shading, shadingOf } from './wall-light.ts';

/** Σ G·|E_s|², with the panels taken down and with them up. */
export interface Scattered {
  bareV2PerM2: number;
  mountedV2PerM2: number;
}

/** The source's shadows on a face. */
interface Light extends Shading {
  lowestM: number;
}

interface Span {
  face: Face;
  sheet: Sheet;
  lit: Light;
  fromM: number;
  toM: number;
  /** The most that it can give. */
  most: number;
}

const tileOf = ({ topM }: Face, fromM: number, toM: number, baseM: number): [number, number, number, number] => [
  (fromM + toM) / 2,
  (baseM + topM) / 2,
  (toM - fromM) / 2,
  (topM - baseM) / 2,
];

const NOTHING: Scattered = { bareV2PerM2: 0, mountedV2PerM2: 0 };

/**
 * How far an endless level is tiled. Beyond this many times the ends' distance and heights lies under 10⁻⁴ of its power.
 * A plane wave lights it all alike, and 0.1% lies beyond this many of the receiver's heights.
 */
const ANTENNA_REACH = 16;
const PLANE_WAVE_REACH = 1024;

/** The diffuse power at wherever a tracer's receiver stands. */
export class Scatterer {
  private readonly tracer: Tracer;
  private readonly tiler: Tiler | null;
  private readonly lights = new Map<Face, Light | null>();
  private readonly roughRoofs: Roof[];

  constructor(tracer: Tracer, fineness: Fineness = USUAL) {
    this.tracer = tracer;
    this.tiler = tracer.source && new Tiler(tracer, tracer.source, fineness);
    this.roughRoofs = tracer.scene.roofs.all().filter(({ medium }) => medium.scatteredShare > 0);
  }

  gather(listener?: Listener): Scattered {
    const { tiler } = this;
    const { source, receiver, scene } = this.tracer;
    if (!tiler || !source) return NOTHING;
    tiler.start(listener);
    for (const span of this.spansFor(tiler, source)) this.coverSpan(tiler, source, span);
    for (const level of [scene.ground, scene.ceiling]) {
      const sheet = level && this.sheetOn(level, source.spot);
      if (!sheet) continue;
      const { source: from, receiver: to } = sheet;
      tiler.use(sheet, null);
      if (source.spot.w === 0) tiler.cover(to.a, to.b, PLANE_WAVE_REACH * to.h, PLANE_WAVE_REACH * to.h);
      else {
        // A power of two about the source, so that neighbouring points share their tiles.
        const spanM = Math.hypot(to.a - from.a, to.b - from.b) + from.h + to.h;
        const halfM = 2 ** Math.ceil(Math.log2(ANTENNA_REACH * spanM));
        tiler.cover(from.a, from.b, halfM, halfM);
      }
    }
    const belowM = Math.min(receiver.spot.z, heightOf(source.spot));
    for (const roof of belowM > scene.lowestRoofM ? this.roughRoofs : []) {
      const sheet = roof.z < belowM && this.sheetOn(roof, source.spot);
      if (!sheet) continue;
      const { minX, minY, maxX, maxY } = roof;
      tiler.use(sheet, null, roof);
      tiler.cover((minX + maxX) / 2, (minY + maxY) / 2, (maxX - minX) / 2, (maxY - minY) / 2);
    }
    return { bareV2PerM2: tiler.bareV2PerM2, mountedV2PerM2: tiler.mountedV2PerM2 };
  }

  private sheetOn(plane: Plane, source: Spot): Sheet | null {
    const { receiver, scene, panels } = this.tracer;
    return sheetOf(plane, source, receiver.spot, scene.wavelengthM / 2, panels);
  }

  /** Those that both ends may see, from the one that may give most, so that the sum grows early. */
  private spansFor(tiler: Tiler, source: View): Span[] {
    const { receiver } = this.tracer;
    const spans: Span[] = [];
    for (const face of receiver.seen) {
      const fromM = Math.max(source.fromM[face.index]!, receiver.fromM[face.index]!);
      const toM = Math.min(source.toM[face.index]!, receiver.toM[face.index]!);
      if (fromM >= toM || !isOpen(face) || (face.roof && offOf(face, receiver.spot.x, receiver.spot.y) < 0)) continue;
      const sheet = this.sheetOn(face, source.spot);
      const lit = sheet && this.lightOn(face, source);
      if (!sheet || !lit) continue;
      const { most } = tiler.gauge.measure(sheet, ...tileOf(face, fromM, toM, lit.lowestM));
      if (most > 0) spans.push({ face, sheet, lit, fromM, toM, most });
    }
    return spans.sort((a, b) => b.most - a.most || a.face.index - b.face.index);
  }

  private lightOn(face: Face, source: View): Light | null {
    let light = this.lights.get(face);
    if (light !== undefined) return light;
    const [fromM, toM] = [source.fromM[face.index]!, source.toM[face.index]!];
    const shading = shadingOf(source, face, fromM, toM);
    light = shading && { ...shading, lowestM: lowestLitM(face, [fromM, toM], shading) };
    if (light && light.lowestM >= face.topM) light = null;
    this.lights.set(face, light);
    return light;
  }

  private coverSpan(tiler: Tiler, source: View, { face, sheet, lit, fromM, toM, most }: Span): void {
    const { receiver } = this.tracer;
    tiler.use(sheet, face);
    if (tiler.mayLeaveCoarse(most)) {
      tiler.sample(...tileOf(face, fromM, toM, lit.lowestM));
      return;
    }
    const seen = shadingOf(receiver, face, fromM, toM);
    if (!seen) return;
    forEachStrip(face, [fromM, toM], [lit, seen], source.hasScreens || receiver.hasScreens, (leftM, rightM, baseM) =>
      tiler.cover(...tileOf(face, leftM, rightM, baseM)),
    );
  }
}
