import { dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import type { Failure, Reply } from '../../src-shared/api/bridge.ts';
import { safeFileName } from '../../src-shared/api/file-names.ts';
import { ARGUMENTS, type Arguments, type MethodName, type Results } from '../../src-shared/api/methods.ts';
import { PROJECT_EXTENSION } from '../../src-shared/api/project.ts';
import { describeError, InputError } from '../errors.ts';
import { checkFileSize } from '../import/read-file.ts';
import { draftOf, scenarioDocumentOf } from '../import/scenario-file.ts';
import { VERSION, WORKER_ENTRY } from '../installation.ts';
import { Workspace } from '../projects/workspace.ts';
import { userName } from '../user.ts';
import { nameOf } from '../runs/drafts.ts';
import { cellsFile, channelFile, csvFile, exportFile, scenarioFile, tableFile } from './exports.ts';
import type { ExportFile, Host } from './host.ts';
import { Cancelled } from './jobs.ts';
import { listFolder } from './list-folder.ts';
import { readPreferences, writePreferences } from './preferences.ts';
import { reportFile } from './report.ts';
import { Runner } from './runner.ts';

export interface ServiceOptions {
  dataFolder: string;
  /** Where dialogs start while the project has no file, and what a relative path is relative to. */
  startFolder: string;
  workerEntry?: string;
  /** Where nobody waits for a first preview, no worker need start before it is wanted. */
  startsCold?: boolean;
}

/** A method whose result is null need return nothing. */
type Outcome<T> = [T] extends [null] ? unknown : T;
type Handlers = { [M in MethodName]: (args: Arguments<M>) => Outcome<Results[M]> | Promise<Outcome<Results[M]>> };

const isMethod = (name: unknown): name is MethodName => typeof name === 'string' && Object.hasOwn(ARGUMENTS, name);

function failureOf(error: unknown): Failure {
  const kind = error instanceof Cancelled ? 'cancelled' : error instanceof InputError ? 'input' : 'fault';
  return { kind, message: describeError(error) };
}

/** All that the app does, behind `call`. A host only carries calls, replies and events. */
export class Service {
  readonly #host: Host;
  readonly #options: ServiceOptions;
  readonly #user = userName();
  readonly #workspace: Workspace;
  readonly #runner: Runner;
  #isPageListening = false;
  #pathToOpen: string | null = null;

  constructor(host: Host, options: ServiceOptions) {
    this.#host = host;
    this.#options = options;
    this.#workspace = new Workspace({ dataFolder: options.dataFolder, user: this.#user });
    this.#runner = new Runner(this.#workspace, options.workerEntry ?? WORKER_ENTRY, (event) => host.emit(event));
    if (!options.startsCold) void this.#runner.workers.warmUp();
  }

  /** Never rejects. Calls begin in the order of their arrival. */
  async call(method: unknown, args: unknown): Promise<Reply<unknown>> {
    try {
      if (!isMethod(method)) throw new InputError('The service has no such method.');
      const parsed = ARGUMENTS[method].safeParse(args);
      if (!parsed.success) throw new InputError(`The call to ${method} was refused:\n${z.prettifyError(parsed.error)}`);
      const handle = this.#handlers[method] as (args: unknown) => unknown;
      return { ok: true, value: (await handle(parsed.data)) ?? null };
    } catch (error) {
      return { ok: false, failure: failureOf(error) };
    }
  }

  get hasProject(): boolean {
    return this.#workspace.status() !== null;
  }

  /** A run under way counts, since closing would lose it. */
  get hasUnsavedWork(): boolean {
    return (this.#workspace.status()?.unsaved ?? false) || this.#runner.jobs.idOf('kept') !== null;
  }

  /** Whether a page has started, and so will hear an event. */
  get isPageListening(): boolean {
    return this.#isPageListening;
  }

  /** The renderer opens it, since there may be unsaved work to ask about. */
  requestOpen(path: string): void {
    if (this.#isPageListening) this.#host.emit({ kind: 'openRequested', path });
    else this.#pathToOpen = path;
  }

  /** The page has closed, reloaded or died. A kept run goes on, and lands in the project. */
  pageLeft(): void {
    this.#isPageListening = false;
    this.#runner.jobs.cancelAll('preview');
  }

  /** Synchronous, for a signal's handler. Unsaved work is kept, and offered at the next start. */
  shutDown(): void {
    this.#runner.reset();
    this.#workspace.shutDown();
  }

  async close(): Promise<void> {
    this.shutDown();
    await this.#runner.workers.close();
  }

  #folder(): string {
    const path = this.#workspace.status()?.path;
    return path ? dirname(path) : this.#options.startFolder;
  }

  #absolute = (path: string): string => resolve(this.#options.startFolder, path);
  #deliver = (file: ExportFile) => this.#host.deliver(file, this.#folder());

  /** Jobs end with their project, and go on if it stays. */
  #afterReplacing<T extends object>(outcome: T): T {
    if (!('lockedBy' in outcome)) this.#runner.reset();
    return outcome;
  }

  #closeProject(): void {
    this.#runner.reset();
    this.#workspace.closeProject();
  }

  readonly #handlers: Handlers = {
    start: () => {
      const start = {
        version: VERSION,
        user: this.#user,
        preferences: readPreferences(this.#options.dataFolder),
        recent: this.#workspace.recent(),
        recoveries: this.#workspace.recoveries(),
        project: this.#workspace.project(),
        runningJobId: this.#runner.jobs.idOf('kept'),
        pathToOpen: this.#pathToOpen,
      };
      this.#isPageListening = true;
      this.#pathToOpen = null;
      return start;
    },
    setPreferences: (preferences) => writePreferences(this.#options.dataFolder, preferences),
    quit: () => {
      this.#closeProject();
      this.#host.quit();
    },

    choosePath: ({ purpose, suggestedName }) => {
      if (!this.#host.choosePath) throw new InputError('Only the desktop app has a native file dialog.');
      const name = purpose === 'save' ? safeFileName(suggestedName, PROJECT_EXTENSION) : '';
      return this.#host.choosePath(purpose, join(this.#folder(), name));
    },
    listFolder: ({ path }) => listFolder(this.#absolute(path ?? this.#folder())),

    newProject: (args) => this.#afterReplacing(this.#workspace.newProject(args)),
    openProject: ({ path, mode }) =>
      this.#afterReplacing(this.#workspace.openProject({ path: this.#absolute(path), mode })),
    saveProject: ({ path, overwrite }) =>
      this.#workspace.saveProject({ path: path && this.#absolute(path), overwrite }),
    closeProject: () => this.#closeProject(),
    editProject: (args) => this.#workspace.editProject(args),
    recover: (args) => this.#afterReplacing(this.#workspace.recover(args)),
    discardRecovery: (args) => this.#workspace.discardRecovery(args),
    forgetRecent: (args) => this.#workspace.forgetRecent(args),
    readScenarios: ({ path }) => this.#workspace.readScenarios({ path: this.#absolute(path) }),
    readScenarioFile: ({ fileName, bytes }) => {
      const { text, assumedEncoding, bundled = [] } = scenarioDocumentOf(fileName, bytes);
      const files = [...bundled].map(([name, content]) => this.#workspace.attachFile(name, content));
      const notice =
        assumedEncoding &&
        `${fileName} does not say how it is encoded, and was read as ${assumedEncoding}. Check its names.`;
      return { draft: draftOf(text), files, notices: notice ? [notice] : [] };
    },
    attachFile: ({ fileName, bytes }) => {
      checkFileSize(fileName, bytes.length);
      return this.#workspace.attachFile(fileName.toWellFormed(), bytes);
    },
    readFile: (args) => this.#runner.loader.read(args),
    checkFiles: ({ draft }) => this.#runner.loader.check(draft),

    run: (args) =>
      this.#runner
        .run(args)
        .finally(() => this.#host.emit({ kind: 'runEnded', jobId: args.jobId, status: this.#workspace.status() })),
    previewStudy: (args) => this.#runner.previewStudy(args),
    previewAudit: (args) => this.#runner.previewAudit(args),
    previewCells: (args) => this.#runner.previewCells(args),
    cancel: ({ jobId }) => this.#runner.jobs.cancel(jobId),
    loadRun: (args) => this.#workspace.loadRun(args),
    loadResult: (args) => this.#workspace.loadResult(args),
    labelRun: (args) => this.#workspace.labelRun(args),
    deleteRun: (args) => this.#workspace.deleteRun(args),

    exportCsv: ({ result: which, style }) => {
      if ('previewJobId' in which) return this.#deliver(csvFile(this.#runner.previewed(which.previewJobId), style));
      const scenarioName = nameOf(this.#workspace.loadRun({ runId: which.runId }).scenario);
      return this.#deliver(csvFile({ scenarioName, result: this.#workspace.loadResult(which) }, style));
    },
    exportTable: (args) => this.#deliver(tableFile(args)),
    exportScenario: (args) => this.#deliver(scenarioFile(args, this.#runner.loader)),
    exportCells: async (args) => this.#deliver(cellsFile(args, await this.#runner.previewCells(args))),
    exportChannel: async (args) => this.#deliver(channelFile(args, await this.#runner.cellChannel(args))),
    exportReport: async (args) => {
      const { file, notices } = await reportFile(this.#workspace, this.#runner, args);
      return { delivery: await this.#deliver(file), notices };
    },
    exportBytes: ({ name, format, bytes }) => this.#deliver(exportFile(name, format, [bytes])),
  };
}
