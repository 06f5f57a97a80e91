import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Arguments, Results } from '../../src-shared/api/methods.ts';
import type {
  HeldFile,
  LockHolder,
  Project,
  ProjectStatus,
  RecentProject,
  Recovery,
} from '../../src-shared/api/project.ts';
import { InputError } from '../errors.ts';
import { withProjectScenarios } from './batch.ts';
import { hashOfBytes } from './content.ts';
import { explaining, ifPossible } from './faults.ts';
import type { HeldFiles } from './held-files.ts';
import { holderOf, Lock } from './lock.ts';
import { absolutePath, projectNameOf, realPathOf, withProjectEnding } from './names.ts';
import { sweepParts } from './new-file.ts';
import { OpenProject } from './open-project.ts';
import type { OpenRun, RunInputs } from './open-run.ts';
import { checkWritable, mendProjectFile, readProjectFile } from './project-file.ts';
import { RecentList } from './recent.ts';
import { NO_RECORDS, scenarioRecordOf } from './records.ts';
import { type ProjectState, RecoveryFolder } from './recovery.ts';
import { backupNotice, type Saved } from './save.ts';

const describeHolder = ({ user, computer }: LockHolder): string => `${user} has it open on ${computer}`;

/** The one open project, and the user's recent projects and recoverable work. A call that fails changes nothing. */
export class Workspace {
  readonly #user: string;
  readonly #recoveryRoot: string;
  readonly #recent: RecentList;
  /** By hash: files that no scenario has taken up yet. They may come before their project does. */
  readonly #attached = new Map<string, Uint8Array>();
  #open: OpenProject | null = null;
  #lock: Lock | null = null;

  constructor({ dataFolder, user }: { dataFolder: string; user: string }) {
    this.#user = user.slice(0, 200).toWellFormed();
    this.#recoveryRoot = join(absolutePath(dataFolder), 'recovery');
    this.#recent = new RecentList(dataFolder);
  }

  project(): Project | null {
    return this.#open?.project() ?? null;
  }

  status(): ProjectStatus | null {
    return this.#open?.status() ?? null;
  }

  recent(): RecentProject[] {
    return this.#recent.list();
  }

