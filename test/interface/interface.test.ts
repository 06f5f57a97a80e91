// The promise that a script written against a release keeps working in every later one.

import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { createProgram } from '../../src-main/hosts/cli/program.ts';
import { installedFile } from '../../src-main/installation.ts';
import { STUDY_TYPES } from '../../src-main/projects/records.ts';
import { scenarioJsonSchema } from '../../src-shared/scenario/json-schema.ts';
import { commandFacts, schemaFacts } from './declared.ts';
import { brokenPromises, recordedFacts } from './facts.ts';
import { todaysFacts } from './today.ts';

let today;
beforeAll(async () => void (today = await todaysFacts()));

test('nothing that was released is gone or changed', () => {
  expect(brokenPromises(recordedFacts(), today)).toEqual([]);
});

test('the scenarios behind the record have every type of study', () => {
  expect(STUDY_TYPES.filter((type) => !today[`summary.studies[${type}].id`])).toEqual([]);
});

test('the manual names every flag, and every key of summary.json', () => {
  const pages = ['command-line', 'sites'].map((name) => readFileSync(installedFile(`docs/${name}.md`), 'utf8'));
  const named = (pattern) => [...new Set(Object.keys(today).flatMap((name) => pattern.exec(name)?.[1] ?? []))];
  const [flags, keys] = [named(/^reradia .*(--[a-z-]+)$/), named(/^summary.*\.(\w+)$/)];
  expect([flags, keys]).toEqual([expect.arrayContaining(['--transmitter']), expect.arrayContaining(['snrDb'])]);
  expect(flags.filter((flag) => !pages[0].includes(flag))).toEqual([]);
  expect(keys.filter((key) => !pages.some((page) => page.includes(`\`${key}\``)))).toEqual([]);
});

const runOf = (program) => program.commands.find((command) => command.name() === 'run');
const flagOf = (program, long) => runOf(program).options.find((option) => option.long === long);
const surfaceOf = (schema) => schema.properties.surfaces.items;

test.each([
  ['a new flag', 0, ({ program }) => runOf(program).option('--new')],
  ['a new key', 0, ({ schema }) => (schema.properties.weather = { type: 'string' })],
  ['a new choice', 0, ({ schema }) => surfaceOf(schema).properties.radiation.enum.push('new')],
  ['a wider range', 0, ({ schema }) => (schema.properties.frequencyHz.minimum = 1)],
  ['a key that becomes optional', 0, ({ schema }) => schema.required.pop()],
  ['a new last column', 0, ({ columns }) => columns.push('c')],
  ['a new flag that is required', 1, ({ program }) => runOf(program).requiredOption('--new <N>')],
  ['a renamed flag', 1, ({ program }) => (flagOf(program, '--pdf').long = '--report')],
  ["a flag's new default", 1, ({ program }) => flagOf(program, '--csv').default('semicolon')],
  [
    'a default that is gone',
    1,
    ({ schema }) => delete surfaceOf(schema).properties.budget.properties.scattering.default,
  ],
  ['a key that becomes required', 1, ({ schema }) => schema.required.push('name')],
  ['a choice that is gone', 1, ({ schema }) => surfaceOf(schema).properties.radiation.enum.pop()],
  ['a narrower range', 1, ({ schema }) => (schema.properties.frequencyHz.maximum = 1e12)],
  [
    'a bound that leaves out its own value',
    1,
    ({ schema: { properties } }) =>
      Object.assign(properties.frequencyHz, { minimum: undefined, exclusiveMinimum: properties.frequencyHz.minimum }),
  ],
  ['a new bound', 1, ({ schema }) => (schema.properties.surfaces.maxItems = 9)],
  ['a new first column', 1, ({ columns }) => columns.unshift('c')],
])('%s breaks %i promises', (_, count, change) => {
  const parts = {
    program: createProgram(),
    schema: JSON.parse(JSON.stringify(scenarioJsonSchema())),
    columns: ['a', 'b'],
  };
  const facts = () =>
    structuredClone({ ...commandFacts(parts.program), ...schemaFacts(parts.schema, ''), 'csv columns': parts.columns });
  const released = facts();
  change(parts);
  expect(brokenPromises(released, facts())).toHaveLength(count);
});
