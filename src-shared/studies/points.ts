import { fieldPresentation } from './field.ts';
import { fieldWork } from './field-work.ts';
import type { Presenter } from './presenter.ts';

export const pointsPresenter: Presenter<'points'> = {
  ...fieldPresentation,
  title: 'Field at points',
  work: (study, scenario) => fieldWork(scenario.surfaces, study.points.length),
  charts: () => [],
};
