import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** These wait on other processes, so at the end of a run they would leave the cores idle. */
const waitsLong = ({ moduleId }: TestSpecification) => Number(/\/(crashes|install|electron)\.test\.ts$/.test(moduleId));

class LongWaitsFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    return (await super.sort(files)).toSorted((a, b) => waitsLong(b) - waitsLong(a));
  }
}

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/scratch-folder.ts',
    maxWorkers: '100%',
    sequence: { sequencer: LongWaitsFirst },
    // The limits only end a test that hangs: speed is the benchmarks' business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // As in the built product. ECharts' development checks refuse an axis shorter than 1e-20.
    env: { NODE_ENV: 'production' },
    // Loading the source anew for each file would take a minute. So a support file may have no hook at its top level.
    isolate: false,
    restoreMocks: true,
    // Node runs the source as it is, which is quicker in the physics' loops.
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
});
