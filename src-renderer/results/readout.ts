import { partsOfLabel } from '../../src-shared/charts/axes.ts';
import type { Axis } from '../../src-shared/charts/chart.ts';
import { formatFixed, formatNumber } from '../../src-shared/format.ts';
import { toDecimals } from '../../src-shared/math/round.ts';
import { clamp } from '../../src-shared/math/vector.ts';

export function readingOn(axis: Axis, value: number, digits = 4): string {
  if (!Number.isFinite(value)) return 'none';
  const { unit } = partsOfLabel(axis);
  return `${unit.startsWith('dB') ? formatFixed(value, 2) : formatNumber(value, digits)}${unit === '°' ? '' : ' '}${unit}`.trim();
}

/** With the digits that tell one of `count` samples from the next. */
export function positionOn(axis: Axis, value: number, count: number): string {
  const decimals = clamp(2 - Math.floor(Math.log10(Math.abs(axis.to - axis.from) / count)), 0, 12);
  return `${partsOfLabel(axis).name.replace(' from the centre', '')} ${readingOn(axis, toDecimals(value, decimals), 15)}`;
}
