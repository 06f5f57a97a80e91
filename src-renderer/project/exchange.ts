// Scenarios in and out of the project.

import type { Delivery } from '../../src-shared/api/methods.ts';
import type { ScenarioEntry } from '../../src-shared/api/project.ts';
import { MAX_FILE_BYTES } from '../../src-shared/scenario/limits.ts';
import { attempt, showDialog, tell, tellNotices, toast } from '../dialogs/dialogs.ts';
import { call } from '../service/client.ts';
import BringInDialog from './BringInDialog.vue';
import { choosePath, newProject, refuseBrokenJson } from './files.ts';
import { addScenarios } from './items.ts';
import { useProject } from './project.ts';

export function receive(delivery: Delivery): void {
  if (!delivery) return;
  if ('savedTo' in delivery) toast(`Exported ${delivery.savedTo}`);
  else Object.assign(document.createElement('a'), { href: delivery.downloadUrl, download: '' }).click();
}

function chooseFile(accept: string): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept });
    input.addEventListener('change', () => resolve(input.files?.[0]));
    input.addEventListener('cancel', () => resolve(undefined));
    input.click();
  });
}

export async function importScenario(dropped?: File): Promise<void> {
  const failure = 'The scenario could not be imported';
  const file = dropped ?? (await chooseFile('.json,.jsonc,application/json'));
  if (!file) return;
  if (file.size > MAX_FILE_BYTES)
    return tell(failure, `${file.name} is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
  await attempt(failure, async () => {
    const { draft, notices } = await call('readScenarioFile', {
      fileName: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    });
    const named = { name: file.name.replace(/\.\w+$/, '').slice(0, 200), ...draft };
    if (useProject().status) addScenarios([{ draft: named }]);
    else await newProject(named);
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
    receive(await call('exportScenario', { draft: useProject().draft })),
  );
}
