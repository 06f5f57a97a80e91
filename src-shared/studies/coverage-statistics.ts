// A coverage map in numbers. Points inside buildings are left out. One that no path reaches counts, as the lowest.

import { dbmOfWatts, levelDb, wattsOfDbm } from '../math/units.ts';
import type { CoverageData } from '../results/site.ts';

/** A doubling of the power. */
export const HELPED_FROM_DB = 3;

export interface LevelStatistics {
  /** null where that share of the area has no power at all. */
  medianDbm: number | null;
  tenthPercentileDbm: number | null;
  /** At the threshold or above it; null without one, or without any open point. */
  coveredShare: number | null;
  unreachedShare: number;
}

export interface CoverageStatistics {
  /** Of the points outside buildings. */
  openPoints: number;
  maskedPoints: number;
  without: LevelStatistics;
  with: LevelStatistics;
  /** Where the panels add HELPED_FROM_DB or more, or bring the only path. */
  helpedShare: number;
  /** Where they take as much away. */
  harmedShare: number;
  /** Both of the points that have power either way; null if none has. */
  medianGainDb: number | null;
  highestGainDb: number | null;
}

/** +∞ where the panels bring the only path, −∞ where they block it, and NaN where there is none either way. */
export const gainDb = (withW: number, withoutW: number): number => levelDb(withW) - levelDb(withoutW);

// Headlines, figures and curves all need them, and a map may have millions of points.
const sorted = new WeakMap<Float64Array, Float64Array>();

/** Those outside buildings, from the lowest. */
export function openPowersW({ isInside }: CoverageData, powersW: Float64Array): Float64Array {
  const open = sorted.get(powersW) ?? powersW.filter((_, index) => !isInside[index]).sort();
  sorted.set(powersW, open);
  return open;
}

/** By nearest rank: the least value that this share of them does not exceed. */
export const quantile = (ascending: Float64Array, share: number): number | undefined =>
  ascending[Math.max(0, Math.ceil(share * ascending.length - 1e-9) - 1)];

function shareWhere(values: Float64Array, holds: (value: number) => boolean): number {
  let count = 0;
  for (const value of values) if (holds(value)) count++;
  return count / Math.max(1, values.length);
}

function levelStatistics(powersW: Float64Array, thresholdDbm: number | undefined): LevelStatistics {
  const thresholdW = thresholdDbm === undefined ? undefined : wattsOfDbm(thresholdDbm);
  return {
    medianDbm: dbmOfWatts(quantile(powersW, 0.5) ?? 0),
    tenthPercentileDbm: dbmOfWatts(quantile(powersW, 0.1) ?? 0),
    coveredShare:
      thresholdW === undefined || powersW.length === 0 ? null : shareWhere(powersW, (powerW) => powerW >= thresholdW),
    unreachedShare: shareWhere(powersW, (powerW) => powerW === 0),
  };
}

export function coverageStatistics(data: CoverageData, thresholdDbm?: number): CoverageStatistics {
  const { isInside, withW, withoutW } = data;
  const gainsDb = withW.map((powerW, index) => gainDb(powerW, withoutW[index]!)).filter((_, index) => !isInside[index]);
  const finiteDb = gainsDb.filter(Number.isFinite).sort();
  return {
    openPoints: gainsDb.length,
    maskedPoints: isInside.length - gainsDb.length,
    without: levelStatistics(openPowersW(data, withoutW), thresholdDbm),
    with: levelStatistics(openPowersW(data, withW), thresholdDbm),
    helpedShare: shareWhere(gainsDb, (gain) => gain >= HELPED_FROM_DB),
    harmedShare: shareWhere(gainsDb, (gain) => gain <= -HELPED_FROM_DB),
    medianGainDb: quantile(finiteDb, 0.5) ?? null,
    highestGainDb: finiteDb.at(-1) ?? null,
  };
}

/** null where either power is zero, which has no level. */
export const finiteGainDb = (withW: number, withoutW: number): number | null =>
  withW > 0 && withoutW > 0 ? gainDb(withW, withoutW) : null;
