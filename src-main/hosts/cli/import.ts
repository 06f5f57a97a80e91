import { parse } from 'node:path';
import { quoted } from '../../../src-shared/format.ts';
import { readUserFile } from '../../import/read-file.ts';
import { addScenarioToProject } from '../../projects/batch.ts';
import { draftOfFile } from '../../service/drafts.ts';
import { noteEncoding } from './source.ts';

export interface ImportOptions {
  into: string;
  encoding?: string;
}

export async function importCommand(file: string, { into, encoding }: ImportOptions): Promise<void> {
  const { draft, assumedEncoding } = draftOfFile(file, await readUserFile(file), encoding);
  noteEncoding(file, assumedEncoding);
  const { name, created } = addScenarioToProject(into, draft, parse(file).name);
  process.stdout.write(`Added ${quoted(name)} to ${created ? 'the new project ' : ''}${into}\n`);
}
