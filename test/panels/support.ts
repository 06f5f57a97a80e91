import { existsSync, readFileSync } from 'node:fs';
import { loadFiles } from '../../src-main/import/load-files.ts';
import { installedFile } from '../../src-main/installation.ts';
import { formatProblem } from '../../src-shared/scenario/problem.ts';
import { leadTeam } from '../../src-worker/parallel/team.ts';
import { answer } from '../../src-worker/requests.ts';
import { checked } from '../core/support/solve.ts';

const alone = leadTeam(
  1,
  () => undefined,
  () => undefined,
);

/** `files` has the text of each file that the scenario names. */
export function load(input, files = {}) {
  const loading = loadFiles(checked(input), (name) => files[name] && Buffer.from(files[name]));
  if (!loading.ok) throw new Error(loading.problems.map(formatProblem).join('\n'));
  return loading.scenario;
}

/** On this thread, by the reference method. */
export const solve = (input, study, files?) =>
  answer(alone, 'study', { scenario: load({ ...input, studies: [study] }, files), studyIndex: 0, method: 'reference' });
export const link = (input, files?) => solve(input, { id: 'link', type: 'link' }, files).data.rows;
export const audit = (input, files?) => answer(alone, 'audit', { scenario: load(input, files) });
export const cells = (input, files?, side?) =>
  answer(alone, 'cells', { scenario: load(input, files), surfaceId: 'ris', side });
export const channel = (input, side?) =>
  answer(alone, 'cellChannel', { scenario: load(input), surfaceId: 'ris', side });

export const optimised = (maximize, suppress = [], more = {}) => ({
  profile: { type: 'optimize', maximize, suppress },
  ...more,
});

/** Other people's files lie beside the checkout, if at all. */
export const hasShared = (path) => existsSync(installedFile(`../shared/${path}`));
export const sharedText = (path) => readFileSync(installedFile(`../shared/${path}`), 'latin1');
