import { clamp } from '../../../src-shared/math/vector.ts';
import type { Transmitter } from '../../../src-shared/scenario/devices.ts';
import { strengthV } from '../../physics/source.ts';
import { cosineTo, newRay } from '../optics/ray.ts';
import { EVEN, type Grain, grainOf } from './grain.ts';
import { aimFrom, type Foot, offSpecular, type Sheet } from './sheet.ts';

const lengthOf = (a: number, b: number, c: number): number => Math.sqrt(a * a + b * b + c * c);
const nearestM = (foot: Foot, a: number, b: number, halfA: number, halfB: number): number =>
  lengthOf(Math.max(0, Math.abs(foot.a - a) - halfA), Math.max(0, Math.abs(foot.b - b) - halfB), foot.h);

/** At least the largest cosine to an axis on a tile, from that of its centre and its size over its distance. */
function nearestCosine(cosine: number, sizeRad: number): number {
  const sine = Math.sqrt(Math.max(0, 1 - cosine * cosine));
  if (sizeRad > 1 || (cosine > 0 && sine < sizeRad)) return 1;
  return Math.min(1, cosine + sizeRad * sine - (Math.min(0, cosine) * sizeRad * sizeRad) / 2);
}

/** 80 dB down, where a beam or a lobe is no longer followed. */
const FAINTEST = 1e-8;
const ray = newRay();

/** Sizes up one tile after another. */
export class Gauge {
  /** The tile's size over the most that it should have. */
  excess = 0.5;
  /** The most that it can give: with |Γ| = 1, and all of it as near and as bright as any of it. */
  most = 0.5;
  receiver = EVEN;
  private readonly source: Grain;
  /** 0 for a plane wave. */
  private readonly w: number;
  /** (r·E)² of an isotropic antenna, or E² of a plane wave. */
  private readonly squared: number;
  private readonly tileRad: number;

  constructor(transmitter: Transmitter, tileRad: number) {
    const isAntenna = transmitter.type === 'antenna';
    this.source = isAntenna ? grainOf(transmitter) : EVEN;
    this.w = isAntenna ? 1 : 0;
    this.squared = (isAntenna ? strengthV(transmitter.powerDbm) : transmitter.fieldVPerM) ** 2;
    this.tileRad = tileRad;
  }

  /** Of a rectangle, as its centre and half of each side. */
  measure(sheet: Sheet, a: number, b: number, halfA: number, halfB: number): this {
    const { source, receiver } = sheet;
    const { scatteredShare, lobeExponent } = sheet.plane.medium;
    const { w } = this;
    const sizeM = 2 * Math.max(halfA, halfB);
    const inM = lengthOf(w * a - source.a, w * b - source.b, source.h);
    const outM = lengthOf(receiver.a - a, receiver.b - b, receiver.h);
    const inRad = (w * sizeM) / inM;
    const outRad = sizeM / outM;
    this.excess = Math.max(inRad, outRad) / this.tileRad;

    const nearInM = w === 1 ? nearestM(source, a, b, halfA, halfB) : 1;
    const nearOutM = nearestM(receiver, a, b, halfA, halfB);
    // F_α is least at grazing, where half of the lobe is left.
    const pattern = lobeExponent === undefined ? receiver.h / nearOutM / Math.PI : (lobeExponent + 1) / (2 * Math.PI);
    const flux = (this.squared * source.h) / (nearInM * nearInM * nearInM);
    this.most = (scatteredShare * flux * 4 * halfA * halfB * pattern) / (nearOutM * nearOutM);
    if (this.source !== EVEN) this.weighAntenna(this.source, sheet, source, a, b, inRad);
    if (this.receiver !== EVEN) this.weighAntenna(this.receiver, sheet, receiver, a, b, outRad);
    if (lobeExponent) {
      // ((1 + cos ψ)/2)^α is a bell of ψ/2.
      const cosine = nearestCosine(offSpecular(sheet, w, a, b) / (inM * outM), inRad + outRad);
      this.weigh(2 * lobeExponent, Math.sqrt((1 + cosine) / 2), (inRad + outRad) / 2);
    }
    return this;
  }

  private weighAntenna(
    { peakGain, stepRad, beam }: Grain,
    sheet: Sheet,
    foot: Foot,
    a: number,
    b: number,
    sizeRad: number,
  ): void {
    this.most *= peakGain;
    this.excess = Math.max(this.excess, sizeRad / stepRad);
    if (!beam) return;
    aimFrom(ray, sheet, foot, 1, a, b);
    this.weigh(beam.power, nearestCosine(cosineTo(ray, beam.axis[0], beam.axis[1], beam.axis[2]), sizeRad), sizeRad);
  }

  /** For a bell cos^power of an angle. Tiles are half its width σ on top, and down to σ/6 on its steep flanks. */
  private weigh(power: number, cosine: number, sizeRad: number): void {
    const level = cosine > 0 ? Math.exp(power * Math.log(cosine)) : 0;
    this.most *= level;
    if (level < FAINTEST) return;
    const root = Math.sqrt(power);
    const steepness = (power * Math.sqrt(1 - cosine * cosine)) / cosine;
    this.excess = Math.max(this.excess, sizeRad * clamp(2 * steepness, 2 * root, 6 * root));
  }
}
