#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { fail, handOver, suitableNode } from './runtime.js';

const cli = new URL('../dist/cli.js', import.meta.url);

try {
  if (suitableNode() === process.execPath) await import(cli.href);
  else handOver([fileURLToPath(cli), ...process.argv.slice(2)]);
} catch (error) {
  fail(error);
}
