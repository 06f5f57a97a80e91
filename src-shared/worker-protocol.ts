// What the pool in src-main and the entry of src-worker say to each other. A request's scenario has its files loaded.

import type { Side } from './cells/sides.ts';
import type { MethodChoice } from './results/accuracy.ts';
import type { CellChannel, CellSettings, ScenarioAudit, StudyResult } from './results/types.ts';
import type { Scenario } from './scenario/schema.ts';

export interface Requests {
  audit: { scenario: Scenario };
  /** Without a side: the front, unless all modes pass through. */
  cells: { scenario: Scenario; surfaceId: string; side?: Side };
  cellChannel: Requests['cells'] & { transmitterId?: string };
  study: { scenario: Scenario; studyIndex: number; method: MethodChoice; tolerance?: number };
}

export interface Answers {
  audit: ScenarioAudit;
  cells: CellSettings;
  cellChannel: CellChannel;
  study: StudyResult;
}

export type RequestKind = keyof Requests;

/** A loop whose chunks any number of threads claim from a shared counter. */
export interface SharedLoop {
  jobName: string;
  input: unknown;
  chunkCount: number;
  /** The next chunk to claim, and how many are finished. */
  counters: Int32Array;
}

export type LeaderMessage =
  { kind: 'progress'; fraction: number } | { kind: 'help'; loop: SharedLoop; helpers: number };

/** One thread leads a request. It asks the pool for helpers whenever it comes to a long loop. */
export interface LeadTask<K extends RequestKind = RequestKind> {
  role: 'lead';
  kind: K;
  request: Requests[K];
  threads: number;
  port: { postMessage(message: LeaderMessage): void; close(): void };
  /** Shared. Once it is not 0, every thread stops. */
  stopFlag: Int32Array;
}

export interface HelpTask {
  role: 'help';
  loop: SharedLoop;
  stopFlag: Int32Array;
}

export type WorkerTask = LeadTask | HelpTask;

const REFUSED = 'refused';

/** For input that only a worker can find too large. An error's class does not cross threads, but its cause does. */
export const refusal = (message: string): Error => new Error(message, { cause: REFUSED });
export const isRefusal = (error: unknown): error is Error => error instanceof Error && error.cause === REFUSED;
