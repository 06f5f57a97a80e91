import { at, indexOfHighest } from '../math/arrays.ts';

/** Where a level stays above half the power of its highest sample, without a break. */
export interface Band {
  peakHz: number;
  peakLevel: number;
  /** null where the swept range does not reach that edge. */
  fromHz: number | null;
  toHz: number | null;
  bandwidthHz: number | null;
  /** How much of the band the range holds. */
  atLeastHz: number;
  /** How many of the frequencies lie in it. */
  samples: number;
}

/** Frequencies rise. The field's magnitude is interpolated, since that is nearly straight at the edges. */
export function halfPowerBand(frequenciesHz: ArrayLike<number>, levelsDb: ArrayLike<number>): Band | null {
  const peak = indexOfHighest(levelsDb.length, (index) => at(levelsDb, index));
  const peakLevel = at(levelsDb, peak);
  if (!Number.isFinite(peakLevel)) return null;
  const magnitudeAt = (index: number): number => 10 ** ((at(levelsDb, index) - peakLevel) / 20) || 0;

  const edge = (by: 1 | -1): { last: number; edgeHz: number | null } => {
    let last = peak;
    for (; last + by >= 0 && last + by < levelsDb.length; last += by) {
      if (magnitudeAt(last + by) > Math.SQRT1_2) continue;
      const share = (magnitudeAt(last) - Math.SQRT1_2) / (magnitudeAt(last) - magnitudeAt(last + by));
      return { last, edgeHz: (1 - share) * at(frequenciesHz, last) + share * at(frequenciesHz, last + by) };
    }
    return { last, edgeHz: null };
  };
  const [lower, upper] = [edge(-1), edge(1)];
  const atLeastHz = (upper.edgeHz ?? at(frequenciesHz, upper.last)) - (lower.edgeHz ?? at(frequenciesHz, lower.last));
  return {
    peakHz: at(frequenciesHz, peak),
    peakLevel,
    fromHz: lower.edgeHz,
    toHz: upper.edgeHz,
    bandwidthHz: lower.edgeHz === null || upper.edgeHz === null ? null : atLeastHz,
    atLeastHz,
    samples: upper.last - lower.last + 1,
  };
}
