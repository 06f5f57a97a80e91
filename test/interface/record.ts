// Adds today's interface to the record of what has been released.

import { existsSync, writeFileSync } from 'node:fs';
import { brokenPromises, RECORD_FILE, recordedFacts } from './facts.ts';
import { todaysFacts } from './today.ts';

const today = await todaysFacts();
const broken = existsSync(RECORD_FILE) ? brokenPromises(recordedFacts(), today) : [];
if (broken.length > 0) {
  console.error(['The record was left as it is, since these would break scripts:', ...broken].join('\n'));
  process.exitCode = 1;
} else {
  const lines = Object.entries(today).map(([name, value]) => `${JSON.stringify(name)}: ${JSON.stringify(value)}`);
  writeFileSync(RECORD_FILE, `{\n${lines.join(',\n')}\n}\n`);
  console.log(`Wrote ${lines.length} facts to ${RECORD_FILE}`);
}
