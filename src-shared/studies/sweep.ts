import { bisectRight } from 'd3-array';
import { at, evenSample, sum } from '../math/arrays.ts';
import { type Step, stepReader, type SweepData } from '../results/sweep.ts';
import { totalCellCount } from '../scenario/lookup.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { StudyOf } from '../scenario/studies.ts';
import {
  planSteps,
  type SingleType,
  type StepPlan,
  stepScenario,
  type Sweep,
  sweptStudy,
  valuesOf,
} from '../sweep/steps.ts';
import { coordinates, type Presenter, SETUP_POINTS, type Table } from './presenter.ts';
import { SINGLE_PRESENTERS } from './single.ts';
import { sweepCharts } from './sweep-charts.ts';
import { sweepFigures, sweepHeadlines } from './sweep-figures.ts';

/** What even a step of one cell costs, in the kernel's cell-point pairs. */
const STEP_WORK = 3e5;
/** Optimising a cell takes about as long as this many points do. */
const OPTIMISING_POINTS = 20_000;
const WEIGHED_STEPS = 9;

const ownWork = <T extends SingleType>(type: T, study: StudyOf<T>, scenario: Scenario): number =>
  SINGLE_PRESENTERS[type].work(study, scenario);

export function stepWork(plan: StepPlan, value: number): number {
  const scenario = stepScenario(plan, value);
  const study = sweptStudy(plan, scenario);
  return STEP_WORK + SETUP_POINTS * totalCellCount(scenario.surfaces) + ownWork(study.type, study, scenario);
}

function sweepWork(sweep: Sweep, scenario: Scenario): number {
  const [plan, values] = [planSteps(scenario, sweep), valuesOf(sweep)];
  const weighed = evenSample(values, WEIGHED_STEPS);
  const optimisedCells = (value: number): number =>
    totalCellCount(
      stepScenario(plan, value).surfaces.filter(({ modes }) =>
        modes.some(({ profile }) => profile.type === 'optimize'),
      ),
    );
  const works = weighed.map(
    (value) => stepWork(plan, value) + (sweep.type === 'sweep' ? OPTIMISING_POINTS * optimisedCells(value) : 0),
  );
  return (values.length / weighed.length) * sum(works);
}

const tableOfStep = <T extends SingleType>({ type, study, data }: Step<T>): Table =>
  SINGLE_PRESENTERS[type].table(study, data);

/** The steps' tables one under the other. Only one is unpacked at a time. */
function sweepTable(sweep: Sweep, data: SweepData): Table {
  const values = valuesOf(sweep);
  const stepAt = stepReader(sweep, data);
  const firstRows = [0];
  for (const index of values.keys()) firstRows.push(at(firstRows, index) + tableOfStep(stepAt(index)).rowCount);
  let open = { index: 0, table: tableOfStep(stepAt(0)) };
  return {
    columns: [...coordinates(sweep.type === 'sweep' ? 'value' : 'frequency_hz'), ...open.table.columns],
    rowCount: at(firstRows, values.length),
    row(row) {
      const index = bisectRight(firstRows, row) - 1;
      if (index !== open.index) open = { index, table: tableOfStep(stepAt(index)) };
      return [at(values, index), ...open.table.row(row - at(firstRows, index))];
    },
  };
}

const presentation = {
  work: sweepWork,
  table: sweepTable,
  headlines: sweepHeadlines,
  figures: (data: SweepData, sweep: Sweep) => sweepFigures(sweep, data),
  charts: sweepCharts,
};

export const sweepPresenter: Presenter<'sweep'> = { ...presentation, title: 'Sweep' };
export const frequencySweepPresenter: Presenter<'frequencySweep'> = {
  ...presentation,
  title: 'Frequency sweep',
  note: () => 'The cells keep the settings that they have at the scenario’s frequency.',
};
