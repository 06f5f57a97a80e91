import { stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { withSlashes } from '../../src-shared/api/file-names.ts';
import type { Draft } from '../../src-shared/api/project.ts';
import { plural } from '../../src-shared/format.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';
import { parseJson, withLines } from '../../src-shared/scenario/json-text.ts';
import { MAX_PROBLEMS } from '../../src-shared/scenario/limits.ts';
import { parseScenario } from '../../src-shared/scenario/parse.ts';
import { formatProblem, type Problem } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { bufferOf } from '../bytes.ts';
import { describeError, InputError } from '../errors.ts';
import { isBundle, openBundle } from './bundle.ts';
import { decodeText } from './decode-text.ts';
import { loadFiles } from './load-files.ts';
import { checkFileSize, readUserFile } from './read-file.ts';

/** Ready for the workers. */
export interface Loaded {
  /** With its files' content. */
  scenario: Scenario;
  /** What was skipped or assumed in those files. */
  notes: Warning[];
}

/** A valid scenario, with its files still unread. */
export interface ScenarioDocument {
  scenario: Scenario;
  text: string;
  assumedEncoding?: string;
  /** Only from a ZIP archive: those of its files that are there, by name. */
  bundled?: Map<string, Uint8Array>;
}

export interface ScenarioFile extends Loaded, Omit<ScenarioDocument, 'bundled'> {
  /** By the names that the scenario knows them by. */
  files: Map<string, Uint8Array>;
  /** Of all that was read from disk. */
  paths: string[];
}

/** "file:line: message", as editors link them. */
export function problemsError(fileName: string, problems: readonly Problem[]): InputError {
  const lines = problems.map(
    (problem) => `${fileName}${problem.line ? `:${problem.line}` : ''}: ${formatProblem(problem)}`,
  );
  return new InputError(
    problems.length > 1
      ? [`${fileName} has ${plural(problems.length, 'error')}:`, ...lines].join('\n')
      : lines.join(''),
  );
}

/** From JSON, or from a ZIP archive of it and its files. */
export function scenarioDocumentOf(fileName: string, given: Uint8Array, encoding?: string): ScenarioDocument {
  checkFileSize(fileName, given.length);
  const bundle = isBundle(given) ? openBundle(fileName, given) : undefined;
  const bytes = bundle?.scenario ?? given;
  const { text, assumedEncoding } = decodeText(bufferOf(bytes), encoding);
  if (text.includes('\0')) throw new InputError(`${fileName}: is not a text file. A scenario is JSON.`);
  const parsed = parseScenario(text);
  if (!parsed.ok) throw problemsError(fileName, parsed.problems);
  const document = { scenario: parsed.scenario, text, assumedEncoding };
  if (!bundle) return document;
  const bundled = new Map<string, Uint8Array>();
  for (const name of new Set(fileReferences(parsed.scenario).map(({ name }) => name))) {
    const content = bundle.fileAt(name);
    if (content) bundled.set(name, content);
  }
  return { ...document, bundled };
}

/** As its file has it, without the defaults filled in. */
export const draftOf = (text: string): Draft => parseJson(text).value as Draft;

async function readNamedFiles(scenario: Scenario, folder: string) {
  const found = { files: new Map<string, Uint8Array>(), paths: [] as string[], problems: [] as Problem[] };
  for (const { path, name } of fileReferences(scenario)) {
    if (found.files.has(name) || found.problems.length === MAX_PROBLEMS) continue;
    const file = resolve(folder, withSlashes(name));
    try {
      // Reading a pipe or a terminal would wait for ever.
      const status = await stat(file).catch(() => undefined);
      if (status && !status.isFile() && !status.isDirectory()) throw new InputError(`${file}: is not a plain file.`);
      found.files.set(name, await readUserFile(file));
      found.paths.push(file);
    } catch (error) {
      found.problems.push({ path, message: `names a file that cannot be used. ${describeError(error)}` });
    }
  }
  return found;
}

/** A scenario and the files that it names, each relative to it. */
export async function readScenarioFile(path: string, encoding?: string): Promise<ScenarioFile> {
  const { bundled, ...document } = scenarioDocumentOf(path, await readUserFile(path), encoding);
  const { files, paths, problems } = bundled
    ? { files: bundled, paths: [], problems: [] }
    : await readNamedFiles(document.scenario, dirname(path));
  const loading = loadFiles(document.scenario, (name) => files.get(name), encoding);
  if (loading.ok)
    return { ...document, scenario: loading.scenario, notes: loading.notes, files, paths: [path, ...paths] };
  const unreadable = new Map(problems.map((problem) => [problem.path.join(), problem]));
  const explained = loading.problems.map((problem) => unreadable.get(problem.path.join()) ?? problem);
  throw problemsError(path, withLines(document.text, explained));
}
