// New, open, save and close, with the questions that go with them.

import {
  type Draft,
  type HeldFile,
  type LockHolder,
  PROJECT_EXTENSION,
  type ScenarioEntry,
} from '../../src-shared/api/project.ts';
import { ask, attempt, showDialog, tell, tellNotices, toast } from '../dialogs/dialogs.ts';
import PathDialog from '../dialogs/PathDialog.vue';
import { scenarioName } from '../editing/labels.ts';
import { useRuns } from '../runs/runs.ts';
import { call, IS_ELECTRON } from '../service/client.ts';
import { useLayout } from '../shell/layout.ts';
import { useSession } from '../shell/session.ts';
import { formatWhen } from '../ui/when.ts';
import { useProject } from './project.ts';

export async function choosePath(purpose: 'open' | 'save', suggestedName = ''): Promise<string | undefined> {
  if (!IS_ELECTRON) return showDialog<string>(PathDialog, { purpose, suggestedName });
  return (await call('choosePath', { purpose, suggestedName })) ?? undefined;
}

async function saveTo(target: { path?: string; overwrite?: boolean }): Promise<boolean> {
  const project = useProject();
  const answer = await project.inTurn(async () => {
    const reply = await call('saveProject', target);
    if ('exists' in reply) return reply;
    if (reply.merged) project.adopt(reply.project, reply.movedKeys);
    else project.status = reply.project;
    return reply;
  });
  if ('exists' in answer) {
    const choice = await ask('Replace the file?', `${answer.exists} already exists.`, { replace: 'Replace' });
    return choice === 'replace' && saveTo({ ...target, overwrite: true });
  }

  toast(`Saved ${answer.project.name}`);
  await tellNotices(answer.merged ? 'Saved, with changes from the file' : 'Saved, with a note', answer.notices);
  return true;
}

/** True, after leading to it, where a scenario's JSON has a fault: what would be written is not what the user typed. */
export async function refuseBrokenJson(entry: ScenarioEntry | undefined): Promise<boolean> {
  if (!entry) return false;
  useProject().select([], entry.key);
  await useLayout().reveal([]);
  await tell(
    'The JSON cannot be read yet',
    `The JSON of “${scenarioName(entry.draft)}” has an error. Mend it or discard it, and try again.`,
  );
  return true;
}

/** True once the work is on disk. */
export async function save(asNew = false): Promise<boolean> {
  const { status, draft, withBrokenJson } = useProject();
  if (!status || (await refuseBrokenJson(withBrokenJson))) return false;
  const saved = await attempt('The project was not saved', async () => {
    if (!asNew && status.path !== null && !status.readOnly) return saveTo({});
    const name =
      status.path === null
        ? scenarioName(draft)
            .replace(/[/\\:*?"<>|]/g, ' ')
            .slice(0, 100)
        : `${status.name.slice(0, 100)} copy`;
    const path = await choosePath('save', `${name}.${PROJECT_EXTENSION}`);
    // The native dialog has asked already, but only about the name as it was typed.
    return path !== undefined && saveTo({ path, overwrite: IS_ELECTRON && path.endsWith(`.${PROJECT_EXTENSION}`) });
  });
  return saved === true;
}

/** False where the user wants to stay. */
async function mayLeave(): Promise<boolean> {
  const project = useProject();
  if (
    useRuns().running &&
    !(await ask('A run is under way', 'Leaving the project cancels it.', { leave: 'Leave anyway' }))
  )
    return false;
  await project.flush().catch(() => undefined);
  if (!project.isUnsaved) return true;
  const choice = await ask(`Save “${project.status?.name ?? ''}”?`, 'It has changes that are not saved.', {
    save: 'Save',
    discard: "Don't save",
  });
  return choice === 'discard' || (choice === 'save' && (await save()));
}

async function leaveThen(failureTitle: string, action: () => Promise<unknown>): Promise<void> {
  if (await mayLeave()) await attempt(failureTitle, action);
}

export const newProject = (draft: Draft, files?: HeldFile[]): Promise<void> =>
  leaveThen('The project could not be made', async () => {
    const project = useProject();
    project.load(await call('newProject', { scenarios: [{ key: crypto.randomUUID(), draft, notes: '', files }] }));
    project.template = project.scenarios;
  });

function askAboutLock({ user, computer, since }: LockHolder): Promise<'readOnly' | 'copy' | undefined> {
  const message = `${user} has had it open on ${computer} since ${formatWhen(since)}.\n\nRead-only lets you look and run. A copy is yours to change, and to save under another name.`;
  return ask('This project is in use', message, { readOnly: 'Open read-only', copy: 'Open a copy' });
}

async function openAs(path: string, mode: 'edit' | 'readOnly' | 'copy'): Promise<void> {
  const answer = await call('openProject', { path, mode });
  if ('lockedBy' in answer) {
    const chosen = await askAboutLock(answer.lockedBy);
    if (chosen) await openAs(path, chosen);
    return;
  }
  useProject().load(answer.project);
  await tellNotices(`About “${answer.project.name}”`, answer.notices);
}

export const openProject = (knownPath?: string): Promise<void> =>
  leaveThen('The project could not be opened', async () => {
    const path = knownPath ?? (await choosePath('open'));
    if (path !== undefined) await openAs(path, 'edit');
  });

export const recover = (id: string): Promise<void> =>
  leaveThen('The work could not be recovered', async () => {
    const { project, notices } = await call('recover', { id });
    useProject().load(project);
    await tellNotices('Your work is back', notices);
  });

export const closeProject = (): Promise<void> =>
  leaveThen('The project could not be closed', async () => {
    await call('closeProject', {});
    await useSession().refresh();
    useProject().load(null);
  });

export const quit = (): Promise<void> => leaveThen('Reradia could not close', () => call('quit', {}));
