import type { Presenter } from './presenter.ts';

// UNBUILT
export const channelPresenter: Presenter<'channel'> = {
  title: 'Channel',
  work: () => 0,
  table: () => ({ columns: [], rowCount: 0, row: () => [] }),
  headlines: () => [],
  figures: () => ({}),
  charts: () => [],
};
