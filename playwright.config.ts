import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test/app',
  testMatch: '*.spec.ts',
  // An app has threads of its own, and Vitest runs beside these. Electron's windows would take each other's focus.
  workers: process.env.RERADIA_HOST === 'electron' ? 1 : 2,
  // The limits only end a test that hangs: speed is the benchmarks' business.
  timeout: 300_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
