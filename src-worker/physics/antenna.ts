import { ratioOfDb } from '../../src-shared/math/units.ts';
import { clamp, cross, subtract, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import { type AntennaCuts, loaded } from '../../src-shared/scenario/contents.ts';
import type { PlacedAntenna } from '../../src-shared/scenario/devices.ts';
import { lossFromCuts } from './antenna-cuts.ts';
import type { ComplexVec3 } from './complex.ts';
import { jonesOf, type JonesVector, polarized, verticalOf } from './polarization.ts';
import { IM, K, RE, STRENGTH, VALUES_PER_WAVE } from './wave-batch.ts';

/** For each of the waves before `end`: reads k, writes ê(k), and multiplies the strength by √G(k). */
export type BatchPattern = (waves: Float64Array, end: number) => void;

export const DIPOLE_GAIN = 1.641;

/** G = 1.641·(cos(½π cos ψ)/sin ψ)², polarized along unit(a − (a·k)k), whose length before scaling is sin ψ. */
function applyDipole(waves: Float64Array, end: number, axis: Vec3): void {
  for (let at = 0; at < end; at += VALUES_PER_WAVE) {
    const cosine = axis[0] * waves[at + K]! + axis[1] * waves[at + K + 1]! + axis[2] * waves[at + K + 2]!;
    let sineSquared = 0;
    for (let part = 0; part < 3; part++) {
      const across = axis[part]! - cosine * waves[at + K + part]!;
      waves[at + RE + part] = across;
      waves[at + IM + part] = 0;
      sineSquared += across * across;
    }
    // cos(½π cos ψ) = sin(½π sin²ψ/(1 + |cos ψ|)), which stays exact near the axis.
    const numerator = Math.sin((0.5 * Math.PI * sineSquared) / (1 + Math.abs(cosine)));
    waves[at + STRENGTH]! *= sineSquared < 1e-24 ? 0 : (Math.sqrt(DIPOLE_GAIN) * numerator) / sineSquared;
  }
}

/** V = unit(z − (z·k)k), or world x where k is along z, and H = k × V. */
function applyUnaimed(waves: Float64Array, end: number, { vertical, horizontal }: JonesVector): void {
  for (let at = 0; at < end; at += VALUES_PER_WAVE) {
    const x = waves[at + K]!;
    const y = waves[at + K + 1]!;
    const z = waves[at + K + 2]!;
    const level = Math.sqrt(x * x + y * y);
    const east = level < 1e-12 ? -z : x / level;
    const north = level < 1e-12 ? 0 : y / level;
    waves[at + RE] = -vertical * z * east + horizontal[0] * north;
    waves[at + RE + 1] = -vertical * z * north - horizontal[0] * east;
    waves[at + RE + 2] = vertical * level;
    waves[at + IM] = horizontal[1] * north;
    waves[at + IM + 1] = -horizontal[1] * east;
    waves[at + IM + 2] = 0;
  }
}

/** Ludwig's third definition: the boresight's ê, carried to each k as `transport` does. */
function applyAimed(waves: Float64Array, end: number, boresight: Vec3, { re, im }: ComplexVec3): void {
  for (let at = 0; at < end; at += VALUES_PER_WAVE) {
    const x = waves[at + K]! + boresight[0];
    const y = waves[at + K + 1]! + boresight[1];
    const z = waves[at + K + 2]! + boresight[2];
    const squared = x * x + y * y + z * z;
    const turn = squared < 1e-20 ? 0 : 2 / squared;
    const turnRe = turn * (re[0] * x + re[1] * y + re[2] * z);
    const turnIm = turn * (im[0] * x + im[1] * y + im[2] * z);
    waves[at + RE] = re[0] - turnRe * x;
    waves[at + RE + 1] = re[1] - turnRe * y;
    waves[at + RE + 2] = re[2] - turnRe * z;
    waves[at + IM] = im[0] - turnIm * x;
    waves[at + IM + 1] = im[1] - turnIm * y;
    waves[at + IM + 2] = im[2] - turnIm * z;
  }
}

const along = (waves: Float64Array, at: number, direction: Vec3): number =>
  waves[at + K]! * direction[0] + waves[at + K + 1]! * direction[1] + waves[at + K + 2]! * direction[2];

/** G = G₀·cos^(G₀/2 − 1) in front and 0 behind. */
function cosineGain(gainDbi: number, boresight: Vec3): BatchPattern {
  const gain = ratioOfDb(gainDbi);
  const peak = Math.sqrt(gain);
  const exponent = Math.max(0, gain / 2 - 1) / 2;
  return (waves, end) => {
    for (let at = 0; at < end; at += VALUES_PER_WAVE) {
      const cosine = along(waves, at, boresight);
      waves[at + STRENGTH]! *= cosine > 0 ? peak * Math.exp(exponent * Math.log(Math.min(1, cosine))) : 0;
    }
  };
}

const losses = new WeakMap<AntennaCuts, ReturnType<typeof lossFromCuts>>();

function fileGain(cuts: AntennaCuts, boresight: Vec3): BatchPattern {
  const lossDb = losses.get(cuts) ?? lossFromCuts(cuts);
  losses.set(cuts, lossDb);
  const up = verticalOf(boresight);
  const right = cross(boresight, up);
  return (waves, end) => {
    for (let at = 0; at < end; at += VALUES_PER_WAVE) {
      const azimuth = Math.atan2(along(waves, at, right), along(waves, at, boresight));
      const depression = -Math.asin(clamp(along(waves, at, up), -1, 1));
      waves[at + STRENGTH]! *= Math.exp((Math.LN10 / 20) * (cuts.gainDbi - lossDb(azimuth, depression)));
    }
  };
}

export function batchPattern({ position, antenna, polarization }: PlacedAntenna): BatchPattern {
  if (antenna.pattern === 'dipole') {
    const axis = unit(antenna.axis);
    return (waves, end) => applyDipole(waves, end, axis);
  }
  const jones = jonesOf(polarization);
  if (!antenna.aimAt) return (waves, end) => applyUnaimed(waves, end, jones);

  const boresight = unit(subtract(antenna.aimAt, position));
  const onBoresight = polarized(jones, boresight, verticalOf(boresight), 1);
  const applyGain =
    antenna.pattern === 'cosine'
      ? cosineGain(antenna.gainDbi, boresight)
      : antenna.pattern === 'file' && fileGain(loaded(antenna.content), boresight);
  return (waves, end) => {
    applyAimed(waves, end, boresight, onBoresight);
    if (applyGain) applyGain(waves, end);
  };
}

/** √G(k)·ê(k): what the antenna sends along the unit vector k. */
export type AntennaPattern = (k: Vec3) => ComplexVec3;

const oneWave = new Float64Array(VALUES_PER_WAVE);

export function antennaPattern(device: PlacedAntenna): AntennaPattern {
  const apply = batchPattern(device);
  return (k) => {
    for (let part = 0; part < 3; part++) oneWave[K + part] = k[part]!;
    oneWave[STRENGTH] = 1;
    apply(oneWave, VALUES_PER_WAVE);
    const root = oneWave[STRENGTH];
    return {
      re: [root * oneWave[RE]!, root * oneWave[RE + 1]!, root * oneWave[RE + 2]!],
      im: [root * oneWave[IM]!, root * oneWave[IM + 1]!, root * oneWave[IM + 2]!],
    };
  };
}
