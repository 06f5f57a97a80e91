import { partsOfLabel } from '../../src-shared/charts/axes.ts';
import type { Axis } from '../../src-shared/charts/chart.ts';
import { formatFixed, formatNumber } from '../../src-shared/format.ts';

export function readingOn(axis: Axis, value: number, digits = 4): string {
  if (!Number.isFinite(value)) return 'none';
  const { unit } = partsOfLabel(axis);
  return `${unit.startsWith('dB') ? formatFixed(value, 2) : formatNumber(value, digits)}${unit === '°' ? '' : ' '}${unit}`.trim();
}

/** With the digits that tell one of `count` samples from the next. */
export function positionOn(axis: Axis, value: number, count: number): string {
  const decimals = Math.min(12, Math.max(0, 2 - Math.floor(Math.log10(Math.abs(axis.to - axis.from) / count))));
  return `${partsOfLabel(axis).name.replace(' from the centre', '')} ${readingOn(axis, Number(value.toFixed(decimals)), 15)}`;
}
