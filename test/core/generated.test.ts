import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generatedFiles } from '../../scripts/generate.ts';
import { installedFile } from '../../src-main/installation.ts';

test('the JSON Schema, the key reference and the data of the examples are up to date: if not, `npm run generate`', async () => {
  const files = await generatedFiles();
  expect(Object.keys(files).slice(0, 2)).toEqual(['resources/scenario.schema.json', 'docs/scenario.md']);
  for (const [path, text] of Object.entries(files)) expect(readFileSync(installedFile(path), 'utf8')).toBe(text);
});
