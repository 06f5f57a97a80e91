// Coverage results side by side, as of two places for a panel.

import { formatFixed, formatLevel, formatNumber, formatPercent } from '../format.ts';
import { at } from '../math/arrays.ts';
import type { StudyResult } from '../results/types.ts';
import { type CoverageStatistics, coverageStatistics, HELPED_FROM_DB } from './coverage-statistics.ts';
import { formatGain, gainText, levelText, rankedReceivers, readingOf } from './coverage.ts';

type Result = StudyResult<'coverage'>;

const formatPoints = (share: number): string => `${share >= 5e-4 ? '+' : ''}${formatFixed(100 * share, 1)} points`;

/** The header first. Both are judged by the threshold of the first, so that their shares can be compared. */
export function comparedFigures(ours: Result, theirs: Result, names: readonly [string, string]): string[][] {
  const { thresholdDbm } = ours.study;
  const [a, b] = [coverageStatistics(ours.data, thresholdDbm), coverageStatistics(theirs.data, thresholdDbm)];
  const row = (label: string, read: (statistics: CoverageStatistics) => number | null, isShare: boolean): string[] => {
    const [first, second] = [read(a), read(b)];
    const show = (value: number | null): string => (isShare ? formatPercent(value ?? 0) : formatLevel(value, 'dBm'));
    if (first === null || second === null) return [label, show(first), show(second), '—'];

    return [label, show(first), show(second), isShare ? formatPoints(first - second) : formatGain(first - second)];
  };
  return [
    ['With the panels', ...names, 'Difference'],
    ...(ours.study.refocus === theirs.study.refocus
      ? []
      : [['Panels', readingOf(ours.study), readingOf(theirs.study), '']]),
    ...(thresholdDbm === undefined
      ? []
      : [
          row(`Area above ${formatNumber(thresholdDbm)} dBm`, (all) => all.with.coveredShare, true),
          row('The same without the panels', (all) => all.without.coveredShare, true),
        ]),
    row(`Area that gains ${HELPED_FROM_DB} dB or more`, ({ helpedShare }) => helpedShare, true),
    row('Median power', (all) => all.with.medianDbm, false),
    ...([a, b].every((all) => all.with.tenthPercentileDbm === null)
      ? []
      : [row('Power that 90% exceeds', (all) => all.with.tenthPercentileDbm, false)]),
  ];
}

/** The header first. Receivers are matched by their ids. */
export function comparedReceivers(ours: Result, theirs: Result, names: readonly [string, string]): string[][] {
  const partners = new Map(theirs.data.receivers.map((row) => [row.receiver, row]));
  return [
    ['Receiver', 'Without (dBm)', ...names.flatMap((name) => [`${name} (dBm)`, 'Gain']), 'Difference'],
    ...rankedReceivers(ours.data).map(({ receiver, withoutW, withW }) => {
      const partner = partners.get(receiver);
      const other = partner ? [levelText(partner.withW), gainText(partner.withW, partner.withoutW)] : ['—', '—'];
      const difference = partner && withW > 0 && partner.withW > 0 ? gainText(withW, partner.withW) : '—';
      return [receiver, levelText(withoutW), levelText(withW), gainText(withW, withoutW), ...other, difference];
    }),
  ];
}

interface Place {
  name: string;
  study: Result['study'];
  statistics: CoverageStatistics;
}

/** The header, and a row for each. They have the same map and threshold. */
export function comparedPlaces(places: readonly Place[]): string[][] {
  const { thresholdDbm } = at(places, 0).study;
  const helped = `Gains ${HELPED_FROM_DB} dB or more`;
  const shareOf = ({ statistics }: Place): number =>
    thresholdDbm === undefined ? statistics.helpedShare : (statistics.with.coveredShare ?? 0);
  const ifThreshold = (...cells: string[]): string[] => (thresholdDbm === undefined ? [] : cells);
  return [
    [
      'Scenario',
      'Panels',
      thresholdDbm === undefined ? helped : `Above ${formatNumber(thresholdDbm)}\u00a0dBm`,
      'Change',
      ...ifThreshold('Without panels', helped),
      'Median power',
    ],
    ...places.map((place, index) => [
      place.name,
      place.study.refocus ? 'refocused' : 'as set',
      formatPercent(shareOf(place)),
      index === 0 ? '—' : formatPoints(shareOf(place) - shareOf(at(places, 0))),
      ...ifThreshold(
        formatPercent(place.statistics.without.coveredShare ?? 0),
        formatPercent(place.statistics.helpedShare),
      ),
      formatLevel(place.statistics.with.medianDbm, 'dBm'),
    ]),
  ];
}
