import { statSync } from 'node:fs';
import { basename, extname, parse } from 'node:path';
import type { ScenarioEntry } from '../../../src-shared/api/project.ts';
import { plural, quoted } from '../../../src-shared/format.ts';
import type { Warning } from '../../../src-shared/results/types.ts';
import { InputError } from '../../errors.ts';
import { type Loaded, readScenarioFile } from '../../import/scenario-file.ts';
import { ifPossible } from '../../projects/faults.ts';
import { loadedOf, nameOf, placesOf, scenarioOf } from '../../runs/drafts.ts';

export interface SourceOptions {
  scenario?: string;
  encoding?: string;
}

/** The scenario to work on, from a file of its own or from a project. */
export interface Source extends Loaded {
  /** Of all that was read. */
  paths: string[];
  /** Leads a message about it. */
  label: string;
  title: string;
  /** What its author wrote about it in the project. */
  remarks: string;
}

export function printWarnings(warnings: readonly Warning[]): void {
  for (const { message } of warnings) process.stderr.write(`Warning: ${message}\n`);
}

export function printNotes(notes: readonly string[]): void {
  for (const note of notes) process.stderr.write(`Note: ${note}\n`);
}

export function noteEncoding(file: string, assumedEncoding: string | undefined): void {
  if (assumedEncoding)
    printNotes([
      `${file} does not say how it is encoded, and was read as ${assumedEncoding}. If a name looks wrong, give --encoding.`,
    ]);
}

function entryNamed(file: string, entries: ScenarioEntry[], name: string | undefined): ScenarioEntry {
  const names = entries.map(({ draft }) => nameOf(draft));
  const places = name === undefined ? [0] : placesOf([name], names, file, ['scenario', 'scenarios']);
  const entry = entries[places[0]!];
  if (!entry) throw new InputError(`${file}: has no scenario yet.`);
  if (places.length > 1)
    throw new InputError(`${file}: has ${plural(places.length, 'scenario')} named ${quoted(name ?? '')}. Rename one.`);
  return entry;
}

async function fromProject(file: string, { scenario: name, encoding }: SourceOptions): Promise<Source | null> {
  const { isProjectFile, withProjectScenarios } = await import('../../projects/batch.ts');
  if (!isProjectFile(file)) return null;
  const { entry, files } = withProjectScenarios(file, (entries, bytesOf) => {
    const chosen = entryNamed(file, entries, name);
    return { entry: chosen, files: new Map(chosen.files?.map((held) => [held.name, bytesOf(held.content)])) };
  });
  const title = nameOf(entry.draft);
  const label = `${file}, scenario ${quoted(title)}`;
  const loaded = loadedOf(scenarioOf(entry.draft, label), (fileName) => files.get(fileName), label, encoding);
  return { ...loaded, paths: [file], label, title, remarks: entry.notes };
}

export async function readSource(file: string, options: SourceOptions): Promise<Source> {
  const inProject = extname(file).toLowerCase() === '.json' ? null : await fromProject(file, options);
  if (inProject) return inProject;
  const { scenario, notes, paths, assumedEncoding } = await readScenarioFile(file, options.encoding);
  if (options.scenario !== undefined)
    throw new InputError(`${file}: is a single scenario. --scenario chooses among those of a project.`);
  noteEncoding(file, assumedEncoding);
  return { scenario, notes, paths, label: file, title: scenario.name || parse(file).name, remarks: '' };
}

export function refuseToOverwriteInput({ paths }: Source, outputs: readonly string[]): void {
  const identityOf = (path: string): string | undefined => {
    const status = ifPossible(() => statSync(path, { bigint: true }));
    return status && `${status.dev} ${status.ino}`;
  };
  const inputs = new Map(paths.map((path) => [identityOf(path) ?? path, path]));
  for (const output of outputs) {
    const input = inputs.get(identityOf(output) ?? '');
    if (input !== undefined)
      throw new InputError(`${input}: would be overwritten by the result ${basename(output)}. Choose another --out.`);
  }
}
