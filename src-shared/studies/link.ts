import { formatLevel } from '../format.ts';
import { at } from '../math/arrays.ts';
import { dbmOfWatts } from '../math/units.ts';
import type { LinkRow } from '../results/types.ts';
import { totalCellCount } from '../scenario/lookup.ts';
import { type Presenter, quantities } from './presenter.ts';

const levelsOf = (row: LinkRow) => ({
  id: row.receiver,
  surfaceDbm: dbmOfWatts(row.surfaceW),
  directDbm: dbmOfWatts(row.directW),
  diffuseDbm: dbmOfWatts(row.diffuseW),
  totalDbm: dbmOfWatts(row.totalW),
});

export const linkPresenter: Presenter<'link'> = {
  title: 'Link budget',
  work: (_study, scenario) => 200 * totalCellCount(scenario.surfaces) * scenario.receivers.length,
  table: (_study, { rows }) => ({
    columns: quantities('receiver', 'surface_dbm', 'direct_dbm', 'site_dbm', 'diffuse_dbm', 'total_dbm'),
    rowCount: rows.length,
    row(index) {
      const { id, surfaceDbm, directDbm, diffuseDbm, totalDbm } = levelsOf(at(rows, index));
      return [id, surfaceDbm, directDbm, null, diffuseDbm, totalDbm];
    },
  }),
  headlines: (_study, { rows }) =>
    rows.map(levelsOf).map(({ id, surfaceDbm, directDbm, totalDbm }) => ({
      label: id,
      value: `${formatLevel(totalDbm, 'dBm')} (surface ${formatLevel(surfaceDbm, 'dBm')}, direct ${formatLevel(directDbm, 'dBm')})`,
    })),
  figures: ({ rows }) => ({ receivers: rows.map(levelsOf) }),
  charts: () => [],
};
