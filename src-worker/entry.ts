import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { WorkerTask } from '../src-shared/worker-protocol.ts';
import { loadKernel } from './kernel/instance.ts';
import { setGarbageCollector } from './parallel/shared-memory.ts';
import { repack } from './parallel/repack.ts';
import { checkpointOf, leadTeam, workOn } from './parallel/team.ts';
import { answer } from './requests.ts';

loadKernel(readFileSync(new URL('kernel.wasm', import.meta.url)));

const COLLECT_AFTER_MS = 300;

let collector: (() => void) | undefined;
let collection: NodeJS.Timeout | undefined;

function collectGarbage(): void {
  if (!collector) {
    setFlagsFromString('--expose-gc');
    collector = runInNewContext('globalThis.gc') as typeof collector;
  }
  collector?.();
}
setGarbageCollector(collectGarbage);

/** Shared memory is freed only when every thread that saw it has collected it, which an idle one would never do. */
function collectSoon(): void {
  collection ??= setTimeout(() => {
    collection = undefined;
    collectGarbage();
  }, COLLECT_AFTER_MS).unref();
}

export default function runTask(task: WorkerTask): unknown {
  collectSoon();
  const checkpoint = checkpointOf(task.stopFlag);
  if (task.role === 'help') {
    workOn(repack(task.loop), checkpoint);
    return undefined;
  }
  try {
    const team = leadTeam(task.threads, checkpoint, (message) => task.port.postMessage(message));
    return answer(team, task.kind, repack(task.request));
  } finally {
    task.port.close();
  }
}
