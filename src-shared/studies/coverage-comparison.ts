// Two coverage results side by side, as of two places for a panel.

import { formatFixed, formatLevel, formatNumber, formatPercent } from '../format.ts';
import type { StudyResult } from '../results/types.ts';
import { type CoverageStatistics, coverageStatistics, HELPED_FROM_DB } from './coverage-statistics.ts';
import { formatGain, gainText, levelText, rankedReceivers, readingOf } from './coverage.ts';

type Result = StudyResult<'coverage'>;

/** The header first. Both are judged by the threshold of the first, so that their shares can be compared. */
export function comparedFigures(ours: Result, theirs: Result, names: readonly [string, string]): string[][] {
  const { thresholdDbm } = ours.study;
  const [a, b] = [coverageStatistics(ours.data, thresholdDbm), coverageStatistics(theirs.data, thresholdDbm)];
  const row = (label: string, read: (statistics: CoverageStatistics) => number | null, isShare: boolean): string[] => {
    const [first, second] = [read(a), read(b)];
    const show = (value: number | null): string => (isShare ? formatPercent(value ?? 0) : formatLevel(value, 'dBm'));
    if (first === null || second === null) return [label, show(first), show(second), '—'];
    const points = 100 * (first - second);
    return [
      label,
      show(first),
      show(second),
      isShare ? `${points >= 0.05 ? '+' : ''}${formatFixed(points, 1)} points` : formatGain(first - second),
    ];
  };
  return [
    ['With the panels', ...names, 'Difference'],
    ...(ours.study.refocus === theirs.study.refocus
      ? []
      : [['Panels', readingOf(ours.study), readingOf(theirs.study), '']]),
    ...(thresholdDbm === undefined
      ? []
      : [row(`Area above ${formatNumber(thresholdDbm)} dBm`, (all) => all.with.coveredShare, true)]),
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
