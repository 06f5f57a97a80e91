// A pattern's peak, widths and highest side lobe, read off its samples.

import { angleAt, angleStepDeg } from '../../src-shared/geometry/point-set.ts';
import { indexOfHighest } from '../../src-shared/math/arrays.ts';
import { levelDb } from '../../src-shared/math/units.ts';
import type { Lobe, PatternData } from '../../src-shared/results/types.ts';
import type { AngleRange } from '../../src-shared/scenario/studies.ts';

/** The index of the next sample in one direction of the grid, or null at its edge. */
type Step = (index: number) => number | null;

/** The steps back and forth along one axis. An azimuth that goes full circle has no edge. */
function stepsAlong(range: AngleRange, stride: number): [Step, Step] {
  const perCircle = 360 / Math.abs(angleStepDeg(range));
  const period = Math.abs(perCircle - Math.round(perCircle)) < 1e-6 ? Math.round(perCircle) : Infinity;
  const stepBy =
    (by: number): Step =>
    (index) => {
      const place = Math.floor(index / stride) % range.count;
      if (place + by >= 0 && place + by < range.count) return index + by * stride;
      return period <= range.count ? index + by * (1 - period) * stride : null;
    };
  return [stepBy(-1), stepBy(1)];
}

/** In samples, with the field's magnitude interpolated, since that is nearly straight there. */
function reachToHalfPower(power: Float64Array, peak: number, step: Step, limit: number): number | null {
  const half = power[peak]! / 2;
  let inside = peak;
  for (let reach = 0; reach < limit; reach++) {
    const next = step(inside);
    if (next === null) return null;
    if (power[next]! <= half) {
      const above = Math.sqrt(power[inside]!);
      return reach + (above - Math.sqrt(half)) / (above - Math.sqrt(power[next]!));
    }
    inside = next;
  }
  return null;
}

function widthDeg(power: Float64Array, peak: number, steps: [Step, Step], range: AngleRange): number | null {
  const [back, forth] = steps.map((step) => reachToHalfPower(power, peak, step, range.count));
  return back == null || forth == null ? null : (back + forth) * Math.abs(angleStepDeg(range));
}

/** All that joins the peak above half power, and all that lies downhill of that. */
function mainLobe(power: Float64Array, peak: number, azimuth: Step[], elevation: Step[]): Uint8Array {
  const diagonals = azimuth.flatMap((across) =>
    elevation.map((up): Step => (index) => {
      const beside = across(index);
      return beside === null ? null : up(beside);
    }),
  );
  const steps = [...azimuth, ...elevation, ...diagonals];
  const half = power[peak]! / 2;
  const inside = new Uint8Array(power.length);
  inside[peak] = 1;
  const open = [peak];
  for (let index = open.pop(); index !== undefined; index = open.pop()) {
    const ceiling = power[index]! >= half ? Infinity : power[index]! * (1 + 1e-9);
    for (const step of steps) {
      const next = step(index);
      if (next === null || inside[next] || power[next]! > ceiling) continue;
      inside[next] = 1;
      open.push(next);
    }
  }
  return inside;
}

export function describeLobes(rcsM2: Float64Array, azimuth: AngleRange, elevation: AngleRange): PatternData {
  const lobeAt = (index: number): Lobe => ({
    rcsDbsm: levelDb(rcsM2[index]!),
    azimuthDeg: angleAt(azimuth, index % azimuth.count),
    elevationDeg: angleAt(elevation, Math.floor(index / azimuth.count)),
  });
  const peak = indexOfHighest(rcsM2.length, (index) => rcsM2[index]!);
  if (rcsM2[peak] === 0)
    return { rcsM2, peak: null, azimuthWidthDeg: null, elevationWidthDeg: null, highestSideLobe: null };

  const across = stepsAlong(azimuth, 1);
  const up = stepsAlong(elevation, azimuth.count);
  const inside = mainLobe(rcsM2, peak, across, up);
  // A range of more than a circle passes the main lobe twice.
  const perCircle = 360 / Math.abs(angleStepDeg(azimuth));
  const isMain = (index: number): boolean =>
    [0, -perCircle, perCircle].some((shift) => {
      const place = (index % azimuth.count) + Math.round(shift);
      return place >= 0 && place < azimuth.count && inside[index + Math.round(shift)] === 1;
    });
  const side = indexOfHighest(rcsM2.length, (index) => (isMain(index) ? 0 : rcsM2[index]!));
  return {
    rcsM2,
    peak: lobeAt(peak),
    azimuthWidthDeg: widthDeg(rcsM2, peak, across, azimuth),
    elevationWidthDeg: widthDeg(rcsM2, peak, up, elevation),
    highestSideLobe: isMain(side) || rcsM2[side] === 0 ? null : lobeAt(side),
  };
}
