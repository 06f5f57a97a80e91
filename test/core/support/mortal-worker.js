// The real worker, except that it dies on two marked requests.

import runTask from '../../../dist/worker.js';

export default function runOrDie(task) {
  if (task.role === 'lead' && task.request.scenario.name === 'leader dies') process.exit(3);
  if (task.role === 'help' && task.loop.input.field?.points.columns === 777) {
    // With a chunk claimed, which the leader would wait for.
    Atomics.add(task.loop.counters, 0, 1);
    process.exit(3);
  }
  return runTask(task);
}
