// The active scenario's files: giving it one, and seeing what is in them.

import type { Draft, HeldFile } from '../../src-shared/api/project.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';
import { type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';
import { attempt } from '../dialogs/dialogs.ts';
import { samePath, setValue } from '../editing/edits.ts';
import { type Holding, withFile } from '../editing/held-files.ts';
import { useProject } from './project.ts';
import { forgetFaults, NO_READING, type Reading, readingOf } from './readings.ts';
import { upload, type Upload } from './uploads.ts';

export { chooseFiles } from './uploads.ts';

/** Reactive. `path` is that of the key that names the file, and `source` is pinned, as a run's scenario is. */
export function readingAt(path: KeyPath, source?: Draft): Reading {
  const project = useProject();
  const reference = (source ? fileReferences(source) : project.references).find((other) => samePath(other.path, path));
  return reference ? readingOf(source ?? project.pinnedDraft, reference) : NO_READING;
}

/** Sends the files, and then changes the active scenario in one step of undo. False if that failed. */
export async function attachFiles(
  files: readonly Upload[],
  place: (holding: Holding, held: HeldFile[]) => Holding,
): Promise<boolean> {
  const project = useProject();
  const { activeKey, opening } = project;
  const held = await attempt('The file could not be added', async () => {
    const sent: HeldFile[] = [];
    for (const file of files) sent.push(await upload(file));
    return sent;
  });
  if (!held?.length || !project.active || project.activeKey !== activeKey || project.opening !== opening) return false;
  forgetFaults();
  project.changeActive(place(project.active, held));
  return true;
}

/** `alsoSet` starts the object around the key, where that is missing. */
export const attachFile = (path: KeyPath, file: Upload, alsoSet?: object): Promise<boolean> =>
  attachFiles([file], ({ draft, files }, [held]) => {
    const parent = path.slice(0, -1);
    const isNew = alsoSet && valueAt(draft, parent) === undefined;
    return withFile({ draft: isNew ? setValue(draft, parent, alsoSet) : draft, files }, path, held!);
  });