  recoveries(): Recovery[] {
    return RecoveryFolder.list(this.#recoveryRoot);
  }

  newProject({ scenarios }: Arguments<'newProject'>): Results['newProject'] {
    if (new Set(scenarios.map(({ key }) => key)).size < scenarios.length)
      throw new InputError('Two scenarios of the new project have the same key.');
    const records = { ...NO_RECORDS, scenarios: scenarios.map((entry) => scenarioRecordOf(entry)) };
    const state = { name: 'Untitled', path: null, origin: null, readOnly: false, base: NO_RECORDS, records };
    return this.#replace(state, null);
  }

  openProject({ path: givenPath, mode }: Arguments<'openProject'>): Results['openProject'] {
    const path = absolutePath(givenPath);
    const name = projectNameOf(path);
    const notices: string[] = [];
    let records = readProjectFile(path, (_, found) => found);
    let lock: Lock | null = null;

    if (mode === 'edit' && !ifPossible(() => checkWritable(realPathOf(path)))) {
      notices.push('The file or its folder is read-only. You can edit and run, and save under another name.');
    } else if (mode === 'edit') {
      lock = this.#lockOf(path);
      try {
        const lockedBy = lock.rival();
        if (lockedBy) return { lockedBy };
        sweepParts(dirname(path));
        // If this fails, as on a full disk, the file is still as it was read, and the next save tries again.
        const mended = ifPossible(() => mendProjectFile(path));
        records = mended?.value ?? records;
        if (mended?.backup) notices.push(backupNotice(mended.backup));
        this.#takeLock(lock);
      } finally {
        if (lock !== this.#lock) lock.release();
      }
    }
    const state: ProjectState =
      mode === 'copy'
        ? { name: `${name} (copy)`, path: null, origin: path, readOnly: false, base: NO_RECORDS, records }
        : { name, path, origin: path, readOnly: !lock, base: records, records };
    this.#recent.add(path);
    return { project: this.#replace(state, lock), notices };
  }

  saveProject({ path: givenPath, overwrite = false }: Arguments<'saveProject'>): Results['saveProject'] {
    const open = this.#project();
    const { path: ownPath, readOnly } = open.status();
    const path = givenPath === undefined ? ownPath : withProjectEnding(absolutePath(givenPath));
    if (!path) throw new InputError('The project has no file yet. Choose where to save it.');

    let saved: Saved | null;
    if (ownPath && realPathOf(path) === realPathOf(ownPath)) {
      if (readOnly) throw new InputError(`${path}: is open read-only. Save it under another name.`);
      saved = open.save(ownPath);
    } else {
      saved = this.#saveAs(open, path, overwrite);
      if (!saved) return { exists: path };
    }
    const { merged, notices, movedKeys } = saved;
    return { project: open.project(), merged, notices, movedKeys: Object.fromEntries(movedKeys) };
  }

  closeProject(): Results['closeProject'] {
    this.#close(false);
    return null;
  }

  /** For a signal: unsaved work is left to be offered back. */
  shutDown(): void {
    this.#close(true);
  }

  editProject(edit: Arguments<'editProject'>): Results['editProject'] {
    this.#takeUp(edit.changed, this.#project().files);
    this.#project().edit(edit);
    return this.#project().status();
  }

  recover({ id }: Arguments<'recover'>): Results['recover'] {
    const { folder, state } = RecoveryFolder.adopt(this.#recoveryRoot, id);
    const { path, origin, readOnly } = state;
    const lock = path && !readOnly ? this.#lockOf(path) : null;
    const rival = lock?.rival();
    const notices: string[] = [];
    if (rival) notices.push(`${describeHolder(rival)}. When you save, your changes are merged with theirs.`);
    if (path && lock) ifPossible(() => mendProjectFile(path));
    if (origin && !existsSync(origin))
      notices.push(`${origin} has been moved or deleted. Put it back before you save, to keep the runs that it holds.`);
    return { project: this.#replace(state, lock, folder), notices };
  }

  discardRecovery({ id }: Arguments<'discardRecovery'>): Results['discardRecovery'] {
    RecoveryFolder.discard(this.#recoveryRoot, id);
    return null;
  }

  forgetRecent({ path }: Arguments<'forgetRecent'>): Results['forgetRecent'] {
    this.#recent.forget(absolutePath(path));
    return null;
  }

  readScenarios({ path }: Arguments<'readScenarios'>): Results['readScenarios'] {
    return withProjectScenarios(absolutePath(path), (entries, bytesOf) => {
      // A damaged file must not keep the scenarios from being read. It shows as missing.
      for (const { content } of entries.flatMap(({ files = [] }) => files))
        if (!this.#attached.has(content)) ifPossible(() => this.#attached.set(content, bytesOf(content)));
      return entries;
    });
  }

  attachFile(name: string, bytes: Uint8Array): HeldFile {
    const content = hashOfBytes(bytes);
    this.#attached.set(content, bytes);
    return { name, content };
  }

  /** undefined where the content is lost or damaged. */
  fileBytes(hash: string): Uint8Array | undefined {
    return this.#attached.get(hash) ?? this.#open?.files.bytesOf(hash);
  }

  beginRun(inputs: RunInputs): OpenRun {
    this.#takeUp([inputs], this.#project().files);
    return this.#project().beginRun(inputs);
  }

  loadRun({ runId }: Arguments<'loadRun'>): Results['loadRun'] {
    return this.#project().loadRun(runId);
  }

  loadResult({ runId, studyId }: Arguments<'loadResult'>): Results['loadResult'] {
    return this.#project().loadResult(runId, studyId);
  }

  labelRun({ runId, label }: Arguments<'labelRun'>): Results['labelRun'] {
    this.#project().labelRun(runId, label);
    return this.#project().status();
  }

  deleteRun({ runId }: Arguments<'deleteRun'>): Results['deleteRun'] {
    this.#project().deleteRun(runId);
    return this.#project().status();
  }

  #project(): OpenProject {
    if (!this.#open) throw new InputError('No project is open.');
    return this.#open;
  }

  #takeUp(users: readonly { files?: HeldFile[] }[], held: HeldFiles): void {
    for (const { content } of users.flatMap(({ files = [] }) => files)) {
      const bytes = this.#attached.get(content);
      if (bytes) held.keep(bytes);
      this.#attached.delete(content);
    }
  }

  #saveAs(open: OpenProject, path: string, overwrite: boolean): Saved | null {
    if (existsSync(path)) {
      if (statSync(path).isDirectory()) throw new InputError(`${path}: cannot be saved: it is a folder.`);
      if (!overwrite) return null;
      const holder = holderOf(path);
      if (holder) throw new InputError(`${path}: cannot be replaced: ${describeHolder(holder)}.`);
      // A rename would replace even a file that is protected against writing.
      explaining(path, 'saved', () => accessSync(path, constants.W_OK));
    }
    const saved = open.saveAs(path, overwrite);
    if (saved) {
      this.#takeLock(new Lock(path, this.#user));
      this.#recent.add(path);
    }
    return saved;
  }

  /** Our own, if that project is the open one. */
  #lockOf(path: string): Lock {
    return this.#lock?.isFor(path) ? this.#lock : new Lock(path, this.#user);
  }

  #takeLock(lock: Lock | null): void {
    if (lock !== this.#lock) this.#lock?.release();
    this.#lock = lock;
  }

  #replace(state: ProjectState, lock: Lock | null, folder = new RecoveryFolder(this.#recoveryRoot)): Project {
    this.#open?.close(false);
    this.#takeLock(lock);
    this.#open = new OpenProject(state, folder, this.#user);
    this.#takeUp(state.records.scenarios, this.#open.files);
    this.#attached.clear();
    return this.#open.project();
  }

  #close(keepsUnsavedWork: boolean): void {
    this.#open?.close(keepsUnsavedWork);
    this.#open = null;
    this.#attached.clear();
    this.#takeLock(null);
  }
}
