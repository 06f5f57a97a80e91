import { randomUUID } from 'node:crypto';
import { onTestFinished, vi } from 'vitest';
import { WORKER_ENTRY } from '../../src-main/installation.ts';
import { Service } from '../../src-main/service/service.ts';
import { endless, entryOf, newFolders, plate, valueOf } from './fixtures.ts';

export function startService({ folders = newFolders(), workerEntry = WORKER_ENTRY } = {}) {
  const [events, files] = [[], []];
  const host = {
    emit: (event) => events.push(event),
    deliver: async ({ name, pieces }) => (files.push({ name, bytes: Buffer.concat([...pieces]) }), { savedTo: name }),
    quit() {},
  };
  const service = new Service(host, {
    dataFolder: folders.dataFolder,
    startFolder: folders.workFolder,
    workerEntry,
    startsCold: true,
  });
  onTestFinished(() => service.close());
  const call = (method, args = {}) => service.call(method, args).then(valueOf);
  const entry = entryOf(plate(), 'Notes for the reader');
  const order = (draft, more = {}) => ({ jobId: randomUUID(), draft, scenarioKey: entry.key, method: 'auto', ...more });
  /** Gives the job once its workers are busy with the map. */
  const startEndlessRun = async () => {
    const args = order(endless(), { method: 'reference' });
    const reply = service.call('run', args);
    const atMap = () => events.filter(({ jobId, step }) => jobId === args.jobId && step === 'map');
    await vi.waitUntil(() => atMap().length > 1, { timeout: 60_000 });
    return { jobId: args.jobId, reply };
  };
  void call('newProject', { scenarios: [entry] });
  return { ...folders, service, call, events, files, order, startEndlessRun };
}
