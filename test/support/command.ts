import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { afterAll } from 'vitest';
import { installedFile } from '../../src-main/installation.ts';

export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'reradia-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (...names) => join(folder, ...names);
}

export function start(...args) {
  const child = spawn(process.execPath, [installedFile('bin/reradia.js'), ...args]);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const ended = new Promise((resolve) => child.on('close', (status, signal) => resolve({ status, signal, ...output })));
  return { child, ended };
}

export const reradia = (...args) => start(...args).ended;

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
export const readCsv = (path) =>
  Papa.parse(readFileSync(path, 'utf8'), { header: true, delimiter: ',', dynamicTyping: true, skipEmptyLines: true })
    .data;

export const referenceFile = (...names) => join(installedFile('test/fixtures/reference'), ...names);
