// The files that a side's cell settings can be saved as, such that they import to the same field.

import { formatNumber, plural } from '../format.ts';
import type { CellSettings } from '../results/types.ts';

export const CELL_FORMS = [
  'phases-csv',
  'states-csv',
  'complex-csv',
  'hex',
  'phases-npy',
  'states-npy',
  'complex-npy',
] as const;
export type CellForm = (typeof CELL_FORMS)[number];

export const CHANNEL_FORMS = ['npy', 'mat', 'csv'] as const;
export type ChannelForm = (typeof CHANNEL_FORMS)[number];

export interface CellFormInfo {
  title: string;
  extension: 'csv' | 'txt' | 'npy';
  /** What a matrix profile's `values` must be to read it back. */
  values: 'phaseDeg' | 'states' | 'complex';
}

export const CELL_FORM_INFO: Record<CellForm, CellFormInfo> = {
  'phases-csv': { title: 'Phases in degrees (CSV)', extension: 'csv', values: 'phaseDeg' },
  'states-csv': { title: 'States (CSV)', extension: 'csv', values: 'states' },
  'complex-csv': { title: 'Complex values (CSV)', extension: 'csv', values: 'complex' },
  hex: { title: 'Hex for OpenSourceRIS', extension: 'txt', values: 'states' },
  'phases-npy': { title: 'Phases in degrees (NumPy)', extension: 'npy', values: 'phaseDeg' },
  'states-npy': { title: 'States (NumPy)', extension: 'npy', values: 'states' },
  'complex-npy': { title: 'Complex values (NumPy)', extension: 'npy', values: 'complex' },
};

const ROUNDING = 1e-9;

function magnitudeOtherThanOne(values: Float64Array): number | undefined {
  for (let index = 0; index < values.length; index += 2) {
    const magnitude = Math.hypot(values[index]!, values[index + 1]!);
    if (Math.abs(magnitude - 1) > ROUNDING) return magnitude;
  }
  return undefined;
}

/** On import each cell takes the state s with the largest Re(s·Γ*), so a weak state loses its own value to a strong one nearby. */
function hasShadowedState({ states, values }: NonNullable<CellSettings['discrete']>): boolean {
  if (magnitudeOtherThanOne(values) === undefined) return false;
  return [...new Set(states)].some((state) => {
    const [re, im] = [values[2 * state]!, values[2 * state + 1]!];
    for (let other = 0; other < values.length; other += 2) {
      const isSame = values[other] === re && values[other + 1] === im;
      if (!isSame && values[other]! * re + values[other + 1]! * im > re * re + im * im - ROUNDING) return true;
    }
    return false;
  });
}

/** Why this form would lose something, as a sentence; undefined where it applies. */
export function cellFormFault(settings: CellSettings, form: CellForm): string | undefined {
  const { discrete, columns, rows } = settings;
  const { values } = CELL_FORM_INFO[form];
  if (values === 'complex') {
    return discrete && hasShadowedState(discrete)
      ? 'On import, a weak state’s value would pick a stronger state. Export the states.'
      : undefined;
  }
  if (values === 'phaseDeg') {
    const magnitude = magnitudeOtherThanOne(discrete?.values ?? settings.exact);
    if (magnitude === undefined) return undefined;
    return `Phases alone would lose the magnitudes, such as ${formatNumber(magnitude, 6)}. Export ${discrete ? 'the states' : 'complex values'}.`;
  }
  if (!discrete) return 'These cells are continuous, so they have no states.';
  if (form !== 'hex') return undefined;
  const count = discrete.values.length / 2;
  if (count > 2) return `Hex holds one bit for each cell, and these cells have ${plural(count, 'state')}.`;
  return (columns * rows) % 4 === 0
    ? undefined
    : `A hex digit holds four cells, and ${plural(columns * rows, 'cell')} do not fill the last.`;
}
