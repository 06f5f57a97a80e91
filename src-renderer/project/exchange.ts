// Scenarios in and out of the project.

import type { Delivery } from '../../src-shared/api/methods.ts';
import type { HeldFile, ScenarioEntry } from '../../src-shared/api/project.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';
import { attempt, showDialog, tell, tellNotices, toast } from '../dialogs/dialogs.ts';
import { matchByName } from '../editing/held-files.ts';
import { call } from '../service/client.ts';
import BringInDialog from './BringInDialog.vue';
import { choosePath, newProject, refuseBrokenJson } from './files.ts';
import { addScenarios } from './items.ts';
import MissingFilesDialog from './MissingFilesDialog.vue';
import { useProject } from './project.ts';
import { bytesOf, chooseFiles, upload } from './uploads.ts';

export function receive(delivery: Delivery): void {
  if (!delivery) return;
  if ('savedTo' in delivery) toast(`Exported ${delivery.savedTo}`);
  else Object.assign(document.createElement('a'), { href: delivery.downloadUrl, download: '' }).click();
}

/** Of those that are still missing: from the files that came with it, and then by asking. undefined if the user backs out. */
async function gatherFiles(fileName: string, names: string[], given: readonly File[]): Promise<HeldFile[] | undefined> {
  const matched = matchByName(names, given);
  const missing = names.filter((name) => !matched.has(name));
  const chosen =
    missing.length > 0 ? await showDialog<Map<string, File>>(MissingFilesDialog, { fileName, names: missing }) : [];
  if (!chosen) return undefined;
  const held: HeldFile[] = [];
  for (const [name, file] of [...matched, ...chosen]) held.push(await upload(file, name));
  return held;
}

/** Its files may be chosen or dropped together with it. */
export async function importScenario(dropped?: File[]): Promise<void> {
  const failure = 'The scenario could not be imported';
  const given = dropped ?? (await chooseFiles('scenario'));
  const file = given.find(({ name }) => /\.(jsonc?|zip)$/i.test(name)) ?? (dropped ? undefined : given[0]);
  if (dropped && !file)
    return tell(failure, 'A scenario is a .json or .zip file. Drop any other file on its own field in the inspector.');
  if (!file) return;
  await attempt(failure, async () => {
    const bytes = await bytesOf(file);
    const { draft, files: bundled, notices } = await call('readScenarioFile', { fileName: file.name, bytes });
    const names = new Set(fileReferences(draft).map(({ name }) => name));
    for (const { name } of bundled) names.delete(name);
    const gathered = await gatherFiles(file.name, [...names], given);
    if (!gathered) return;
    const named = { name: file.name.replace(/\.\w+$/, '').slice(0, 200), ...draft };
    const files = [...bundled, ...gathered];
    if (useProject().status) addScenarios([{ draft: named, files }]);
    else await newProject(named, files);
    await tellNotices('Imported', notices);
  });
}

export async function importFromProject(): Promise<void> {
  await attempt('The project could not be read', async () => {
    const path = await choosePath('open');
    if (path === undefined) return;
    const chosen = await showDialog<ScenarioEntry[]>(BringInDialog, {
      path,
      scenarios: await call('readScenarios', { path }),
    });
    if (chosen) addScenarios(chosen);
  });
}

export async function exportScenario(): Promise<void> {
  const { active, brokenJson } = useProject();
  if (await refuseBrokenJson(brokenJson && active)) return;
  await attempt('The scenario was not exported', async () =>
    receive(await call('exportScenario', { draft: useProject().pinnedDraft })),
  );
}
