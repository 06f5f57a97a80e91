import { extname, parse } from 'node:path';
import { plural, quoted } from '../../../src-shared/format.ts';
import type { Scenario } from '../../../src-shared/scenario/schema.ts';
import { InputError } from '../../errors.ts';
import { readScenarioFile } from '../../import/scenario-file.ts';
import { nameOf, placesOf, scenarioOf } from '../../service/drafts.ts';

/** The scenario to run, from a file of its own or from a project. */
export interface Source {
  file: string;
  /** Leads a message about it. */
  label: string;
  title: string;
  notes: string;
  scenario: Scenario;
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

async function fromProject(file: string, name: string | undefined): Promise<Source | null> {
  const { isProjectFile, readProjectScenarios } = await import('../../projects/batch.ts');
  if (!isProjectFile(file)) return null;
  const entries = readProjectScenarios(file);
  const names = entries.map(({ draft }) => nameOf(draft));
  const places = name === undefined ? [0] : placesOf([name], names, file, ['scenario', 'scenarios']);
  const entry = entries[places[0]!];
  if (!entry) throw new InputError(`${file}: has no scenario yet.`);
  const title = nameOf(entry.draft);
  if (places.length > 1)
    throw new InputError(`${file}: has ${plural(places.length, 'scenario')} named ${quoted(title)}. Rename one.`);
  const label = `${file}, scenario ${quoted(title)}`;
  return { file, label, title, notes: entry.notes, scenario: scenarioOf(entry.draft, label) };
}

export async function readSource(file: string, name: string | undefined, encoding?: string): Promise<Source> {
  const inProject = extname(file).toLowerCase() === '.json' ? null : await fromProject(file, name);
  if (inProject) return inProject;
  const { scenario, assumedEncoding } = await readScenarioFile(file, encoding);
  if (name !== undefined)
    throw new InputError(`${file}: is a single scenario. --scenario chooses among those of a project.`);
  noteEncoding(file, assumedEncoding);
  return { file, label: file, title: scenario.name || parse(file).name, notes: '', scenario };
}
