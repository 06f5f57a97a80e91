import { wavelengthAt } from '../../src-shared/math/units.ts';
import type { Scenario, ScenarioInput } from '../../src-shared/scenario/schema.ts';
import { steeredPanel } from './steered-panel.ts';

type Surface = ScenarioInput['surfaces'][0];
type Map = Extract<ScenarioInput['studies'][number], { type: 'map' }>;

const FREQUENCY_HZ = 28e9;
const PITCH_M = wavelengthAt(FREQUENCY_HZ) / 2;

/** 40 m × 40 m, turned about all three axes, from a metre before the panel outward. */
const TILTED: Pick<Map, 'center' | 'uAxis' | 'vAxis' | 'sizeM'> = {
  center: [22, 0, 2],
  uAxis: [0.94, 0.06, 0.336],
  vAxis: [-0.1, 0.99, 0.103],
  sizeM: [40, 40],
};

/** Half-wave 1-bit cells at 28 GHz, in random states or steering a beam, over a tilted map. */
export function oneBitPanel(
  side: number,
  pixels: number,
  states: 'random' | 'steered',
  surface: Partial<Surface> = {},
  map: Partial<Map> = {},
): Scenario {
  const stateOf = (row: number, column: number): number =>
    Number(Math.sin(12.9 * row + 78.2 * column * (row + column + 1)) > 0);
  const matrix = (): number[][] =>
    Array.from({ length: side }, (_, row) => Array.from({ length: side }, (_, column) => stateOf(row, column)));
  const profile: Surface['modes'][0]['profile'] =
    states === 'random' ? { type: 'matrix', states: matrix() } : { type: 'anomalous', toward: [20, 10, 2] };
  return steeredPanel(
    side,
    pixels,
    { pitchM: [PITCH_M, PITCH_M], cell: { phaseBits: 1 }, modes: [{ profile }], ...surface },
    {
      frequencyHz: FREQUENCY_HZ,
      transmitters: [{ id: 'tx', type: 'planeWave', from: [Math.sqrt(3), -1, 0.2], fieldVPerM: 1 }],
      studies: [{ id: 'map', type: 'map', ...TILTED, pixels: [pixels, pixels], ...map }],
    },
  );
}
