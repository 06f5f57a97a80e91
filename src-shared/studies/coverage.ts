import type { Presenter } from './presenter.ts';

// UNBUILT
export const coveragePresenter: Presenter<'coverage'> = {
  title: 'Coverage',
  work: () => 0,
  table: () => ({ columns: [], rowCount: 0, row: () => [] }),
  headlines: () => [],
  figures: () => ({}),
  charts: () => [],
};
