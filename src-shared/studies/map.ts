import { roundAxis } from '../charts/axes.ts';
import type { Heatmap, LineChart } from '../charts/chart.ts';
import type { FieldData } from '../results/types.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { StudyOf } from '../scenario/studies.ts';
import { DEFAULT_DISPLAY, displayField } from './field-display.ts';
import { fieldPresentation } from './field.ts';
import { mapFrame, mapPlane } from './map-plane.ts';
import type { Presenter } from './presenter.ts';
import { siteSetupWork, siteWorkPerPoint, surfaceWork } from './site-work.ts';

export function mapHeatmap(
  study: StudyOf<'map'>,
  { field, peak, outlinesM }: FieldData,
  scenario: Scenario,
  display = DEFAULT_DISPLAY,
): Heatmap {
  const frame = mapFrame(study, scenario, outlinesM);
  if (peak && display.part === 'total')
    frame.markers.push({ kind: 'peak', label: 'highest', at: mapPlane(study).project(peak.positionM) });
  return { ...frame, ...displayField(field, display) };
}

/** A map of one row or one column is a curve. */
export function asCurve({ title, x, y, rows, values, scale }: Heatmap): LineChart {
  const along = rows === 1 ? x : y;
  const positions = Float64Array.from(
    values,
    (_, index) => along.from + ((index + 0.5) * (along.to - along.from)) / values.length,
  );
  return {
    kind: 'lines',
    title,
    x: along,
    y: roundAxis(scale.label, scale.from, scale.to),
    curves: [{ name: 'Field', x: positions, y: values }],
  };
}

export const mapPresenter: Presenter<'map'> = {
  ...fieldPresentation,
  title: 'Field map',
  work: ({ pixels, paths }, scenario) =>
    surfaceWork(scenario, pixels[0] * pixels[1]) +
    (paths.includes('site') ? siteSetupWork(scenario) + pixels[0] * pixels[1] * siteWorkPerPoint(scenario) : 0),
  charts(study, data, scenario) {
    const heatmap = mapHeatmap(study, data, scenario);
    return [study.pixels.includes(1) ? asCurve(heatmap) : heatmap];
  },
};
