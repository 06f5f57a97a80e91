// Which of a sweep's values reaches the level that the user needs.

import type { LineChart } from '../../src-shared/charts/chart.ts';
import { plural } from '../../src-shared/format.ts';
import { at } from '../../src-shared/math/arrays.ts';
import type { Headline } from '../../src-shared/studies/presenter.ts';
import { withRoomFor } from '../../src-shared/studies/measured.ts';
import { MOST_CURVES } from '../../src-shared/studies/sweep-charts.ts';
import { formatFigure } from '../../src-shared/studies/sweep-figures.ts';
import type { Plot } from '../../src-shared/sweep/analysis.ts';
import { CURVES } from '../../src-shared/sweep/curves.ts';
import { formatValue } from '../../src-shared/sweep/parameter.ts';

export interface Answer extends Headline {
  /** The lowest of the values that reach it. */
  first?: number;
}

/** One for each trace that is drawn. Nothing is interpolated: an answer is a step that was computed. */
export function answersTo(needed: number, { key, traces }: Plot, x: Float64Array, xUnit: string): Answer[] {
  const { unit } = CURVES[key];
  return traces.slice(0, MOST_CURVES).map(({ name, y }) => {
    const label = `At least ${formatFigure(needed, unit)}${name && `, ${name}`}`;
    const place = y.findIndex((level) => level >= needed);
    if (place < 0) return { label, value: 'at no step' };
    const first = at(x, place);
    const misses = y.subarray(place).filter((level) => !(level >= needed)).length;
    const later = misses > 0 ? `; not at ${plural(misses, 'later step')}` : '';
    return {
      label,
      first,
      value: `first at ${formatValue(first, xUnit)}, with ${formatFigure(at(y, place), unit)}${later}`,
    };
  });
}

/** `level` is in the chart's unit. */
export function withNeeded(chart: LineChart, level: number): LineChart {
  const line = { name: 'Needed', x: [chart.x.from, chart.x.to], y: [level, level], dashed: true };
  return { ...chart, y: withRoomFor(chart.y, line.y), curves: [...chart.curves, line] };
}
