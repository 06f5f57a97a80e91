import { MAX_DRAWN_STATES, PHASE_TICKS, wrappedDeg } from '../cells/state-charts.ts';
import { formatCount, formatFixed } from '../format.ts';
import { heightM, type Panel, widthM } from '../geometry/panel.ts';
import { dbOfRatio, degrees } from '../math/units.ts';
import type { CellSettings } from '../results/types.ts';
import { finiteExtent, roundAxis } from './axes.ts';
import type { ColourScale, Heatmap } from './chart.ts';
import { LIGHT_THEME } from './theme.ts';

export type CellQuantity = 'states' | 'phaseDeg' | 'magnitude';

/** Those of the states' curves, and then paler ones for the curves that are dashed. */
export const STATE_COLOURS = [
  ...LIGHT_THEME.curves,
  ...['#a9c7fb', '#ffc98f', '#9be3c8', '#efb9e2', '#ece08a', '#a5e6f4', '#ffaaa8', '#cdc2ff'],
];

export const stateCountOf = ({ discrete }: CellSettings): number => (discrete?.values.length ?? 0) / 2;

/** The most telling first. Too many states cannot be told apart by colour, and are shown by their phase. */
export function quantitiesOf(settings: CellSettings): [CellQuantity, ...CellQuantity[]] {
  return settings.discrete && stateCountOf(settings) <= MAX_DRAWN_STATES
    ? ['states', 'phaseDeg', 'magnitude']
    : ['phaseDeg', 'magnitude'];
}

/** "1: 180°, −0.8 dB" */
export function stateName(values: Float64Array, state: number): string {
  const [re, im] = [values[2 * state]!, values[2 * state + 1]!];
  const levelDb = dbOfRatio(re * re + im * im);
  if (levelDb === null) return `${state}: off`;
  const level = Math.abs(levelDb) < 0.05 ? '' : `, ${formatFixed(levelDb, 1)} dB`;
  return `${state}: ${formatFixed(wrappedDeg(degrees(Math.atan2(im, re))), 0)}°${level}`;
}

function scaleOf(settings: CellSettings, quantity: CellQuantity): ColourScale {
  const { discrete, magnitude } = settings;
  if (quantity === 'magnitude')
    return { ...roundAxis('Magnitude of Γ', 0, Math.max(1, finiteExtent(magnitude)[1] - 1e-6)), palette: 'level' };
  if (quantity === 'phaseDeg' || !discrete)
    return { label: 'Phase of Γ (°)', from: -180, to: 180, palette: 'phase', ticks: PHASE_TICKS };
  const palette = STATE_COLOURS.slice(0, stateCountOf(settings));
  const ticks = palette.map((_, value) => ({ value, label: stateName(discrete.values, value) }));
  return { label: 'State', from: -0.5, to: palette.length - 0.5, palette, ticks };
}

/** As seen from the front, also for the back: a cell keeps its place. */
export function cellsHeatmap(panel: Panel, settings: CellSettings, quantity = quantitiesOf(settings)[0]): Heatmap {
  const { columns, rows } = settings;
  const source = quantity === 'states' ? (settings.discrete?.states ?? settings.phaseDeg) : settings[quantity];
  // Settings run from the top row, and a heatmap from the bottom one.
  const values = new Float32Array(columns * rows);
  for (let row = 0; row < rows; row++)
    values.set(source.subarray(row * columns, (row + 1) * columns), (rows - 1 - row) * columns);
  return {
    kind: 'heatmap',
    x: { label: 'Across (m)', from: -widthM(panel) / 2, to: widthM(panel) / 2 },
    y: { label: 'Up (m)', from: -heightM(panel) / 2, to: heightM(panel) / 2 },
    columns,
    rows,
    values,
    scale: scaleOf(settings, quantity),
    trueAspect: true,
    markers: [],
  };
}

export function describeCells({ columns, rows, side, sides }: CellSettings): string {
  const what = side === 'back' ? ' as set for the back' : sides.length > 1 ? ' as set for the front' : '';
  return `${formatCount(columns)} × ${formatCount(rows)} cells${what}, seen from the front`;
}
