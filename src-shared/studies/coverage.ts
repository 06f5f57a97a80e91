import { formatCount, formatFixed, formatLevel, formatNumber, formatPercent, plural } from '../format.ts';
import { gridOf, pointAt } from '../geometry/point-set.ts';
import { dbmOfWatts } from '../math/units.ts';
import { QUALITY_COLUMNS, qualityOf } from '../results/noise.ts';
import type { CoverageData } from '../results/site.ts';
import { totalCellCount } from '../scenario/lookup.ts';
import type { StudyOf } from '../scenario/studies.ts';
import { bothPowers, coverageCdf, coverageHeatmap, type CoverageLayer } from './coverage-charts.ts';
import {
  coverageStatistics,
  finiteGainDb,
  gainDb,
  HELPED_FROM_DB,
  type LevelStatistics,
} from './coverage-statistics.ts';
import { asCurve } from './map.ts';
import { type Cell, coordinates, type Headline, type Presenter, quantities, type Table } from './presenter.ts';
import { siteSetupWork, siteWorkPerPoint, surfaceWork } from './site-work.ts';

type Coverage = StudyOf<'coverage'>;

/** Setting every cell anew for a point is not the kernel's work, and takes this many times as long. */
const REFOCUS_COST = 50;
/** A larger gain only says that the model has next to nothing there without the panels, as behind a cosine beam. */
const BEYOND_BELIEF_DB = 100;
/** Past this, the level without the panels is likely one that rays round two edges would raise. */
const DEEP_SHADOW_DB = 30;
const MOST_LISTED_RECEIVERS = 20;

const NOTE =
  'Grey is inside a building, and is left out of every share. Black has no modelled path, and counts as not covered. ' +
  `A point or receiver is helped from a gain of ${HELPED_FROM_DB} dB.`;
const REFOCUSED_NOTE =
  'Refocused: the panels are set anew for each point, which is the most that they can give there. No single pattern ' +
  'gives all of it.';

function table(study: Coverage, { isInside, withoutW, withW, noise }: CoverageData): Table {
  const grid = gridOf(study);
  const levels = quantities('without_dbm', 'with_dbm', 'gain_db', ...(noise ? QUALITY_COLUMNS : []));
  return {
    columns: [...coordinates('x_m', 'y_m', 'z_m'), ...levels],
    rowCount: isInside.length,
    row(index) {
      if (isInside[index]) return [...pointAt(grid, index), ...levels.map(() => null)];
      const [beforeW, afterW] = [withoutW[index]!, withW[index]!];
      const cells: Cell[] = [
        ...pointAt(grid, index),
        dbmOfWatts(beforeW),
        dbmOfWatts(afterW),
        finiteGainDb(afterW, beforeW),
      ];
      if (!noise) return cells;
      const { snrDb, sinrDb, capacityBps } = qualityOf(afterW, noise.interferenceW[index]!, noise);
      return [...cells, snrDb, sinrDb, capacityBps];
    },
  };
}

export const formatGain = (gain: number): string => `${gain >= 0.05 ? '+' : ''}${formatFixed(gain, 1)} dB`;
export const readingOf = ({ refocus }: Coverage): string => (refocus ? 'refocused for each point' : 'as set');

function describeHighest(gain: number, hasWalls: boolean): string {
  if (gain > BEYOND_BELIEF_DB) return 'in places they bring almost the only path';
  return `at most ${formatGain(gain)}${hasWalls && gain > DEEP_SHADOW_DB ? ', which the model overstates in deep shadow' : ''}`;
}

function headlines(study: Coverage, data: CoverageData): Headline[] {
  const statistics = coverageStatistics(data, study.thresholdDbm);
  if (statistics.openPoints === 0) return [{ label: 'Open area', value: 'none: the whole map lies inside buildings' }];
  const isUnchanged =
    data.withW.every((powerW, index) => powerW === data.withoutW[index]) &&
    data.receivers.every(({ withW, withoutW }) => withW === withoutW);
  const both = (show: (levels: LevelStatistics) => string): string =>
    isUnchanged
      ? show(statistics.with)
      : `${show(statistics.with)} with the panels ${readingOf(study)}, ${show(statistics.without)} without`;
  const { helpedShare, harmedShare, highestGainDb } = statistics;
  const helped = data.receivers.filter(({ withW, withoutW }) => gainDb(withW, withoutW) >= HELPED_FROM_DB);
  const gain = [
    `${formatPercent(helpedShare)} of the open area`,
    data.receivers.length > 0 && ` and ${formatCount(helped.length)} of ${plural(data.receivers.length, 'receiver')}`,
    highestGainDb !== null && `; ${describeHighest(highestGainDb, data.outlinesM.length > 0)}`,
  ];
  return [
    study.thresholdDbm !== undefined && {
      label: `Area above ${formatNumber(study.thresholdDbm)} dBm`,
      value: both(({ coveredShare }) => formatPercent(coveredShare ?? 0)),
    },
    { label: 'Median power', value: both(({ medianDbm }) => formatLevel(medianDbm, 'dBm')) },
    {
      label: `Gain of ${HELPED_FROM_DB} dB or more`,
      value: isUnchanged ? 'none: no panel changes any point' : gain.filter(Boolean).join(''),
    },
    harmedShare >= 5e-4 && {
      label: `Loss of ${HELPED_FROM_DB} dB or more`,
      value: `${formatPercent(harmedShare)} of the open area; a panel's shadow is sharper here than in life`,
    },
    statistics.with.unreachedShare + statistics.without.unreachedShare > 0 && {
      label: 'Area with no path',
      value: both(({ unreachedShare }) => formatPercent(unreachedShare)),
    },
  ].filter((headline) => headline !== false);
}

