import { heightM, type Panel, widthM } from '../geometry/panel.ts';
import type { CellSettings } from '../results/types.ts';
import { finiteExtent, roundAxis } from './axes.ts';
import type { ColourScale, Heatmap } from './chart.ts';

export type CellQuantity = 'phaseDeg' | 'magnitude';

/** As seen from the front. */
export function cellsHeatmap(panel: Panel, settings: CellSettings, quantity: CellQuantity): Heatmap {
  const { columns, rows } = settings;
  // Settings run from the top row, and a heatmap from the bottom one.
  const values = new Float32Array(columns * rows);
  for (let row = 0; row < rows; row++)
    values.set(settings[quantity].subarray(row * columns, (row + 1) * columns), (rows - 1 - row) * columns);
  const scale: ColourScale =
    quantity === 'phaseDeg'
      ? { label: 'Phase of Γ (°)', from: -180, to: 180, palette: 'phase' }
      : { ...roundAxis('Magnitude of Γ', 0, Math.max(1, finiteExtent(values)[1] - 1e-6)), palette: 'level' };
  return {
    kind: 'heatmap',
    x: { label: 'Across (m)', from: -widthM(panel) / 2, to: widthM(panel) / 2 },
    y: { label: 'Up (m)', from: -heightM(panel) / 2, to: heightM(panel) / 2 },
    columns,
    rows,
    values,
    scale,
    trueAspect: true,
    markers: [],
  };
}
