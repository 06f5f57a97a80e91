import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test/app',
  testMatch: '*.spec.ts',
  // A single app keeps every core busy, with its workers and with WebGL in software.
  workers: 1,
  // The limits only end a test that hangs: speed is the benchmarks' business.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
