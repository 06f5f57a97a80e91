import { finiteExtent, roundAxis } from '../charts/axes.ts';
import type { Axis, Chart, Heatmap } from '../charts/chart.ts';
import { rmsDbMicrovoltPerM } from '../math/units.ts';
import { totalAt } from '../results/field.ts';
import type { FieldData } from '../results/types.ts';
import { totalCellCount } from '../scenario/lookup.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { StudyOf } from '../scenario/studies.ts';
import { fieldPresentation } from './field.ts';
import { deviceMarkers, mapPlane } from './map-plane.ts';
import type { Presenter } from './presenter.ts';

const COLOUR_RANGE_DB = 40;

/** From the highest level down, by `rangeDb` at most. */
export function decibelAxis(label: string, levelsDb: ArrayLike<number>, rangeDb: number): Axis {
  const [low, high] = finiteExtent(levelsDb);
  const to = Math.ceil(high);
  return { label, from: Math.min(to - 1, Math.max(Math.floor(low), to - rangeDb)), to };
}

export function mapHeatmap(study: StudyOf<'map'>, { field, peak }: FieldData, scenario: Scenario): Heatmap {
  const plane = mapPlane(study);
  const [columns, rows] = study.pixels;
  const values = new Float32Array(columns * rows);
  for (let index = 0; index < values.length; index++) values[index] = rmsDbMicrovoltPerM(totalAt(field, index));
  const markers = deviceMarkers(study, scenario);
  if (peak) markers.push({ kind: 'peak', label: 'highest', at: plane.project(peak.positionM) });
  const scale = { ...decibelAxis('Total field (dBµV/m, RMS)', values, COLOUR_RANGE_DB), palette: 'level' as const };
  return { kind: 'heatmap', x: plane.x, y: plane.y, columns, rows, values, scale, trueAspect: true, markers };
}

/** A map of one row or one column is a curve. */
function asCurve({ x, y, rows, values, scale }: Heatmap): Chart {
  const along = rows === 1 ? x : y;
  const positions = Float64Array.from(
    values,
    (_, index) => along.from + ((index + 0.5) * (along.to - along.from)) / values.length,
  );
  return {
    kind: 'lines',
    x: along,
    y: roundAxis(scale.label, scale.from, scale.to),
    curves: [{ name: 'Total field', x: positions, y: values }],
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
