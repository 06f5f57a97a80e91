import { availableParallelism } from 'node:os';
import type { RequestKind } from '../../src-shared/worker-protocol.ts';
import { WorkerPool } from '../runs/pool.ts';
import { scenarioOf } from './drafts.ts';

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

/**
 * A long request's leader and helpers hold every thread of their pool until it ends. So kept runs have a pool of their
 * own, as has each kind of preview, and the system shares the cores between them.
 */
export class Workers {
  readonly previews: Record<Exclude<RequestKind, 'cellChannel'>, WorkerPool>;
  readonly #entryFile: string;
  #kept: WorkerPool | undefined;

  constructor(entryFile: string) {
    this.#entryFile = entryFile;
    this.previews = {
      study: new WorkerPool(entryFile),
      audit: new WorkerPool(entryFile, Math.ceil(availableParallelism() / 2)),
      cells: new WorkerPool(entryFile, 1),
    };
  }

  previewPool(kind: RequestKind): WorkerPool {
    return this.previews[kind === 'cellChannel' ? 'study' : kind];
  }

  get kept(): WorkerPool {
    return (this.#kept ??= new WorkerPool(this.#entryFile));
  }

  /** A fault here shows again, with its message, in the first real preview. */
  async warmUp(): Promise<void> {
    const scenario = scenarioOf(WARM_UP);
    await Promise.allSettled([
      this.previews.study.ask('study', { scenario, studyIndex: 0, method: 'auto' }),
      this.previews.audit.ask('audit', { scenario }),
      this.previews.cells.ask('cells', { scenario, surfaceId: 'panel' }),
    ]);
  }

  async close(): Promise<void> {
    await Promise.all([...Object.values(this.previews).map((pool) => pool.close()), this.#kept?.close()]);
  }
}
