import type { Presenter } from './presenter.ts';

// UNBUILT
export const sweepPresenter: Presenter<'sweep'> = {
  title: 'Sweep',
  work: () => 0,
  table: () => ({ columns: [], rowCount: 0, row: () => [] }),
  headlines: () => [],
  figures: () => ({}),
  charts: () => [],
};

// UNBUILT
export const frequencySweepPresenter: Presenter<'frequencySweep'> = {
  title: 'Frequency sweep',
  work: () => 0,
  table: () => ({ columns: [], rowCount: 0, row: () => [] }),
  headlines: () => [],
  figures: () => ({}),
  charts: () => [],
};