export const levelText = (powerW: number): string => (powerW > 0 ? formatFixed(dbmOfWatts(powerW) ?? 0, 2) : 'no path');

export function gainText(withW: number, withoutW: number): string {
  const gain = gainDb(withW, withoutW);
  if (Number.isFinite(gain)) return formatGain(gain);
  return gain > 0 ? 'its only path' : gain < 0 ? 'all is lost' : '—';
}

function verdict({ withW, withoutW }: CoverageData['receivers'][number], thresholdDbm: number | undefined): string {
  const [is, was] = [withW, withoutW].map((powerW) => (dbmOfWatts(powerW) ?? -Infinity) >= (thresholdDbm ?? Infinity));
  if (is !== was) return is ? 'Lifted over the threshold' : 'Pushed under the threshold';
  const gain = gainDb(withW, withoutW);
  const effect = gain >= HELPED_FROM_DB ? 'Helped' : gain <= -HELPED_FROM_DB ? 'Harmed' : 'Little changed';
  return thresholdDbm === undefined || is ? effect : `${effect}, under the threshold`;
}

/** Those that gain most come first. */
export function rankedReceivers({ receivers }: CoverageData): CoverageData['receivers'] {
  const rank = ({ withW, withoutW }: (typeof receivers)[number]): number => gainDb(withW, withoutW) || 0;
  return receivers.toSorted((a, b) => rank(b) - rank(a) || b.withW - a.withW);
}

/** The header first; empty without receivers. */
export function receiverRows(study: Coverage, data: CoverageData, most = MOST_LISTED_RECEIVERS): string[][] {
  if (data.receivers.length === 0) return [];
  const rest = data.receivers.length - most;
  return [
    ['Receiver', 'Without (dBm)', `${study.refocus ? 'Refocused' : 'With'} (dBm)`, 'Gain', 'Effect'],
    ...rankedReceivers(data)
      .slice(0, most)
      .map((row) => [
        row.receiver,
        levelText(row.withoutW),
        levelText(row.withW),
        gainText(row.withW, row.withoutW),
        verdict(row, study.thresholdDbm),
      ]),
    ...(rest > 0 ? [[`and ${plural(rest, 'other')}`, '', '', '', '']] : []),
  ];
}

export const coveragePresenter: Presenter<'coverage'> = {
  title: 'Coverage',
  work({ pixels, refocus }, scenario) {
    const sources = scenario.noise ? scenario.transmitters.length : 1;
    const points = pixels[0] * pixels[1] + scenario.receivers.length;
    const refocusing = refocus ? REFOCUS_COST * points * totalCellCount(scenario.surfaces) : 0;
    return (
      sources * (siteSetupWork(scenario) + points * siteWorkPerPoint(scenario) + surfaceWork(scenario, points)) +
      refocusing
    );
  },
  table,
  headlines,
  figures: (data, study) => ({
    reading: study.refocus ? 'refocused' : 'asSet',
    thresholdDbm: study.thresholdDbm ?? null,
    ...coverageStatistics(data, study.thresholdDbm),
    receivers: data.receivers.map(({ receiver, withoutW, withW }) => ({
      id: receiver,
      withoutDbm: dbmOfWatts(withoutW),
      withDbm: dbmOfWatts(withW),
      gainDb: finiteGainDb(withW, withoutW),
    })),
  }),
  details: (study, data) => receiverRows(study, data),
  note: ({ refocus }) => (refocus ? `${NOTE} ${REFOCUSED_NOTE}` : NOTE),
  charts(study, data, scenario) {
    const hasPanels = scenario.surfaces.length > 0;
    const layers: CoverageLayer[] = hasPanels ? ['without', 'with', 'gain'] : ['without'];
    const maps = layers.map((layer) => coverageHeatmap(study, data, scenario, layer));
    return [
      ...(study.pixels.includes(1) ? maps.map(asCurve) : maps),
      coverageCdf(bothPowers(data, study.refocus).slice(hasPanels ? 0 : 1), study.thresholdDbm),
    ];
  },
};
