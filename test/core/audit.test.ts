import { expect, test } from 'vitest';
import {
  antenna,
  IMPEDANCE_OHM,
  matrixOf,
  panel,
  patternStudy,
  planeWave,
  polar,
  rad,
  range,
  scene,
  steer,
} from '../support/scenes.ts';
import { useSolver } from '../support/threads.ts';

const { solve, audit, power } = useSolver();

test.each([
  [30, 30, 1.001, 1.002, 1.0],
  [30, 60, 0.579, 1.749, 0.998],
  [60, 0, 2.002, 0.501, 1.0],
])('the 7 m panel steered from %d° to %d° radiates the shares in the model', async (fromDeg, toDeg, te, tm, either) => {
  for (const [radiation, polarization, share] of [
    ['huygens', 'vertical', te],
    ['huygens', 'horizontal', tm],
    ['reciprocal', 'vertical', either],
    ['reciprocal', 'horizontal', either],
  ]) {
    const { incidentW, reradiatedW } = await power(
      scene({
        frequencyHz: 3e9,
        transmitters: [planeWave(-fromDeg, { polarization })],
        surfaces: [panel({ columns: 140, rows: 140, pitchM: [0.05, 0.05], radiation, modes: [steer(toDeg)] })],
      }),
    );
    expect(incidentW).toBeCloseTo((49 * Math.cos(rad(fromDeg))) / (2 * IMPEDANCE_OHM), 12);
    expect(Math.abs(reradiatedW / incidentW - share)).toBeLessThan(0.002);
  }
});

/** ∫ σ/4π · |E_i|²/2η dΩ by the midpoint rule, for a wave of 1 V/m. */
async function integratedPatternW(input) {
  const angles = range(-89.75, 89.75, 360);
  const { rcsM2 } = (await solve(input, patternStudy(angles, angles))).data;
  const total = rcsM2.reduce((sum, area, index) => sum + area * Math.cos(rad(-89.75 + Math.floor(index / 360) / 2)), 0);
  return (total * rad(0.5) ** 2) / (8 * Math.PI * IMPEDANCE_OHM);
}

const scrambled = {
  profile: { type: 'matrix', phaseDeg: matrixOf(7, 12, (row, column) => (row + 3) ** 3 * (column + 7) ** 2) },
};
const CASES = {
  'an oblique beam in slant polarization': [{ modes: [steer(40, 35)] }, { slantDeg: 35 }],
  'the mirror image of that slant': [{ modes: [steer(40, 35)] }, { slantDeg: -35 }],
  'a sparse pitch': [{ pitchM: [0.17, 0.09], modes: [steer(-20, 10)] }, 'rhcp'],
  'a dense pitch': [{ pitchM: [0.0001, 0.004] }, 'horizontal'],
  'a grazing beam': [{ modes: [steer(88)] }, 'horizontal'],
  'scrambled phases': [{ modes: [scrambled] }, { slantDeg: 60 }],
  'one row': [{ rows: 1, modes: [steer(30)] }, { slantDeg: 20 }],
  'one column': [{ columns: 1, modes: [steer(0, -30)] }, 'lhcp'],
  'one cell': [{ columns: 1, rows: 1 }, 'vertical'],
  'conversion beside a parasitic reflection': [
    { polarization: { u: [1, 0], v: [0.5, 1] }, budget: { reflectivity: 0.4 } },
    'vertical',
  ],
};

test.each(Object.keys(CASES).flatMap((name) => ['huygens', 'reciprocal'].map((radiation) => [name, radiation])))(
  'the audit equals the integrated pattern for %s, %s',
  async (name, radiation) => {
    const [surface, polarization] = CASES[name];
    const input = scene({
      transmitters: [planeWave(0, { from: polar(-25, 20), polarization })],
      surfaces: [panel({ columns: 12, rows: 7, radiation, ...surface })],
    });
    expect((await power(input)).reradiatedW / (await integratedPatternW(input))).toBeCloseTo(1, 3);
  },
);

test('a panel takes the solid angle that it fills, and its budget adds up to that', async () => {
  // One face of a cube around an isotropic source of 1 W.
  const budget = { reflectivity: 0.3, scattering: 0.5, dissipation: 0.2 };
  const found = await power(
    scene({ transmitters: [antenna([2, 0, 0])], surfaces: [panel({ columns: 100, rows: 100, budget })] }),
  );
  expect(found.incidentW).toBeCloseTo(1 / 6, 4);
  expect(found.diffuseW / found.incidentW).toBeCloseTo(0.075, 12);
  expect(found.dissipatedW / found.incidentW).toBeCloseTo(0.2, 12);
  expect(found.budgetW / found.incidentW).toBeCloseTo(0.725, 12);
});

test('the audit is under the first transmitter, then under each that a study turns on', async () => {
  const transmitters = ['first', 'unused', 'used'].map((id, index) => planeWave(0, { id, fieldVPerM: index + 1 }));
  const { surfaces } = await audit(
    scene({ transmitters, studies: [{ ...patternStudy(range(0)), transmitter: 'used' }] }),
  );
  const [first, used] = surfaces[0].power;
  expect(surfaces[0].power.map((entry) => entry.transmitter)).toEqual(['first', 'used']);
  expect(used.reradiatedW / first.reradiatedW).toBeCloseTo(9, 9);
});
