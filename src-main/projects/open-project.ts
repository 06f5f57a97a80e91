import { existsSync } from 'node:fs';
import type { Arguments } from '../../src-shared/api/methods.ts';
import type { Project, ProjectStatus, RunDetail } from '../../src-shared/api/project.ts';
import { quoted } from '../../src-shared/format.ts';
import type { StudyResult } from '../../src-shared/results/types.ts';
import { InputError } from '../errors.ts';
import { contentIn, type ContentSource } from './content.ts';
import { explaining, unlessNewer } from './faults.ts';
import type { Connection } from './format.ts';
import { HeldFiles } from './held-files.ts';
import { projectNameOf, realPathOf } from './names.ts';
import { OpenRun, type RunInputs } from './open-run.ts';
import { withProjectFile } from './project-file.ts';
import {
  allContentOf,
  contentOf,
  entryOf,
  isSameRecord,
  isSameWork,
  type Records,
  runInfoOf,
  type RunRecord,
  scenarioRecordOf,
} from './records.ts';
import type { ProjectState, RecoveryFolder } from './recovery.ts';
import { decodeResult, decodeRun } from './run-codec.ts';
import { saveAsNew, type Saved, saveInPlace } from './save.ts';

/** The saved record if the edit has come back to it, so that it does not count as a change. */
const unlessSaved = <T extends { saveId: string | null }>(edited: T, saved: T | undefined): T =>
  saved && isSameRecord(edited, saved) ? saved : edited;

/** A project in memory. Its file is not touched until it is saved; every change is mirrored for recovery. */
export class OpenProject {
  readonly files: HeldFiles;
  #state: ProjectState;
  #isMirrored = true;
  readonly #folder: RecoveryFolder;
  readonly #user: string;
  readonly #openRuns = new Set<OpenRun>();

