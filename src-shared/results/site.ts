import type { Noise } from '../scenario/devices.ts';

/** Arrays run over the map's pixels, u fastest. Powers are 0 inside a building. */
export interface CoverageData {
  isInside: Uint8Array;
  /** With the panels taken down, so that the wall is bare. */
  withoutW: Float64Array;
  withW: Float64Array;
  /** Only with `noise`. The interference is that of the other transmitters, with the panels up. */
  noise?: Noise & { interferenceW: Float64Array };
  /** Each with its own antenna, and in the study's reading: as set, or refocused on it. */
  receivers: { receiver: string; withoutW: number; withW: number }[];
  /** From `outlinesOn`. */
  outlinesM: Float64Array;
}

export const PATH_KINDS = ['direct', 'reflected', 'diffracted', 'surface', 'diffuse'] as const;

/** Arrays run over the paths, by rising delay. */
export interface ChannelData {
  /** Places in PATH_KINDS. */
  kinds: Uint8Array;
  /** What each path meets, in words, for the CSV's `path` column: places in `names`. */
  nameIndices: Int32Array;
  names: string[];
  delayS: Float64Array;
  /** Where the path comes from, in the world: from +x toward +y, and above the horizon. */
  azimuthDeg: Float64Array;
  elevationDeg: Float64Array;
  powerW: Float64Array;
  /** 0 for a diffuse tile, which has none. */
  phaseDeg: Float64Array;
  /** x, y, z of each path's corners from transmitter to receiver; path i has those from firstVertex[i] to [i + 1]. */
  verticesM: Float64Array;
  firstVertex: Int32Array;
}

export const SITE_AUDIT_NOTE =
  'In a site, the incident power counts what walls hide, and what comes by one reflection. The reradiated power is ' +
  'what leaves the panel as into free space, before any wall stops it.';
