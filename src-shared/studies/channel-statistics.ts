// A channel in numbers. Every path counts by its power: phases play no part, and no weak path is cut off.

import { sum } from '../math/arrays.ts';
import { degrees, radians, ratioOfDb } from '../math/units.ts';
import type { Vec3 } from '../math/vector.ts';
import { type ChannelData, PATH_KINDS } from '../results/site.ts';

export type PathKind = (typeof PATH_KINDS)[number];

export interface ChannelStatistics {
  pathCount: number;
  /** The sum of the paths' powers, which is the mean over small movements of the receiver. */
  powerW: number;
  /** All null without any power. */
  meanDelayS: number | null;
  rmsDelaySpreadS: number | null;
  /** Also null where the power comes equally from opposite sides, and the spread has no finite value. */
  meanAzimuthDeg: number | null;
  azimuthSpreadDeg: number | null;
  elevationSpreadDeg: number | null;
}

/** A shorter mean of unit phasors is rounding. */
const LEAST_RESULTANT = 1e-12;

export const kindOf = ({ kinds }: ChannelData, path: number): PathKind => PATH_KINDS[kinds[path]!]!;
export const isDiffuse = (data: ChannelData, path: number): boolean => kindOf(data, path) === 'diffuse';

/** Those that carry power, by rising delay. */
export const pathsOf = (data: ChannelData, isWanted: (path: number) => boolean): number[] =>
  [...data.powerW.keys()].filter((path) => data.powerW[path]! > 0 && isWanted(path));

export const strongestFirst = ({ powerW }: ChannelData, paths: number[]): number[] =>
  paths.toSorted((a, b) => powerW[b]! - powerW[a]!);

/** From the transmitter to the receiver. */
function cornersOfPath({ verticesM, firstVertex }: ChannelData, path: number): Vec3[] {
  return Array.from({ length: firstVertex[path + 1]! - firstVertex[path]! }, (_, corner) => {
    const first = 3 * (firstVertex[path]! + corner);
    return [verticesM[first]!, verticesM[first + 1]!, verticesM[first + 2]!];
  });
}

export function channelStatistics(data: ChannelData, withDiffuse: boolean): ChannelStatistics {
  const paths = pathsOf(data, (path) => withDiffuse || !isDiffuse(data, path));
  const powerW = sum(paths.map((path) => data.powerW[path]!));
  const mean = (valueAt: (path: number) => number): number =>
    paths.reduce((total, path) => total + (data.powerW[path]! / powerW) * valueAt(path), 0);

  /** σ = √(−2 ln R), with R = |Σ P·e^{jφ}| / Σ P. It does not depend on where the angles wrap. */
  function circular(anglesDeg: Float64Array): { meanDeg: number; spreadDeg: number } | null {
    const [x, y] = [
      mean((path) => Math.cos(radians(anglesDeg[path]!))),
      mean((path) => Math.sin(radians(anglesDeg[path]!))),
    ];
    if (Math.hypot(x, y) < LEAST_RESULTANT) return null;
    const meanRad = Math.atan2(y, x);
    // 1 − R, without the cancellation that would give a single path a spread.
    const shortfall = mean((path) => 2 * Math.sin((radians(anglesDeg[path]!) - meanRad) / 2) ** 2);
    return { meanDeg: degrees(meanRad), spreadDeg: degrees(Math.sqrt(-2 * Math.log1p(-shortfall))) };
  }

  const meanDelayS = mean((path) => data.delayS[path]!);
  const [azimuth, elevation] = [circular(data.azimuthDeg), circular(data.elevationDeg)];
  return {
    pathCount: paths.length,
    powerW,
    meanDelayS: powerW > 0 ? meanDelayS : null,
    rmsDelaySpreadS: powerW > 0 ? Math.sqrt(mean((path) => (data.delayS[path]! - meanDelayS) ** 2)) : null,
    meanAzimuthDeg: azimuth?.meanDeg ?? null,
    azimuthSpreadDeg: azimuth?.spreadDeg ?? null,
    elevationSpreadDeg: elevation?.spreadDeg ?? null,
  };
}

export interface Ray {
  kind: PathKind;
  /** Its place in the data. */
  path: number;
  cornersM: Vec3[];
  /** Within STRONG_WITHIN_DB of the strongest. */
  isStrong: boolean;
}

export const MOST_DRAWN_RAYS = 24;
export const MOST_DRAWN_TILES = 200;
export const STRONG_WITHIN_DB = 15;

/** The strongest first. */
export function strongestPaths(data: ChannelData, of: 'rays' | 'tiles', count: number): number[] {
  const paths = pathsOf(data, (path) => isDiffuse(data, path) === (of === 'tiles'));
  return strongestFirst(data, paths).slice(0, count);
}

/** The strongest rays and the strongest diffuse tiles: as many as a drawing can show. */
export function drawnRays(data: ChannelData): Ray[] {
  const paths = [...strongestPaths(data, 'rays', MOST_DRAWN_RAYS), ...strongestPaths(data, 'tiles', MOST_DRAWN_TILES)];
  const strongW = Math.max(...paths.map((path) => data.powerW[path]!)) * ratioOfDb(-STRONG_WITHIN_DB);
  return paths.map((path) => ({
    kind: kindOf(data, path),
    path,
    cornersM: cornersOfPath(data, path),
    isStrong: data.powerW[path]! >= strongW,
  }));
}
