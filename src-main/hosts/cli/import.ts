import { parse } from 'node:path';
import { plural, quoted } from '../../../src-shared/format.ts';
import { selfDescribing } from '../../import/readers.ts';
import { draftOf, readScenarioFile } from '../../import/scenario-file.ts';
import { addScenarioToProject } from '../../projects/batch.ts';
import { noteEncoding, printWarnings } from './source.ts';

export interface ImportOptions {
  into: string;
  encoding?: string;
}

export async function importCommand(file: string, { into, encoding }: ImportOptions): Promise<void> {
  const { text, assumedEncoding, files, notes } = await readScenarioFile(file, encoding);
  noteEncoding(file, assumedEncoding);
  // Whoever opens the project gives no --encoding.
  const held = new Map([...files].map(([fileName, bytes]) => [fileName, selfDescribing(bytes, encoding)]));
  const { name, created } = addScenarioToProject(into, draftOf(text), parse(file).name, held);
  const withFiles = files.size > 0 ? ` and its ${plural(files.size, 'file')}` : '';
  process.stdout.write(`Added ${quoted(name)}${withFiles} to ${created ? 'the new project ' : ''}${into}\n`);
  printWarnings(notes);
}