  constructor(state: ProjectState, folder: RecoveryFolder, user: string) {
    this.#state = state;
    this.#folder = folder;
    this.#user = user;
    this.files = new HeldFiles(folder, () => this.#state.origin);
    this.#mirror();
  }

  status(): ProjectStatus {
    const { path, name, readOnly, records } = this.#state;
    const unsaved = this.#isUnsaved();
    const isUnprotected = unsaved && !(this.#isMirrored && this.#folder.spool.isAllOnDisk);
    return {
      path,
      name,
      readOnly,
      unsaved,
      ...(isUnprotected && { isUnprotected }),
      runs: records.runs.map(runInfoOf),
    };
  }

  project(): Project {
    return { ...this.status(), scenarios: this.#state.records.scenarios.map(entryOf) };
  }

  edit({ order, changed }: Arguments<'editProject'>): void {
    const { base, records } = this.#state;
    const saved = new Map(base.scenarios.map((scenario) => [scenario.key, scenario]));
    const known = new Map([...saved, ...records.scenarios.map((scenario) => [scenario.key, scenario] as const)]);
    for (const entry of changed) known.set(entry.key, unlessSaved(scenarioRecordOf(entry), saved.get(entry.key)));
    if (new Set(order).size < order.length || !order.every((key) => known.has(key)))
      throw new InputError('The edit lists a scenario twice, or one that the project does not have.');
    this.#change({ scenarios: order.map((key) => known.get(key)!) });
  }

  labelRun(runId: string, label: string): void {
    const { base, records } = this.#state;
    const run = this.#run(runId);
    const saved = base.runs.find(({ id }) => id === runId);
    const labelled = unlessSaved<RunRecord>({ ...run, label: label.toWellFormed(), saveId: null }, saved);
    this.#change({ runs: records.runs.map((other) => (other === run ? labelled : other)) });
  }

  deleteRun(runId: string): void {
    const run = this.#run(runId);
    this.#change({ runs: this.#state.records.runs.filter((other) => other !== run) });
    this.#prune();
  }

  loadRun(runId: string): RunDetail {
    const run = this.#run(runId);
    return this.#load(run, (source) => decodeRun(run, source));
  }

  loadResult(runId: string, studyId: string): StudyResult {
    const run = this.#run(runId);
    const record = run.results.find(({ id }) => id === studyId);
    if (!record) throw new InputError(`That run has no result for the study ${quoted(studyId)}.`);
    return this.#load(run, (source) => decodeResult(record, source));
  }

  beginRun(inputs: RunInputs): OpenRun {
    const open: OpenRun = new OpenRun(inputs, {
      author: this.#user,
      keep: (bytes) => this.#folder.spool.keep(bytes),
      onEnd: (run) => {
        this.#openRuns.delete(open);
        if (run) this.#change({ runs: [...this.#state.records.runs, run] });
        else this.#prune();
      },
    });
    this.#folder.claim();
    this.files.hold(inputs.files ?? []);
    this.#openRuns.add(open);
    return open;
  }

  /** Into its own file. */
  save(path: string): Saved {
    const { base, records } = this.#state;
    const saver = { user: this.#user, source: this.#folder.spool.source };
    const anew = existsSync(path) ? null : saveAsNew(realPathOf(path), false, records, saver);
    anew?.notices.unshift('The file had been moved or deleted, so it was written anew.');
    return this.#takeOn(path, anew ?? saveInPlace(path, base, records, saver));
  }

  /** null if the path is taken and may not be replaced. */
  saveAs(path: string, mayReplace: boolean): Saved | null {
    const { origin, records } = this.#state;
    const file = realPathOf(path);
    // A copy that goes back to where it came from must not wipe out what was saved there since.
    if (origin && file === realPathOf(origin) && mayReplace) return this.save(path);
    const { source } = this.#folder.spool;
    const write = (from: ContentSource): Saved | null =>
      saveAsNew(file, mayReplace, records, { user: this.#user, source: from });
    const progress = { hasBegun: false };
    let saved: Saved | null;
    try {
      saved = origin
        ? withProjectFile(origin, (database) => {
            progress.hasBegun = true;
            return write(this.#contentWith(database));
          })
        : write(source);
    } catch (error) {
      if (!origin || progress.hasBegun || !(error instanceof InputError)) throw error;
      // This is the way out when the old file is beyond reach, so it must not depend on that file.
      saved = write(source);
      if (saved?.notices.length) saved.notices.push(error.message);
    }
    return saved && this.#takeOn(path, saved);
  }

  close(keepsUnsavedWork: boolean): void {
    for (const open of this.#openRuns) open.abandon();
    if (keepsUnsavedWork && this.#isUnsaved()) {
      this.#prune();
      this.#folder.spool.flush();
      this.#mirror();
      this.#folder.leave();
    } else this.#folder.remove();
  }

  #takeOn(path: string, saved: Saved): Saved {
    const { records, movedKeys } = saved;
    this.#state = { name: projectNameOf(path), path, origin: path, readOnly: false, base: records, records };
    for (const open of this.#openRuns) open.scenarioKey = movedKeys.get(open.scenarioKey) ?? open.scenarioKey;
    this.#mirror();
    this.#prune();
    return saved;
  }

  #isUnsaved(): boolean {
    return !isSameWork(this.#state.base, this.#state.records);
  }

  #change(part: Partial<Records>): void {
    this.#state = { ...this.#state, records: { ...this.#state.records, ...part } };
    this.#mirror();
  }

  #mirror(): void {
    this.files.hold(this.#state.records.scenarios.flatMap(({ files }) => files));
    this.#isMirrored = this.#folder.mirror(this.#isUnsaved() ? this.#state : null);
  }

  #prune(): void {
    const { base, records } = this.#state;
    const savedIds = new Set(base.runs.map((run) => run.id));
    const unsaved = allContentOf({ ...records, runs: records.runs.filter((run) => !savedIds.has(run.id)) });
    const needed = new Set([...unsaved, ...this.files.hashes, ...[...this.#openRuns].flatMap((open) => open.hashes)]);
    this.#folder.spool.prune(needed, records.runs.toReversed().flatMap(contentOf));
  }

  #run(runId: string): RunRecord {
    const run = this.#state.records.runs.find(({ id }) => id === runId);
    if (!run) throw new InputError('That run is not in the project any more.');
    return run;
  }

  #contentWith(database: Connection): ContentSource {
    const inFile = contentIn(database);
    return (hash) => this.#folder.spool.source(hash) ?? inFile(hash);
  }

  #load<T>(run: RunRecord, decodeStrictly: (source: ContentSource) => T): T {
    const decode = (from: ContentSource): T =>
      unlessNewer(run.productVersion, 'This run cannot be shown', () => decodeStrictly(from));
    const { origin, name } = this.#state;
    const { source } = this.#folder.spool;
    if (!origin || contentOf(run).every((hash) => source(hash))) return explaining(name, 'read', () => decode(source));
    return withProjectFile(origin, (database, records) => {
      const anywhere = this.#contentWith(database);
      if (!contentOf(run).every(anywhere) && !records().runs.some(({ id }) => id === run.id))
        throw new InputError(`${origin}: does not hold that run any more: someone deleted it, or replaced the file.`);
      return decode(anywhere);
    });
  }
}
