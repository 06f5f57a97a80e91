// What a level does around the design frequency: it has a band there, or a null. Frequencies rise.

import { bisectLeft } from 'd3-array';
import { at, indexOfHighest } from '../math/arrays.ts';
import { amplitudeOfDb, levelDb } from '../math/units.ts';

const HALF_POWER_DB = levelDb(2);
/** A null is this far below the highest levels on both sides of it, and its width is taken at that depth. */
const NULL_DEPTH_DB = 10;

interface Stretch {
  /** null where the swept range does not reach that edge. */
  fromHz: number | null;
  toHz: number | null;
  /** How much of it the range holds. */
  atLeastHz: number;
  /** How many of the frequencies lie in it. */
  samples: number;
}

/** Where a level stays above half the power of its peak, without a break. */
export interface Band extends Stretch {
  peakHz: number;
  peakLevel: number;
  bandwidthHz: number | null;
  /** null where the range does not tell. */
  holdsDesign: boolean | null;
}

/** Where a level stays below `edgeLevel`. */
export interface Notch {
  fromHz: number;
  toHz: number;
  widthHz: number;
  edgeLevel: number;
  samples: number;
}

export interface DesignPoint {
  frequencyHz: number;
  level: number;
}

interface Curve {
  x: number[];
  /** In dB; −∞ where there is no field. */
  y: number[];
}

/** The field's magnitude is interpolated, since that is nearly straight at the edges. */
function stretchAround({ x, y }: Curve, start: number, edgeLevel: number): Stretch & { first: number; last: number } {
  const excessAt = (index: number): number => amplitudeOfDb(at(y, index) - edgeLevel) - 1;
  const edge = (by: 1 | -1): { last: number; edgeHz: number | null } => {
    let last = start;
    for (; last + by >= 0 && last + by < y.length; last += by) {
      if (excessAt(last + by) * excessAt(start) > 0) continue;
      const share = excessAt(last) / (excessAt(last) - excessAt(last + by));
      return { last, edgeHz: (1 - share) * at(x, last) + share * at(x, last + by) };
    }
    return { last, edgeHz: null };
  };
  const [lower, upper] = [edge(-1), edge(1)];
  return {
    fromHz: lower.edgeHz,
    toHz: upper.edgeHz,
    atLeastHz: (upper.edgeHz ?? at(x, upper.last)) - (lower.edgeHz ?? at(x, lower.last)),
    samples: upper.last - lower.last + 1,
    first: lower.last,
    last: upper.last,
  };
}

const highestIn = ({ y }: Curve, first: number, last: number): number =>
  first + indexOfHighest(last - first + 1, (index) => at(y, first + index));

/** Climbs from a sample, over dips of less than 3 dB, to the peak of its lobe. */
function bandFrom(curve: Curve, start: number, designHz: number | undefined): Band {
  const peakLevel = at(curve.y, start);
  const { first, last, ...stretch } = stretchAround(curve, start, peakLevel - HALF_POWER_DB);
  const highest = highestIn(curve, first, last);
  if (at(curve.y, highest) > peakLevel) return bandFrom(curve, highest, designHz);
  const { fromHz, toHz, atLeastHz } = stretch;
  const isMissed = designHz !== undefined && (designHz < (fromHz ?? 0) || designHz > (toHz ?? Infinity));
  const isSwept = designHz !== undefined && curve.x.includes(designHz);
  return {
    peakHz: at(curve.x, start),
    peakLevel,
    ...stretch,
    bandwidthHz: fromHz === null || toHz === null ? null : atLeastHz,
    holdsDesign: isMissed ? false : isSwept || null,
  };
}

function notchAt(curve: Curve, place: number): Notch | undefined {
  const sides = [highestIn(curve, 0, place), highestIn(curve, place, curve.y.length - 1)];
  const edgeLevel = Math.min(...sides.map((side) => at(curve.y, side))) - NULL_DEPTH_DB;
  if (at(curve.y, place) >= edgeLevel) return undefined;
  const { fromHz, toHz, atLeastHz, samples } = stretchAround(curve, place, edgeLevel);
  return fromHz === null || toHz === null ? undefined : { fromHz, toHz, widthHz: atLeastHz, edgeLevel, samples };
}

/** With the design frequency outside the range, the band is that of the highest sample. */
export function bandOrNotch(
  frequenciesHz: ArrayLike<number>,
  levelsDb: ArrayLike<number>,
  design: DesignPoint | undefined,
): { band: Band | null; notch?: Notch } {
  const orSilence = (level: number): number => (Number.isNaN(level) ? -Infinity : level);
  const curve = { x: Array.from(frequenciesHz), y: Array.from(levelsDb, orSilence) };
  let start: number | undefined;
  if (design && design.frequencyHz >= at(curve.x, 0) && design.frequencyHz <= curve.x.at(-1)!) {
    start = bisectLeft(curve.x, design.frequencyHz);
    if (curve.x[start] !== design.frequencyHz) {
      curve.x.splice(start, 0, design.frequencyHz);
      curve.y.splice(start, 0, orSilence(design.level));
    }
    const notch = notchAt(curve, start);
    if (notch) return { band: null, notch };
  }
  if (start === undefined || curve.y[start] === -Infinity) start = highestIn(curve, 0, curve.y.length - 1);
  return { band: Number.isFinite(curve.y[start]) ? bandFrom(curve, start, design?.frequencyHz) : null };
}
