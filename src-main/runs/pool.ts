import { availableParallelism } from 'node:os';
import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import {
  type Answers,
  type HelpTask,
  isRefusal,
  type LeaderMessage,
  type LeadTask,
  type RequestKind,
  type Requests,
} from '../../src-shared/worker-protocol.ts';
import { InputError } from '../errors.ts';
import { countSharedMemory } from './ballast.ts';

export interface Watch {
  signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/** Worker threads that answer requests. A request's leader asks for the idle ones as helpers. */
export class WorkerPool {
  readonly threads: number;
  readonly #workers: Piscina;

  constructor(entryFile: string, threads = availableParallelism()) {
    this.threads = threads;
    // A few start at once, while the main thread still loads. The rest start when a loop is long enough to want them.
    this.#workers = new Piscina({
      filename: entryFile,
      minThreads: Math.min(threads, 4),
      maxThreads: threads,
      idleTimeout: 60_000,
      // An idle worker then waits in its event loop, where its timer can collect the last task's garbage.
      atomics: 'disabled',
    });
    // The task that a dying worker was running reports it.
    this.#workers.on('error', () => undefined);
  }

  /** Rejects with the signal's reason as soon as it aborts; the threads stop at their next checkpoint. */
  async ask<K extends RequestKind>(
    kind: K,
    request: Requests[K],
    { signal, onProgress }: Watch = {},
  ): Promise<Answers[K]> {
    signal?.throwIfAborted();
    const stopFlag = new Int32Array(new SharedArrayBuffer(4));
    const { port1, port2 } = new MessageChannel();
    const { promise, resolve, reject } = Promise.withResolvers<Answers[K]>();
    const onAbort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', onAbort);

    port1.on('message', (message: LeaderMessage) => {
      if (Atomics.load(stopFlag, 0) !== 0) return;
      if (message.kind === 'progress') {
        onProgress?.(message.fraction);
        return;
      }
      const task: HelpTask = { role: 'help', loop: message.loop, stopFlag };
      for (let helper = 0; helper < message.helpers; helper++) this.#workers.run(task).catch(reject);
    });
    const task: LeadTask<K> = { role: 'lead', kind, request, threads: this.threads, port: port2, stopFlag };
    this.#workers.run(task, { transferList: [port2] }).then(resolve, reject);

    try {
      const answer = await promise;
      countSharedMemory(answer);
      return answer;
    } catch (error) {
      throw isRefusal(error) ? new InputError(error.message) : error;
    } finally {
      Atomics.store(stopFlag, 0, 1);
      signal?.removeEventListener('abort', onAbort);
      port1.close();
    }
  }

  close(): Promise<void> {
    return this.#workers.destroy();
  }
}
