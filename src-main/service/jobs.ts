import type { ServiceEvent } from '../../src-shared/api/bridge.ts';
import { InputError } from '../errors.ts';

const PROGRESS_INTERVAL_MS = 50;

export class Cancelled extends Error {}

export type JobKind = 'kept' | 'preview';

export interface Job {
  signal: AbortSignal;
  onProgress: (fraction: number, step: string) => void;
}

/** The calls that are under way, by the ids that their callers chose. */
export class Jobs {
  readonly #emit: (event: ServiceEvent) => void;
  readonly #running = new Map<string, { kind: JobKind; controller: AbortController }>();

  constructor(emit: (event: ServiceEvent) => void) {
    this.#emit = emit;
  }

  async run<T>(jobId: string, kind: JobKind, work: (job: Job) => Promise<T>): Promise<T> {
    if (this.#running.has(jobId)) throw new InputError('A job with this id is already running.');
    const controller = new AbortController();
    this.#running.set(jobId, { kind, controller });
    let told = { atMs: -Infinity, step: '' };
    const onProgress = (fraction: number, step: string): void => {
      const atMs = performance.now();
      if (controller.signal.aborted || (step === told.step && atMs - told.atMs < PROGRESS_INTERVAL_MS)) return;
      told = { atMs, step };
      this.#emit({ kind: 'progress', jobId, fraction, step });
    };
    try {
      return await work({ signal: controller.signal, onProgress });
    } finally {
      // A job that fails may still have a study on the workers.
      this.cancel(jobId);
      this.#running.delete(jobId);
    }
  }

  /** A job that has already ended is no fault: the two may cross. */
  cancel(jobId: string): void {
    this.#running.get(jobId)?.controller.abort(new Cancelled('The run was cancelled.'));
  }

  cancelAll(only?: JobKind): void {
    for (const [jobId, { kind }] of this.#running) if (kind === (only ?? kind)) this.cancel(jobId);
  }

  idOf(wanted: JobKind): string | null {
    return [...this.#running].find(([, { kind }]) => kind === wanted)?.[0] ?? null;
  }
}
