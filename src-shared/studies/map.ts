import { roundAxis } from '../charts/axes.ts';
import type { Heatmap, LineChart } from '../charts/chart.ts';
import type { FieldData } from '../results/types.ts';
import { totalCellCount } from '../scenario/lookup.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { StudyOf } from '../scenario/studies.ts';
import { DEFAULT_DISPLAY, displayField } from './field-display.ts';
import { fieldPresentation } from './field.ts';
import { deviceMarkers, mapPlane } from './map-plane.ts';
import type { Presenter } from './presenter.ts';

export function mapHeatmap(
  study: StudyOf<'map'>,
  { field, peak }: FieldData,
  scenario: Scenario,
  display = DEFAULT_DISPLAY,
): Heatmap {
  const plane = mapPlane(study);
  const [columns, rows] = study.pixels;
  const markers = deviceMarkers(study, scenario);
  if (peak && display.part === 'total')
    markers.push({ kind: 'peak', label: 'highest', at: plane.project(peak.positionM) });
  return {
    kind: 'heatmap',
    x: plane.x,
    y: plane.y,
    columns,
    rows,
    ...displayField(field, display),
    trueAspect: true,
    markers,
  };
}

/** A map of one row or one column is a curve. */
export function asCurve({ x, y, rows, values, scale }: Heatmap): LineChart {
  const along = rows === 1 ? x : y;
  const positions = Float64Array.from(
    values,
    (_, index) => along.from + ((index + 0.5) * (along.to - along.from)) / values.length,
  );
  return {
    kind: 'lines',
    x: along,
    y: roundAxis(scale.label, scale.from, scale.to),
    curves: [{ name: 'Field', x: positions, y: values }],
  };
}

export const mapPresenter: Presenter<'map'> = {
  ...fieldPresentation,
  title: 'Field map',
  work: ({ pixels }, scenario) => totalCellCount(scenario.surfaces) * pixels[0] * pixels[1],
  charts(study, data, scenario) {
    const heatmap = mapHeatmap(study, data, scenario);
    return [study.pixels.includes(1) ? asCurve(heatmap) : heatmap];
  },
};
