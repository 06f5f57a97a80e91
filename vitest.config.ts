import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The limit only ends a test that hangs: speed is the benchmarks' business.
  test: { include: ['test/**/*.test.ts'], maxWorkers: '100%', testTimeout: 180_000, hookTimeout: 180_000 },
});
