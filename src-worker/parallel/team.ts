import { sum } from '../../src-shared/math/arrays.ts';
import type { LeaderMessage, SharedLoop } from '../../src-shared/worker-protocol.ts';
import { type Checkpoint, type Job, jobNamed } from './job.ts';
import { sharedInt32 } from './shared-memory.ts';

const NEXT = 0;
const FINISHED = 1;
const PROGRESS_INTERVAL_MS = 40;

type Steps<Weights> = { [Step in keyof Weights]: Team };

/** The threads of one request, as its leader sees them. */
export interface Team {
  threads: number;
  /** For long work that the leader does by itself. */
  checkpoint: Checkpoint;
  /** Returns when every chunk is finished. */
  forEachChunk<Input>(job: Job<Input>, input: Input, chunkCount: number): void;
  /** The same threads, for steps that each take this weight of the progress bar. */
  split<const Weights extends readonly number[]>(weights: Weights): Steps<Weights>;
}

export function checkpointOf(stopFlag: Int32Array): Checkpoint {
  return () => {
    if (Atomics.load(stopFlag, 0) !== 0) throw new Error('The run was stopped.');
  };
}

/** Claims and runs chunks until none is left. */
export function workOn({ jobName, input, chunkCount, counters }: SharedLoop, checkpoint: Checkpoint): void {
  const job = jobNamed(jobName);
  for (let chunk = Atomics.add(counters, NEXT, 1); chunk < chunkCount; chunk = Atomics.add(counters, NEXT, 1)) {
    checkpoint();
    job.run(input, chunk, checkpoint);
    Atomics.add(counters, FINISHED, 1);
    Atomics.notify(counters, FINISHED);
  }
}

/** The leader works too, and waits only for chunks already claimed. So it finishes even if no helper is ever free. */
export function leadTeam(threads: number, stopIfAsked: Checkpoint, tellPool: (message: LeaderMessage) => void): Team {
  let toldAtMs = Date.now();

  const forSpan = (start: number, span: number): Team => ({
    threads,
    checkpoint: stopIfAsked,

    forEachChunk(job, input, chunkCount) {
      const loop = { jobName: job.name, input, chunkCount, counters: sharedInt32(2) };
      const finished = (): number => Atomics.load(loop.counters, FINISHED);
      const checkpoint = (): void => {
        stopIfAsked();
        if (Date.now() - toldAtMs < PROGRESS_INTERVAL_MS) return;
        toldAtMs = Date.now();
        tellPool({ kind: 'progress', fraction: start + (span * finished()) / chunkCount });
      };
      const helpers = Math.min(threads, chunkCount) - 1;
      if (helpers > 0) tellPool({ kind: 'help', loop, helpers });
      workOn(loop, checkpoint);
      for (let seen = finished(); seen < chunkCount; seen = finished()) {
        Atomics.wait(loop.counters, FINISHED, seen, PROGRESS_INTERVAL_MS);
        checkpoint();
      }
    },

    split<const Weights extends readonly number[]>(weights: Weights) {
      const spanPerWeight = span / (sum(weights) || 1);
      let next = start;
      const steps = weights.map((weight) => {
        const step = forSpan(next, weight * spanPerWeight);
        next += weight * spanPerWeight;
        return step;
      });
      return steps as Steps<Weights>;
    },
  });
  return forSpan(0, 1);
}

/** For work that one thread does by itself, and of which it tells no progress. */
export function teamOfOne(checkpoint: Checkpoint): Team {
  const team: Team = {
    threads: 1,
    checkpoint,
    forEachChunk(job, input, chunkCount) {
      for (let chunk = 0; chunk < chunkCount; chunk++) {
        checkpoint();
        job.run(input, chunk, checkpoint);
      }
    },
    split: <const Weights extends readonly number[]>(weights: Weights) => weights.map(() => team) as Steps<Weights>,
  };
  return team;
}
