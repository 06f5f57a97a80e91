import { readFileSync } from 'node:fs';
import type { WorkerTask } from '../src-shared/worker-protocol.ts';
import { loadKernel } from './kernel/instance.ts';
import { checkpointOf, leadTeam, workOn } from './parallel/team.ts';
import { answer } from './requests.ts';

loadKernel(readFileSync(new URL('kernel.wasm', import.meta.url)));

export default function runTask(task: WorkerTask): unknown {
  const checkpoint = checkpointOf(task.stopFlag);
  if (task.role === 'help') {
    workOn(task.loop, checkpoint);
    return undefined;
  }
  try {
    const team = leadTeam(task.threads, checkpoint, (message) => task.port.postMessage(message));
    return answer(team, task.kind, task.request);
  } finally {
    task.port.close();
  }
}
