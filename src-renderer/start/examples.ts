import type { Draft, HeldFile } from '../../src-shared/api/project.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';
import { attempt } from '../dialogs/dialogs.ts';
import { scenarioName } from '../editing/labels.ts';
import { newProject } from '../project/files.ts';
import { addScenarios } from '../project/items.ts';
import { upload } from '../project/uploads.ts';
import { exampleFiles } from './example-files.ts';
import { SUMMARIES } from './gallery.ts';

const drafts = import.meta.glob<Draft>('../../resources/examples/*.json', { eager: true, import: 'default' });
const pictures = import.meta.glob<string>('../../resources/examples/*.png', { eager: true, import: 'default' });

function exampleOf([file, summary]: [string, string]) {
  // The editor's schema lies beside the examples, not beside a project.
  const entries = Object.entries(drafts[`../../resources/examples/${file}.json`] ?? {}).filter(
    ([key]) => key !== '$schema',
  );
  const draft: Draft = Object.fromEntries(entries);
  return { name: scenarioName(draft), summary, draft, pictureUrl: pictures[`../../resources/examples/${file}.png`] };
}

export const GALLERY = Object.entries(SUMMARIES).map(([heading, summaries]) => ({
  heading,
  examples: Object.entries(summaries).map(exampleOf),
}));

export const EXAMPLES = GALLERY.flatMap(({ examples }) => examples);

async function filesOf(draft: Draft): Promise<HeldFile[]> {
  const names = new Set(fileReferences(draft).map(({ name }) => name));
  const files = await exampleFiles((name) => names.has(name));
  return Promise.all(files.map((file) => upload(file)));
}

const FAILURE = 'The example could not be opened';

export const openExample = (draft: Draft): Promise<void> =>
  attempt(FAILURE, async () => newProject(draft, await filesOf(draft)));

export const addExample = (draft: Draft): Promise<void> =>
  attempt(FAILURE, async () => addScenarios([{ draft, files: await filesOf(draft) }]));
