import { availableParallelism } from 'node:os';
import type { RequestKind } from '../../src-shared/worker-protocol.ts';
import { WorkerPool } from '../runs/pool.ts';
import { scenarioOf } from '../runs/drafts.ts';

/** Large enough to call in the helpers and to have the kernel optimised; over in a few hundredths of a second. */
const WARM_UP = {
  version: 1,
  frequencyHz: 3e9,
  transmitters: [{ id: 'wave', type: 'planeWave', from: [1, 0.5, 0], fieldVPerM: 1 }],
  surfaces: [
    {
      id: 'panel',
      center: [0, 0, 0],
      normal: [1, 0, 0],
      columns: 40,
      rows: 40,
      pitchM: [0.05, 0.05],
      modes: [{ profile: { type: 'anomalous', toward: { azimuthDeg: 20 } } }],
    },
  ],
  studies: [
    { id: 'map', type: 'map', center: [10, 0, 0], uAxis: [1, 0, 0], vAxis: [0, 1, 0], sizeM: [8, 8], pixels: [64, 64] },
  ],
};

const CORES = availableParallelism();
const THREADS = { kept: CORES, study: CORES, audit: Math.ceil(CORES / 2), cells: 1 };
type PoolName = keyof typeof THREADS;

/**
 * A long request's leader and helpers hold every thread of their pool until it ends. So kept runs have a pool of their
 * own, as has each kind of preview, and the system shares the cores between them.
 */
export class Workers {
  readonly #entryFile: string;
  readonly #pools = new Map<PoolName, WorkerPool>();

  constructor(entryFile: string) {
    this.#entryFile = entryFile;
  }

  /** Each starts when it is first wanted. */
  poolFor(work: 'kept' | RequestKind): WorkerPool {
    const name = work === 'cellChannel' ? 'study' : work;
    const pool = this.#pools.get(name) ?? new WorkerPool(this.#entryFile, THREADS[name]);
    this.#pools.set(name, pool);
    return pool;
  }

  /** A fault here shows again, with its message, in the first real preview. */
  async warmUp(): Promise<void> {
    const scenario = scenarioOf(WARM_UP);
    await Promise.allSettled([
      this.poolFor('study').ask('study', { scenario, studyIndex: 0, method: 'auto' }),
      this.poolFor('audit').ask('audit', { scenario }),
      this.poolFor('cells').ask('cells', { scenario, surfaceId: 'panel' }),
    ]);
  }

  async close(): Promise<void> {
    await Promise.all([...this.#pools.values()].map((pool) => pool.close()));
  }
}
