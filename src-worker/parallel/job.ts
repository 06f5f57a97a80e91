/** Throws once the run has been stopped. Work that can take longer than a blink calls it as it goes. */
export type Checkpoint = () => void;

/**
 * The body of a loop that threads share. Its input is cloned to each thread, so it writes its results into shared
 * arrays. What a chunk writes may not depend on which thread runs it, or when.
 */
export interface Job<Input> {
  name: string;
  run(input: Input, chunk: number, checkpoint: Checkpoint): void;
}

const jobs = new Map<string, Job<unknown>>();

/** Call at the top of a module, so that every thread knows the job by its name. */
export function defineJob<Input>(name: string, run: Job<Input>['run']): Job<Input> {
  if (jobs.has(name)) throw new Error(`Two jobs are named ${name}.`);
  const job = { name, run };
  jobs.set(name, job);
  return job;
}

export function jobNamed(name: string): Job<unknown> {
  const job = jobs.get(name);
  if (!job) throw new Error(`No job is named ${name}.`);
  return job;
}

/** The items `first` to `end` that make up a chunk. */
export function chunkBounds(chunk: number, chunkSize: number, itemCount: number): [first: number, end: number] {
  return [chunk * chunkSize, Math.min(itemCount, (chunk + 1) * chunkSize)];
}
