// The settings of a panel's cells as a heatmap.

import { roundAxis } from '../charts/axes.ts';
import type { ColourScale, Heatmap } from '../charts/chart.ts';
import { LIGHT_THEME } from '../charts/theme.ts';
import { formatCount, formatFixed } from '../format.ts';
import { heightM, panelOf, widthM } from '../geometry/panel.ts';
import { finiteExtent } from '../math/arrays.ts';
import { dbOfRatio, degrees, wrappedDeg } from '../math/units.ts';
import type { CellSettings } from '../results/types.ts';
import type { Surface } from '../scenario/surface.ts';
import { MAX_DRAWN_STATES, PHASE_TICKS } from './state-charts.ts';
import { stateSources } from './states.ts';

const MAX_FILE_LETTERS = 20;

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

/** Without its extension. Names differ at their ends, so it is the start that gives way. */
function shortName(file: string): string {
  const name = file.replace(/\.(?:s\d+p|ts)\b/i, '');
  return name.length > MAX_FILE_LETTERS ? `…${name.slice(1 - MAX_FILE_LETTERS)}` : name;
}

/** "1: 180°, −0.8 dB", or with its file "1: cell-5V, 180°". */
export function stateName(values: Float64Array, state: number, file?: string): string {
  const [re, im] = [values[2 * state]!, values[2 * state + 1]!];
  const levelDb = dbOfRatio(re * re + im * im);
  if (levelDb === null) return `${state}: off`;
  const phase = `${formatFixed(wrappedDeg(degrees(Math.atan2(im, re))), 0)}°`;
  if (file) return `${state}: ${shortName(file)}, ${phase}`;
  const level = Math.abs(levelDb) < 0.05 ? '' : `, ${formatFixed(levelDb, 1)} dB`;
  return `${state}: ${phase}${level}`;
}

function scaleOf({ cell }: Surface, settings: CellSettings, quantity: CellQuantity): ColourScale {
  const { discrete, magnitude } = settings;
  if (quantity === 'magnitude')
    return { ...roundAxis('Magnitude of Γ', 0, Math.max(1, finiteExtent(magnitude)[1] - 1e-6)), palette: 'level' };
  if (quantity === 'phaseDeg' || !discrete)
    return { label: 'Phase of Γ (°)', from: -180, to: 180, palette: 'phase', ticks: PHASE_TICKS };
  const palette = STATE_COLOURS.slice(0, stateCountOf(settings));
  const files = stateSources(cell);
  const ticks = palette.map((_, value) => ({ value, label: stateName(discrete.values, value, files[value]) }));
  return { label: 'State', from: -0.5, to: palette.length - 0.5, palette, ticks };
}

/** As seen from the front, also for the back: a cell keeps its place. */
export function cellsHeatmap(surface: Surface, settings: CellSettings, quantity = quantitiesOf(settings)[0]): Heatmap {
  const panel = panelOf(surface);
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
    scale: scaleOf(surface, settings, quantity),
    trueAspect: true,
    markers: [],
  };
}

export function describeCells({ columns, rows, side, sides }: CellSettings): string {
  const what = side === 'back' ? ' as set for the back' : sides.length > 1 ? ' as set for the front' : '';
  return `${formatCount(columns)} × ${formatCount(rows)} cells${what}, seen from the front`;
}
