import { tickStep } from 'd3-array';
import { roundAxis } from '../charts/axes.ts';
import type { Axis, Curve, LineChart } from '../charts/chart.ts';
import { formatNumber } from '../format.ts';
import { finiteExtent } from '../math/arrays.ts';
import { levelDbm, ratioOfDb } from '../math/units.ts';
import { clamp } from '../math/vector.ts';
import type { ChannelData } from '../results/site.ts';
import { isDiffuse, kindOf, pathsOf, strongestFirst } from './channel-statistics.ts';

const RANGE_DB = 70;
const DELAY_BINS = 50;
const AZIMUTH_BIN_DEG = 10;
const MOST_STEMS = 500;

export interface NamedChannel {
  data: ChannelData;
  /** Only in a comparison, where all of its rays are one curve. */
  name?: string;
}

type Position = (data: ChannelData, path: number) => number;

const delayNs: Position = ({ delayS }, path) => 1e9 * delayS[path]!;
const azimuthDeg: Position = (data, path) =>
  data.azimuthDeg[path]! - 360 * Math.round(data.azimuthDeg[path]! / 360.000001);

function stems(name: string, data: ChannelData, paths: number[], positionOf: Position): Curve {
  const drawn = strongestFirst(data, paths).slice(0, MOST_STEMS);
  return {
    name,
    x: drawn.map((path) => positionOf(data, path)),
    y: drawn.map((path) => levelDbm(data.powerW[path]!)),
    isStems: true,
  };
}

/** A tile's power depends on how finely its wall was cut, and the power in a bin does not. */
function binned(
  name: string,
  data: ChannelData,
  paths: number[],
  positionOf: Position,
  axis: Axis,
  width: number,
): Curve {
  const powersW = new Float64Array(Math.ceil((axis.to - axis.from) / width - 1e-9));
  for (const path of paths) {
    const position = positionOf(data, path);
    if (position < axis.from || position > axis.to) continue;
    powersW[clamp(Math.floor((position - axis.from) / width), 0, powersW.length - 1)]! += data.powerW[path]!;
  }
  // As steps, so that a bin between two empty ones still shows.
  const ends = Array.from({ length: 2 * powersW.length }, (_, end) => end);
  return {
    name,
    x: ends.map((end) => axis.from + Math.ceil(end / 2) * width),
    y: ends.map((end) => levelDbm(powersW[end >> 1]!)),
  };
}

function curvesOf(
  { data, name }: NamedChannel,
  withDiffuse: boolean,
  positionOf: Position,
  axis: Axis,
  bin: { width: number; unit: string },
): Curve[] {
  const rays = pathsOf(data, (path) => !isDiffuse(data, path));
  const tiles = pathsOf(data, (path) => withDiffuse && isDiffuse(data, path));
  const { byPanel = [], others = [] } = Object.groupBy(rays, (path) =>
    kindOf(data, path) === 'surface' ? 'byPanel' : 'others',
  );
  const inBins = `per ${formatNumber(bin.width)}${bin.unit}`;
  const diffuse =
    tiles.length > 0
      ? [binned(name ? `${name}, diffuse ${inBins}` : `Diffuse, ${inBins}`, data, tiles, positionOf, axis, bin.width)]
      : [];
  if (name !== undefined) return [stems(name, data, rays, positionOf), ...diffuse];
  return [
    { ...stems('Rays', data, others, positionOf), colour: 0 },
    { ...stems('By a panel', data, byPanel, positionOf), colour: 3 },
    ...diffuse.map((curve) => ({ ...curve, colour: 2 })),
  ].filter(({ x }) => x.length > 0);
}

/** From the first arrival to the last that is strong enough to be seen. */
function delayAxis(channels: NamedChannel[], withDiffuse: boolean): Axis {
  const [first, last] = finiteExtent(
    ...channels.map(({ data }) => {
      const paths = pathsOf(data, (path) => withDiffuse || !isDiffuse(data, path));
      const leastW = finiteExtent(paths.map((path) => data.powerW[path]!))[1] * ratioOfDb(-RANGE_DB);
      // Tiles are seen as sums of many.
      const isSeen = (path: number): boolean => data.powerW[path]! >= (isDiffuse(data, path) ? leastW / 10 : leastW);
      return paths.filter(isSeen).map((path) => delayNs(data, path));
    }),
  );
  const margin = Math.max(0.03 * (last - first), 0.5);
  return roundAxis('Delay (ns)', first >= 0 ? Math.max(0, first - margin) : first - margin, last + margin);
}

/** The power-delay profile, and power against the azimuth of arrival, on one scale. */
export function channelCharts(channels: NamedChannel[], withDiffuse: boolean): LineChart[] {
  const delays = delayAxis(channels, withDiffuse);
  const azimuths = {
    label: 'Azimuth of arrival, from +x toward +y (°)',
    from: -180,
    to: 180,
    ticks: [-180, -90, 0, 90, 180].map((value) => ({ value, label: formatNumber(value) })),
  };
  const delayBin = { width: tickStep(delays.from, delays.to, DELAY_BINS), unit: ' ns' };
  const [byDelay, byAzimuth] = [
    channels.flatMap((channel) => curvesOf(channel, withDiffuse, delayNs, delays, delayBin)),
    channels.flatMap((channel) =>
      curvesOf(channel, withDiffuse, azimuthDeg, azimuths, { width: AZIMUTH_BIN_DEG, unit: '°' }),
    ),
  ];
  const [low, high] = finiteExtent(...[...byDelay, ...byAzimuth].map(({ y }) => y));
  const y = {
    label: 'Power (dBm)',
    from: 10 * Math.floor(Math.max(low - 5, high - RANGE_DB + 10) / 10),
    to: 10 * Math.ceil((high + 1) / 10),
  };
  return [
    { kind: 'lines', title: 'Power-delay profile', x: delays, y, curves: byDelay },
    { kind: 'lines', title: 'Angle of arrival', x: azimuths, y, curves: byAzimuth },
  ];
}
