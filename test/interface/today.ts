// Today's interface, taken from the real program.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { BrowserHost } from '../../src-main/hosts/browser/server.ts';
import { createProgram } from '../../src-main/hosts/cli/program.ts';
import { installedFile } from '../../src-main/installation.ts';
import { withSlashes } from '../../src-shared/api/file-names.ts';
import { SOCKET_PATH } from '../../src-shared/api/wire.ts';
import { scenarioJsonSchema } from '../../src-shared/scenario/json-schema.ts';
import { CELL_FORM_INFO, CHANNEL_FORMS } from '../../src-shared/tables/cell-forms.ts';
import { connect } from '../hosts/socket-client.ts';
import { FACADE, FILES, STREET } from '../projects/support/everything.ts';
import { commandFacts, schemaFacts } from './declared.ts';
import type { Facts } from './facts.ts';

const headerOf = (path: string): string[] => readFileSync(path, 'utf8').split('\n', 1)[0].split(',');

/** A study's entry is known by its type. */
function keysOf(value, path: string): string[] {
  if (Array.isArray(value))
    return value.flatMap((item) => keysOf(item, `${path}[${path === '.studies' ? item.type : ''}]`));
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, part]) => [`${path}.${key}`, ...keysOf(part, `${path}.${key}`)]);
}

async function outputFacts(folder: string): Promise<Facts> {
  for (const [name, content] of Object.entries({
    ...FILES,
    'facade.json': JSON.stringify(FACADE),
    'street.json': JSON.stringify(STREET),
  })) {
    mkdirSync(dirname(join(folder, withSlashes(name))), { recursive: true });
    writeFileSync(join(folder, withSlashes(name)), content);
  }
  const reradia = async (line: string, stdout: number | 'ignore' = 'ignore') => {
    const args = [installedFile('dist/cli.js'), ...line.split(' ')];
    const child = spawn(process.execPath, args, { cwd: folder, stdio: ['ignore', stdout, 'pipe'] });
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    return { status, stderr };
  };
  const facts: Facts = {};
  const succeed = async (line: string) => {
    const { status, stderr } = await reradia(line);
    if (status !== 0) throw new Error(`reradia ${line}: exits with ${status}.\n${stderr}`);
  };

  for (const [file, out, flags] of [
    ['facade', 'free-space', '--method fast --pictures svg'],
    ['street', 'site', '--pictures svg'],
    ['facade', 'one-study', '--study map --pdf'],
  ]) {
    await succeed(`run ${file}.json --out ${out} --threads 1 ${flags}`);
    for (const name of readdirSync(join(folder, out)).sort()) {
      facts[`file ${out}/${name}`] = true;
      if (name.endsWith('.csv')) facts[`file ${out}/${name} columns`] = headerOf(join(folder, out, name));
    }
    const summary = JSON.parse(readFileSync(join(folder, out, 'summary.json'), 'utf8'));
    for (const key of keysOf(summary, '')) facts[`summary${key}`] = true;
  }

  await succeed('channel facade.json --out channel.csv');
  await succeed('channel facade.json --out channel.npy');
  facts['reradia channel .csv columns'] = headerOf(join(folder, 'channel.csv'));
  const fields = readFileSync(join(folder, 'channel.npy'), 'latin1').matchAll(
    /\('(\w+)', '<(\w)\d+'(?:, (\(.*?\)))?\)/g,
  );
  for (const [, name, kind, shape = '()'] of fields) facts[`reradia channel array ${name}`] = `${kind} ${shape}`;

  const readOnly = openSync(join(folder, 'facade.json'), 'r');
  for (const [occasion, ...args] of [
    ['success', '--version'],
    ['a bad flag', 'run facade.json --out refused --csv tab'],
    ['a bad scenario', 'run band.csv --out refused'],
    ['output that cannot be written', '--version', readOnly],
  ] as [string, string, number?][])
    facts[`exit status after ${occasion}`] = (await reradia(...args)).status;
  closeSync(readOnly);
  return facts;
}

async function routeFacts(folder: string): Promise<Facts> {
  const host = new BrowserHost({ dataFolder: join(folder, 'data'), startFolder: folder, startsCold: true });
  await host.listen(0);
  try {
    const { call } = await connect(host.url);
    const { downloadUrl } = await call('exportScenario', { draft: {} });
    const facts: Facts = { [`route ${SOCKET_PATH}`]: 'WebSocket' };
    for (const address of [host.url, host.invitation(), downloadUrl, '/']) {
      const url = new URL(address, host.url);
      const response = await fetch(url, { redirect: 'manual' });
      await response.arrayBuffer();
      facts[`route ${url.hostname}${(url.pathname + url.search).replace(/[\w-]{20,}$/, 'SECRET')}`] = response.status;
    }
    return facts;
  } finally {
    await host.close();
  }
}

export async function todaysFacts(): Promise<Facts> {
  const folder = mkdtempSync(join(tmpdir(), 'reradia-interface-'));
  try {
    return {
      ...commandFacts(createProgram()),
      'reradia cells ending allows': Object.values(CELL_FORM_INFO).map(
        ({ extension, values }) => `${values} .${extension}`,
      ),
      'reradia channel ending allows': CHANNEL_FORMS,
      ...(await outputFacts(folder)),
      ...(await routeFacts(folder)),
      ...schemaFacts(scenarioJsonSchema(), 'scenario'),
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
