import { expect, test } from 'vitest';
import { createPreviewQueue } from '../../src-renderer/runs/preview-queue.ts';

test('a hidden preview gives way to one that comes into sight, and is taken up again', async () => {
  const [jobs, left] = [[], new Set(['a', 'b', 'c'])];
  let shown = 'a';
  const stepOf = (key) => ({
    key,
    isGlance: false,
    suits: () => true,
    run: (jobId) =>
      new Promise((resolve, reject) => jobs.push({ key, jobId, resolve, reject })).then(() => void left.delete(key)),
  });
  const queue = createPreviewQueue({
    steps: () => ({ inSight: left.has(shown) ? [stepOf(shown)] : [], rest: () => [...left].map(stepOf) }),
    scenario: () => null,
    cancel: (id) => jobs.find(({ jobId }) => jobId === id).reject(),
    faultOf: () => undefined,
  });
  const finish = () => jobs.at(-1).resolve();
  const show = (key) => () => {
    shown = key;
    queue.reconsider();
  };

  // "b" starts hidden. It goes on beside the finished "a", stops for "c", and is not restarted when it is shown.
  for (const action of [show('a'), finish, show('a'), show('c'), finish, show('b'), finish]) {
    action();
    await new Promise(setImmediate);
  }
  expect(jobs.map(({ key }) => key)).toEqual(['a', 'b', 'c', 'b']);
  expect([left.size, queue.isBusy.value]).toEqual([0, false]);
});
