// From a file's two cuts to the gain in any direction. docs/model.md gives the formula.

import { at, indexOfHighest, lastIndexAtMost } from '../../src-shared/math/arrays.ts';
import { degrees, radians } from '../../src-shared/math/units.ts';
import { clamp } from '../../src-shared/math/vector.ts';
import type { AntennaCuts, Cut } from '../../src-shared/scenario/contents.ts';

/** Linear in dB, around the circle. */
function lossAtDb({ anglesDeg, lossDb }: Cut, angleDeg: number): number {
  const onCircleDeg = angleDeg - 360 * Math.floor(angleDeg / 360);
  const count = anglesDeg.length;
  const below = (lastIndexAtMost(anglesDeg, onCircleDeg) + count) % count;
  const above = (below + 1) % count;
  const spanDeg = (anglesDeg[above]! - anglesDeg[below]! + 360) % 360 || 360;
  const share = ((onCircleDeg - anglesDeg[below]! + 360) % 360) / spanDeg;
  return (1 - share) * lossDb[below]! + share * lossDb[above]!;
}

function peakOf({ anglesDeg, lossDb }: Cut, isAllowed: (angleDeg: number) => boolean) {
  const signedDeg = (index: number): number => ((at(anglesDeg, index) + 180) % 360) - 180;
  const best = indexOfHighest(lossDb.length, (index) => (isAllowed(signedDeg(index)) ? -at(lossDb, index) : -Infinity));
  return { angleDeg: signedDeg(best), lossDb: at(lossDb, best) };
}

/** Past this, a beam is not tilted but looks up or down, and the horizontal cut cannot have passed through it. */
const MAX_TILT_DEG = 45;
/** A horizontal cut this near its peak at 0° has its peak there, and the rest is ripple. */
const RIPPLE_DB = 0.5;

/** Azimuth clockwise from above and depression downward, in radians, to the loss below the antenna's gain. */
export function lossFromCuts({ horizontal, vertical }: AntennaCuts): (azimuth: number, depression: number) => number {
  const across = peakOf(horizontal, () => true);
  const down = peakOf(vertical, (angleDeg) => Math.abs(angleDeg) <= MAX_TILT_DEG);
  const leastDb = Math.min(across.lossDb, peakOf(vertical, () => true).lossDb);

  // A file does not say where its cuts cross: at 0°, or at the peak. They must agree there, which decides it.
  const missDb = (cut: Cut, angleDeg: number, otherDb: number): number => Math.abs(lossAtDb(cut, angleDeg) - otherDb);
  const crossingDeg = (cut: Cut, peakDeg: number, otherDb: number, marginDb: number): number =>
    missDb(cut, peakDeg, otherDb) + marginDb < missDb(cut, 0, otherDb) ? peakDeg : 0;
  const cutAzimuth = radians(crossingDeg(horizontal, across.angleDeg, down.lossDb, RIPPLE_DB));
  const cutDepression = radians(crossingDeg(vertical, down.angleDeg, across.lossDb, 0));

  return (azimuth, depression) => {
    const front = (1 + Math.cos(azimuth - cutAzimuth)) / 2;
    const verticalDb = (angle: number): number =>
      front * lossAtDb(vertical, degrees(angle)) + (1 - front) * lossAtDb(vertical, 180 - degrees(angle));
    const nearCut = clamp(Math.cos(depression) / Math.cos(cutDepression), 0, 1);
    const correctionDb = lossAtDb(horizontal, degrees(azimuth)) - verticalDb(cutDepression);
    return Math.max(leastDb, verticalDb(depression) + nearCut * correctionDb);
  };
}
