import type { Axis, Curve } from './chart.ts';

/** Turns a line series into a stem for each sample, from the bottom of the axis, with a dot on top. */
export function stemSeries({ x, y }: Curve, yAxis: Axis): object {
  const data = Array.from(y).flatMap((value, index) =>
    value > yAxis.from ? [{ value: [x[index], yAxis.from], symbol: 'none' }, [x[index], value], [x[index], null]] : [],
  );
  return { data, symbol: 'circle', symbolSize: 5, showAllSymbol: true, lineStyle: { width: 1.3 } };
}
