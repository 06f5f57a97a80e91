import { totalCellCount } from '../scenario/lookup.ts';
import { fieldPresentation } from './field.ts';
import type { Presenter } from './presenter.ts';

export const pointsPresenter: Presenter<'points'> = {
  ...fieldPresentation,
  title: 'Field at points',
  work: (study, scenario) => totalCellCount(scenario.surfaces) * study.points.length,
  charts: () => [],
};
