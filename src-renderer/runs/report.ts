import type { Arguments } from '../../src-shared/api/methods.ts';
import type { RunInfo } from '../../src-shared/api/project.ts';
import { attempt, showDialog, tellNotices, toast } from '../dialogs/dialogs.ts';
import { scenarioName } from '../editing/labels.ts';
import { receive } from '../project/exchange.ts';
import { useProject } from '../project/project.ts';
import { call } from '../service/client.ts';
import ReportDialog from './ReportDialog.vue';
import { useRuns } from './runs.ts';
import { isSameAudit, isSameStudy } from './signature.ts';

export type ReportChoices = Omit<Arguments<'exportReport'>, 'runs'> & { studyIds: string[] };

/** The newest run, if it has these studies and was made from the scenario exactly as it is now. */
async function currentRun(studyIds: readonly string[]): Promise<RunInfo | undefined> {
  const { scenario } = useProject();
  const run = useRuns().ofActive.findLast(({ studies }) =>
    studyIds.every((id) => studies.some((study) => study.id === id)),
  );
  if (!run) return undefined;
  const { scenario: then } = await call('loadRun', { runId: run.id });
  return then.name === scenario?.name &&
    isSameAudit(then, scenario) &&
    studyIds.every((id) => isSameStudy(then, scenario, id))
    ? run
    : undefined;
}

/** Of the pinned run, or else of the scenario as it is, which is run first if need be. */
export async function exportReport(): Promise<void> {
  const [project, runs] = [useProject(), useRuns()];
  const { pinned } = runs;
  const studies = pinned?.studies ?? project.scenario?.studies ?? [];
  const choices = await showDialog<ReportChoices>(ReportDialog, {
    studies,
    title: scenarioName(project.draft),
    runName: pinned && runs.nameOf(pinned),
  });
  if (!choices) return;
  await attempt('The report was not exported', async () => {
    await project.flush();
    const run = pinned ?? (await currentRun(choices.studyIds)) ?? (await runs.run(choices.studyIds));
    if (!run) return;
    toast('Writing the report…');
    const { studyIds, ...cover } = choices;
    const { delivery, notices } = await call('exportReport', { ...cover, runs: [{ runId: run.id, studyIds }] });
    receive(delivery);
    if (delivery) await tellNotices('About the report', notices);
  });
}
