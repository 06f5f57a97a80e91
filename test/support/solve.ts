// The worker's answers, computed on this thread. threads.ts has the same from real worker threads.

import { readFileSync } from 'node:fs';
import { installedFile } from '../../src-main/installation.ts';
import { loadKernel } from '../../src-worker/kernel/instance.ts';
import { teamOfOne } from '../../src-worker/parallel/team.ts';
import { answer } from '../../src-worker/requests.ts';
import { load } from './load.ts';
import { LINK } from './scenes.ts';

loadKernel(readFileSync(installedFile('dist/kernel.wasm')));

export const alone = teamOfOne(() => undefined);

/** Of the scenario's own studies, only the one that a sweep repeats is kept. */
export function solve(input, study, { method = 'reference', files = {} } = {}) {
  const studies = [...(input.studies ?? []).filter(({ id }) => id === study.study), study];
  return answer(alone, 'study', {
    scenario: load({ ...input, studies }, files),
    studyIndex: studies.length - 1,
    method,
  });
}

export const link = (input, files?) => solve(input, LINK, { files }).data.rows;
export const audit = (input, files?) => answer(alone, 'audit', { scenario: load(input, files) });
export const cells = (input, files?, side?) =>
  answer(alone, 'cells', { scenario: load(input, files), surfaceId: 'ris', side });
export const channel = (input, side?) =>
  answer(alone, 'cellChannel', { scenario: load(input), surfaceId: 'ris', side });
