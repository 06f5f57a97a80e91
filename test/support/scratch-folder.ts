// Vitest's global set-up: what the tests leave in tmpdir() goes when they end.

import { chmodSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function setup() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'reradia-')));
  // Some tests become another user.
  chmodSync(folder, 0o1777);
  Object.assign(process.env, { TMPDIR: folder, TEMP: folder });
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
