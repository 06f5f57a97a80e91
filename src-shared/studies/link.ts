import { formatLevel, formatSi } from '../format.ts';
import { at } from '../math/arrays.ts';
import { dbmOfWatts } from '../math/units.ts';
import { PHASE_ERROR_DEG } from '../results/audit.ts';
import { QUALITY_COLUMNS, type Quality, qualityOf } from '../results/noise.ts';
import type { LinkRow, StudyData } from '../results/types.ts';
import type { Noise } from '../scenario/devices.ts';
import { totalCellCount } from '../scenario/lookup.ts';
import type { Scenario } from '../scenario/schema.ts';
import { type Presenter, quantities } from './presenter.ts';
import { siteWorkPerPoint } from './site-work.ts';

const QUALITY_NOTE = 'SINR counts the other transmitters as interference. The capacity is Shannon’s, B·log₂(1 + SINR).';

const NULL_NOTE = `A null is deeper here than on any board. The optimiser’s table gives it with phase errors of ${PHASE_ERROR_DEG}° RMS.`;

const hasNulls = ({ surfaces }: Scenario): boolean =>
  surfaces.some(({ modes }) => modes.some(({ profile }) => profile.type === 'optimize' && profile.suppress.length > 0));

const levelsOf = (row: LinkRow, noise: Noise | undefined) => ({
  id: row.receiver,
  surfaceDbm: dbmOfWatts(row.surfaceW),
  directDbm: dbmOfWatts(row.directW),
  siteDbm: dbmOfWatts(row.siteW),
  diffuseDbm: dbmOfWatts(row.diffuseW),
  totalDbm: dbmOfWatts(row.totalW),
  ...((noise ? qualityOf(row.totalW, row.interferenceW ?? 0, noise) : {}) as Partial<Quality>),
});

const linkLevels = ({ rows, noise }: StudyData['link']) => rows.map((row) => levelsOf(row, noise));

function describeLevels(levels: ReturnType<typeof levelsOf>): string {
  const { surfaceDbm, directDbm, siteDbm, totalDbm, snrDb = null, sinrDb = null, capacityBps } = levels;
  const parts = [`surface ${formatLevel(surfaceDbm, 'dBm')}`, `direct ${formatLevel(directDbm, 'dBm')}`];
  if (siteDbm !== null) parts.push(`site ${formatLevel(siteDbm, 'dBm')}`);
  const power = `${formatLevel(totalDbm, 'dBm')} (${parts.join(', ')})`;
  if (capacityBps === undefined) return power;
  const ratios = `SNR ${formatLevel(snrDb, 'dB')}${sinrDb === snrDb ? '' : `, SINR ${formatLevel(sinrDb, 'dB')}`}`;
  return `${power}; ${ratios}, ${formatSi(capacityBps, 'bit/s')}`;
}

export const linkPresenter: Presenter<'link'> = {
  title: 'Link budget',
  work: (_study, scenario) =>
    (80 * totalCellCount(scenario.surfaces) + siteWorkPerPoint(scenario)) *
    scenario.receivers.length *
    (scenario.noise ? scenario.transmitters.length : 1),
  table: (_study, { rows, noise }) => ({
    columns: quantities(
      'receiver',
      'surface_dbm',
      'direct_dbm',
      'site_dbm',
      'diffuse_dbm',
      'total_dbm',
      ...(noise ? QUALITY_COLUMNS : []),
    ),
    rowCount: rows.length,
    row: (index) => Object.values(levelsOf(at(rows, index), noise)),
  }),
  headlines: (_study, data) => linkLevels(data).map((levels) => ({ label: levels.id, value: describeLevels(levels) })),
  figures: (data) => ({ receivers: linkLevels(data) }),
  charts: () => [],
  note: (_study, { noise }, scenario) =>
    [...(noise ? [QUALITY_NOTE] : []), ...(hasNulls(scenario) ? [NULL_NOTE] : [])].join(' '),
};
