import type { Arguments } from '../../src-shared/api/methods.ts';
import { valueAlong } from '../../src-shared/charts/axes.ts';
import type { Axis, Chart } from '../../src-shared/charts/chart.ts';

/** "Total field (dBµV/m, RMS)" as total_field_dbuv_per_m_rms. A long one keeps its end, which has the unit. */
function columnName({ label }: Axis): string {
  const plain = label
    .toLowerCase()
    .replaceAll('µ', 'u')
    .replaceAll('°', 'deg')
    .replaceAll('²', '2')
    .replaceAll('/', ' per ');
  return plain
    .replace(/[^a-z\d]+/g, '_')
    .slice(-61)
    .replace(/^_|_$/g, '');
}

/** The numbers that a chart draws. What it leaves blank is NaN. */
export function chartColumns(chart: Chart): Arguments<'exportTable'>['columns'] {
  if (chart.kind === 'lines') {
    const joined = (axis: 'x' | 'y') => Float64Array.from(chart.curves.flatMap((curve) => Array.from(curve[axis])));
    return [
      {
        name: 'curve',
        values: chart.curves.flatMap(({ name, x }) => Array<string>(x.length).fill(name.slice(0, 200))),
      },
      { name: columnName(chart.x), values: joined('x') },
      { name: columnName(chart.y), values: joined('y') },
    ];
  }
  const { columns, rows, values } = chart;
  const each = (valueAt: (index: number) => number) =>
    new Float64Array(values.length).map((_, index) => valueAt(index));
  return [
    { name: columnName(chart.x), values: each((index) => valueAlong(chart.x, ((index % columns) + 0.5) / columns)) },
    {
      name: columnName(chart.y),
      values: each((index) => valueAlong(chart.y, (Math.floor(index / columns) + 0.5) / rows)),
    },
    { name: columnName(chart.scale), values: values.slice() },
  ];
}
