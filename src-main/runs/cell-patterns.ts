import { patternsToShow } from '../../src-shared/cells/pictures.ts';
import type { CellSettings } from '../../src-shared/results/types.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { WorkerPool } from './pool.ts';

/** The cell settings that go with a run's pictures and report, one at a time. */
export async function* cellPatterns(
  pool: WorkerPool,
  scenario: Scenario,
): AsyncIterable<{ surfaceId: string; settings: CellSettings }> {
  for (const { surfaceId, side } of patternsToShow(scenario))
    yield { surfaceId, settings: await pool.ask('cells', { scenario, surfaceId, side }) };
}
