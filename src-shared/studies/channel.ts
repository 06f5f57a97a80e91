import { formatFixed, formatLevel, formatPercent, formatSi, plural } from '../format.ts';
import { sum } from '../math/arrays.ts';
import { toDecimals } from '../math/round.ts';
import { dbmOfWatts } from '../math/units.ts';
import type { ChannelData } from '../results/site.ts';
import { totalCellCount } from '../scenario/lookup.ts';
import { channelCharts } from './channel-charts.ts';
import { type ChannelStatistics, channelStatistics, isDiffuse, strongestPaths } from './channel-statistics.ts';
import { type Headline, type Presenter, quantities } from './presenter.ts';
import { siteSetupWork, siteWorkPerPoint } from './site-work.ts';

const MOST_LISTED_PATHS = 10;
/** One point bears the whole cost of lighting the tiles, which a map shares among its pixels. */
const SETUP_IN_POINTS = 2000;

const nameOf = ({ names, nameIndices }: ChannelData, path: number): string => names[nameIndices[path]!]!;

/** The header, and a row for each of these paths. */
export function pathRows(data: ChannelData, paths: number[]): string[][] {
  const totalW = sum(data.powerW);
  return [
    ['Strongest paths', 'Power (dBm)', 'Share', 'Delay (ns)', 'Azimuth (°)', 'Elevation (°)'],
    ...paths.map((path) => [
      nameOf(data, path),
      formatFixed(dbmOfWatts(data.powerW[path]!) ?? 0, 2),
      formatPercent(data.powerW[path]! / totalW),
      formatFixed(1e9 * data.delayS[path]!, 2),
      formatFixed(data.azimuthDeg[path]!, 1),
      formatFixed(data.elevationDeg[path]!, 1),
    ]),
  ];
}

const spreadText = (spreadDeg: number | null): string =>
  spreadDeg === null ? 'unbounded' : `${formatFixed(spreadDeg, 1)}°`;

const FIGURES: Record<string, (statistics: ChannelStatistics) => string> = {
  'Sum of powers': ({ powerW }) => formatLevel(dbmOfWatts(powerW), 'dBm'),
  // To a picosecond, or a single path would show its rounding.
  'RMS delay spread': ({ rmsDelaySpreadS }) => formatSi(toDecimals(rmsDelaySpreadS ?? 0, 12), 's', 3),
  'Azimuth spread, circular': ({ azimuthSpreadDeg }) => spreadText(azimuthSpreadDeg),
  'Elevation spread, circular': ({ elevationSpreadDeg }) => spreadText(elevationSpreadDeg),
};

function channelHeadlines(data: ChannelData): Headline[] {
  const [all, rays] = [channelStatistics(data, true), channelStatistics(data, false)];
  if (all.pathCount === 0) return [{ label: 'Paths', value: 'none reaches this receiver' }];
  const tiles = all.pathCount - rays.pathCount;
  const both = (show: (statistics: ChannelStatistics) => string): string => {
    if (tiles === 0) return show(all);
    return rays.pathCount === 0
      ? `${show(all)}, all diffuse`
      : `${show(all)} with the diffuse part, ${show(rays)} without`;
  };
  const counts = `${plural(rays.pathCount, 'ray')}${tiles > 0 ? ` and ${plural(tiles, 'diffuse tile')}` : ''}`;
  return Object.entries(FIGURES).map(([label, show], index) => ({
    label,
    value: index > 0 ? both(show) : `${both(show)}; ${counts}`,
  }));
}

/** The header first. */
export function comparedChannels(channels: ChannelData[], names: readonly string[], withDiffuse: boolean): string[][] {
  const statistics = channels.map((data) => channelStatistics(data, withDiffuse));
  return [
    [withDiffuse ? 'All paths' : 'Without the diffuse part', ...names],
    ...Object.entries(FIGURES).map(([label, show]) => [
      label,
      ...statistics.map((one) => (one.pathCount > 0 ? show(one) : '—')),
    ]),
  ];
}

function figuresOf(data: ChannelData, withDiffuse: boolean): Record<string, number | null> {
  const { powerW, ...rest } = channelStatistics(data, withDiffuse);
  return { powerDbm: dbmOfWatts(powerW), ...rest };
}

export const channelPresenter: Presenter<'channel'> = {
  title: 'Channel',
  work: (_study, scenario) =>
    200 * totalCellCount(scenario.surfaces) + siteSetupWork(scenario) + SETUP_IN_POINTS * siteWorkPerPoint(scenario),
  table: (_study, data) => ({
    columns: quantities('path', 'delay_s', 'azimuth_deg', 'elevation_deg', 'power_dbm', 'phase_deg'),
    rowCount: data.powerW.length,
    row: (path) => [
      nameOf(data, path),
      data.delayS[path]!,
      data.azimuthDeg[path]!,
      data.elevationDeg[path]!,
      dbmOfWatts(data.powerW[path]!),
      isDiffuse(data, path) ? null : data.phaseDeg[path]!,
    ],
  }),
  headlines: (_study, data) => channelHeadlines(data),
  figures: (data) => ({ withDiffuse: figuresOf(data, true), withoutDiffuse: figuresOf(data, false) }),
  details(_study, data) {
    const paths = strongestPaths(data, 'rays', MOST_LISTED_PATHS);
    return paths.length > 0 ? pathRows(data, paths) : [];
  },
  charts: (_study, data) => (data.powerW.some((powerW) => powerW > 0) ? channelCharts([{ data }], true) : []),
  note: () =>
    'Rays are stems; diffuse tiles are summed in bins. Spreads weigh every path by its power P. An angle spread is the ' +
    "circular one, √(−2 ln R) with R = |Σ P·exp(jφ)| / Σ P. The sum of powers ignores phases, so it differs from a link's total.",
};
