import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Scenario, type ScenarioInput, scenarioSchema } from '../../src-shared/scenario/schema.ts';

/** The peers' case: 50 mm cells at 3 GHz steer from 30° to 60°, over a map of 100 m × 100 m. */
export function steeredPanel(
  side: number,
  pixels: number,
  surface: Partial<ScenarioInput['surfaces'][0]> = {},
  scenario: Partial<ScenarioInput> = {},
): Scenario {
  return scenarioSchema.parse({
    version: 1,
    frequencyHz: 3e9,
    transmitters: [{ id: 'tx', type: 'planeWave', from: [Math.sqrt(3), -1, 0], fieldVPerM: 1 }],
    surfaces: [
      {
        id: 'ris',
        center: [0, 0, 0],
        normal: [1, 0, 0],
        columns: side,
        rows: side,
        pitchM: [0.05, 0.05],
        modes: [{ profile: { type: 'anomalous', toward: { azimuthDeg: 60 } } }],
        ...surface,
      },
    ],
    studies: [
      {
        id: 'map',
        type: 'map',
        center: [50, 0, 0],
        uAxis: [1, 0, 0],
        vAxis: [0, 1, 0],
        sizeM: [100, 100],
        pixels: [pixels, pixels],
      },
    ],
    ...scenario,
  } satisfies ScenarioInput);
}

/** Removed when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'reradia-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
