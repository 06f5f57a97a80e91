import { randomUUID } from 'node:crypto';
import type { HeldFile, RunInfo } from '../../src-shared/api/project.ts';
import type { MethodChoice } from '../../src-shared/results/accuracy.ts';
import type { ScenarioAudit, StudyResult } from '../../src-shared/results/types.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { InputError } from '../errors.ts';
import { VERSION } from '../installation.ts';
import { Damage } from './faults.ts';
import { checkRecords, NO_RECORDS, type ResultRecord, runInfoOf, type RunRecord } from './records.ts';
import { encodeResult, encodeRun, type Keep } from './run-codec.ts';

export interface RunInputs {
  scenarioKey: string;
  scenario: Scenario;
  /** Those that it names. */
  files?: HeldFile[];
  method: MethodChoice;
  tolerance?: number;
}

/** What a run needs of its project. */
interface Owner {
  author: string;
  keep: Keep;
  /** Called once: with the finished run, or with null if it was abandoned. */
  onEnd: (run: RunRecord | null) => void;
}

/** A run that is under way. Each result is spooled as it comes. */
export class OpenRun {
  /** A merge may move the run to our version of its scenario. */
  scenarioKey: string;
  /** Of the content that it has spooled. */
  readonly hashes: string[] = [];
  readonly #inputs: RunInputs;
  readonly #results: ResultRecord[] = [];
  #owner: Owner | null;
  #sizeBytes = 0;

  constructor(inputs: RunInputs, owner: Owner) {
    this.scenarioKey = inputs.scenarioKey;
    this.#inputs = inputs;
    this.#owner = owner;
  }

  add(result: StudyResult): void {
    this.#whileOpen((keep) => this.#results.push(encodeResult(result, keep)));
  }

  finish(audit: ScenarioAudit): RunInfo {
    const { scenario, files = [], method, tolerance = null } = this.#inputs;
    const run = this.#whileOpen((keep, author) => {
      const record: RunRecord = {
        ...encodeRun({ scenario, audit }, keep),
        id: randomUUID(),
        saveId: null,
        scenarioKey: this.scenarioKey,
        label: '',
        createdAt: new Date().toISOString(),
        author,
        productVersion: VERSION,
        method,
        tolerance,
        sizeBytes: this.#sizeBytes,
        results: this.#results,
        files,
      };
      checkRecords({ ...NO_RECORDS, runs: [record] });
      return record;
    });
    this.#end(run);
    return runInfoOf(run);
  }

  /** Harmless after `finish`, or a second time. */
  abandon(): void {
    this.#end(null);
  }

  #end(run: RunRecord | null): void {
    const owner = this.#owner;
    this.#owner = null;
    owner?.onEnd(run);
  }

  #whileOpen<T>(work: (keep: Keep, author: string) => T): T {
    const owner = this.#owner;
    if (!owner) throw new InputError('The run was not kept: it or its project has been closed.');
    const keep: Keep = (bytes) => {
      const hash = owner.keep(bytes);
      this.hashes.push(hash);
      this.#sizeBytes += bytes.length;
      return hash;
    };
    try {
      return work(keep, owner.author);
    } catch (cause) {
      throw cause instanceof Damage ? new Error(`The run was not kept: ${cause.message}.`, { cause }) : cause;
    }
  }
}
