import type { Chart } from '../charts/chart.ts';
import type { Picture } from '../charts/picture.ts';
import { formatSi, plural } from '../format.ts';
import type { StudyResult } from '../results/types.ts';
import { totalCellCount, transmitterOf } from '../scenario/lookup.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { StudyOf, StudyType } from '../scenario/studies.ts';
import { accuracyHeadlines, type Headline, type Presenter, SETUP_POINTS, type Table } from './presenter.ts';
import { SINGLE_PRESENTERS } from './single.ts';
import { frequencySweepPresenter, sweepPresenter } from './sweep.ts';

const PRESENTERS: { [T in StudyType]: Presenter<T> } = {
  ...SINGLE_PRESENTERS,
  sweep: sweepPresenter,
  frequencySweep: frequencySweepPresenter,
};

export const titleOf = (type: StudyType): string => PRESENTERS[type].title;

export const workOf = <T extends StudyType>(type: T, study: StudyOf<T>, scenario: Scenario): number =>
  SETUP_POINTS * totalCellCount(scenario.surfaces) + PRESENTERS[type].work(study, scenario);

export const tableOf = <T extends StudyType>({ type, study, data }: StudyResult<T>): Table =>
  PRESENTERS[type].table(study, data);
export const headlinesOf = <T extends StudyType>({ type, study, data, accuracy }: StudyResult<T>): Headline[] => [
  ...PRESENTERS[type].headlines(study, data),
  ...('field' in data ? [] : accuracyHeadlines(accuracy)),
];
export const figuresOf = <T extends StudyType>({ type, study, data }: StudyResult<T>): Record<string, unknown> =>
  PRESENTERS[type].figures(data, study);
export const detailsOf = <T extends StudyType>({ type, study, data }: StudyResult<T>): string[][] =>
  PRESENTERS[type].details?.(study, data) ?? [];
export const noteOf = <T extends StudyType>(
  { type, study, data }: StudyResult<T>,
  scenario: Scenario,
): string | undefined => PRESENTERS[type].note?.(study, data, scenario);
export const chartsOf = <T extends StudyType>({ type, study, data }: StudyResult<T>, scenario: Scenario): Chart[] =>
  PRESENTERS[type].charts(study, data, scenario);

/** `warningCount` goes on the picture, since pictures travel without their summary. */
export function captionOf(result: StudyResult, scenario: Scenario, warningCount: number): Omit<Picture, 'charts'> {
  const { study } = result;
  const facts = [
    scenario.name,
    formatSi(scenario.frequencyHz, 'Hz', 7),
    scenario.transmitters.length > 1 && `transmitter ${transmitterOf(scenario, study.transmitter).id}`,
    'paths' in study && `${study.paths.join(' and ')} ${study.paths.length > 1 ? 'paths' : 'path'}`,
    warningCount > 0 && `${plural(warningCount, 'warning')} in this run`,
  ];
  return {
    title: `${titleOf(result.type)}: ${study.id}`,
    subtitle: facts.filter(Boolean).join(' · '),
    headlines: headlinesOf(result),
  };
}

export function pictureOf(result: StudyResult, scenario: Scenario, warningCount: number): Picture | null {
  const charts = chartsOf(result, scenario);
  const table = detailsOf(result);
  return charts.length > 0
    ? { ...captionOf(result, scenario, warningCount), charts, ...(table.length > 1 && { table }) }
    : null;
}
