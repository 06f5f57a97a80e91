import type { ServiceEvent } from '../../src-shared/api/bridge.ts';
import type { Arguments, Results } from '../../src-shared/api/methods.ts';
import { at } from '../../src-shared/math/arrays.ts';
import type { CellChannel, StudyResult } from '../../src-shared/results/types.ts';
import type { Answers, RequestKind, Requests } from '../../src-shared/worker-protocol.ts';
import { describeError, errorCode, InputError } from '../errors.ts';
import type { Workspace } from '../projects/workspace.ts';
import { notedAudit, notedResult, runScenario } from '../runs/run-scenario.ts';
import { arrayBytes } from './buffers.ts';
import { checkCellsRequest, checkChannelRequest } from '../runs/cell-requests.ts';
import { nameOf, studyPlaces } from '../runs/drafts.ts';
import { Jobs } from './jobs.ts';
import { Loader } from './loader.ts';
import { Workers } from './workers.ts';

const MAX_PREVIEWS = 64;
const MAX_PREVIEW_BYTES = 256 * 2 ** 20;

export interface NamedResult {
  scenarioName: string;
  result: StudyResult;
}

/** The pool tells of a thread's death in Node's words, or in its own. */
function explainDeath(error: unknown): never {
  const hasDied =
    errorCode(error)?.startsWith('ERR_WORKER_') ?? (error instanceof Error && /^worker exited/i.test(error.message));
  if (!hasDied) throw error;
  throw new Error(
    `A worker thread died (${describeError(error)}), so this run has no result. Your project is unharmed. Run it again, with fewer cells or points if memory is short.`,
    { cause: error },
  );
}

/** Kept runs and previews. */
export class Runner {
  readonly jobs: Jobs;
  readonly workers: Workers;
  readonly loader: Loader;
  readonly #workspace: Workspace;
  readonly #previews = new Map<string, NamedResult & { bytes: number }>();

  constructor(workspace: Workspace, workerEntry: string, emit: (event: ServiceEvent) => void) {
    this.#workspace = workspace;
    this.jobs = new Jobs(emit);
    this.loader = new Loader((hash) => workspace.fileBytes(hash));
    this.workers = new Workers(workerEntry);
  }

  run({ jobId, draft, scenarioKey, label, studyIds, method, tolerance }: Arguments<'run'>): Promise<Results['run']> {
    const { scenario, notes, stored } = this.loader.load(draft);
    const studyIndices = studyPlaces(studyIds, scenario.studies, nameOf(draft));
    return this.jobs.run(jobId, 'kept', async ({ signal, onProgress }) => {
      const pending = this.#workspace.beginRun({ ...stored, scenarioKey, method, tolerance });
      // Within the abort itself, since the project may close right after it.
      const abandon = (): void => pending.abandon();
      signal.addEventListener('abort', abandon);
      const onResult = (result: StudyResult): void => {
        if (!signal.aborted) pending.add(result);
      };
      const order = { scenario, notes, studyIndices, method, tolerance, signal, onProgress, onResult };
      const audit = await runScenario(this.workers.poolFor('kept'), order).catch(explainDeath);
      signal.throwIfAborted();
      const run = pending.finish(audit);
      signal.removeEventListener('abort', abandon);
      const status = label ? this.#workspace.labelRun({ runId: run.id, label }) : this.#workspace.status()!;
      return { run: { ...run, label: label ?? '' }, status };
    });
  }

  #preview<K extends RequestKind>(jobId: string, kind: K, request: Requests[K], step: string): Promise<Answers[K]> {
    return this.jobs.run(jobId, 'preview', ({ signal, onProgress }) =>
      this.workers
        .poolFor(kind)
        .ask(kind, request, { signal, onProgress: (fraction) => onProgress(fraction, step) })
        .catch(explainDeath),
    );
  }

  async previewStudy({ jobId, draft, studyId, tolerance }: Arguments<'previewStudy'>): Promise<StudyResult> {
    const { scenario, notes } = this.loader.load(draft);
    const studyIndex = at(studyPlaces([studyId], scenario.studies, nameOf(draft)), 0);
    const solved = await this.#preview(jobId, 'study', { scenario, studyIndex, method: 'auto', tolerance }, studyId);
    const result = notedResult(solved, studyIndex, notes);

    // The page shows only the newest of a study, and those that it replaced must not crowd out the others.
    for (const [id, held] of this.#previews) if (held.result.study.id === studyId) this.#previews.delete(id);
    this.#previews.set(jobId, { scenarioName: nameOf(draft), result, bytes: arrayBytes(result.data) });
    let heldBytes = 0;
    for (const [age, [id, { bytes }]] of [...this.#previews].reverse().entries()) {
      heldBytes += bytes;
      if (age >= MAX_PREVIEWS || (age > 0 && heldBytes > MAX_PREVIEW_BYTES)) this.#previews.delete(id);
    }
    return result;
  }

  async previewAudit({ jobId, draft }: Arguments<'previewAudit'>): Promise<Results['previewAudit']> {
    const { scenario, notes } = this.loader.load(draft);
    return notedAudit(await this.#preview(jobId, 'audit', { scenario }, 'power audit'), notes);
  }

  previewCells({ jobId, draft, surfaceId, side }: Arguments<'previewCells'>): Promise<Results['previewCells']> {
    const request = { scenario: this.loader.load(draft).scenario, surfaceId, side };
    checkCellsRequest(request, nameOf(draft));
    return this.#preview(jobId, 'cells', request, surfaceId);
  }

  cellChannel({ jobId, draft, surfaceId, side, transmitterId }: Arguments<'exportChannel'>): Promise<CellChannel> {
    const request = { scenario: this.loader.load(draft).scenario, surfaceId, side, transmitterId };
    checkChannelRequest(request, nameOf(draft));
    return this.#preview(jobId, 'cellChannel', request, surfaceId);
  }

  previewed(jobId: string): NamedResult {
    const preview = this.#previews.get(jobId);
    if (!preview) throw new InputError('This preview is no longer held. Run the study, and export that result.');
    return preview;
  }

  /** For when the project closes. */
  reset(): void {
    this.jobs.cancelAll();
    this.#previews.clear();
    this.loader.clear();
  }
}
