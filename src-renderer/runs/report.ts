import type { Arguments } from '../../src-shared/api/methods.ts';
import type { RunInfo, ScenarioEntry } from '../../src-shared/api/project.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { StudyType } from '../../src-shared/scenario/studies.ts';
import { attempt, showDialog, tellNotices, toast } from '../dialogs/dialogs.ts';
import { scenarioName } from '../editing/labels.ts';
import { receive } from '../project/exchange.ts';
import { useProject } from '../project/project.ts';
import { examine } from '../project/sound-part.ts';
import { call } from '../service/client.ts';
import ReportDialog from './ReportDialog.vue';
import { useRuns } from './runs.ts';
import { isSameAudit, isSameStudy } from './signature.ts';

/** A scenario that the report can have. */
export interface Chapter {
  key: string;
  name: string;
  /** None where it has errors. */
  studies?: readonly { id: string; type: StudyType }[];
}

export type ReportChoices = Omit<Arguments<'exportReport'>, 'runs'> & {
  chapters: { key: string; studyIds: string[] }[];
};

function soundScenario({ key, draft, files }: ScenarioEntry): Scenario | undefined {
  const { problems, sound } = examine(draft, files);
  return problems.length > 0 || useProject().withBrokenJson?.key === key ? undefined : sound?.document;
}

/** The newest run that has these studies, or else all, if it was made from the scenario exactly as it is now. */
async function currentRun(entry: ScenarioEntry, studyIds?: readonly string[]): Promise<RunInfo | undefined> {
  const scenario = soundScenario(entry);
  const ids = studyIds ?? scenario?.studies.map(({ id }) => id) ?? [];
  const run = useRuns().all.findLast(
    ({ scenarioKey, studies }) =>
      scenarioKey === entry.key && ids.every((id) => studies.some((study) => study.id === id)),
  );
  if (!run || !scenario) return undefined;
  const { scenario: then } = await call('loadRun', { runId: run.id });
  const isCurrent =
    then.name === scenario.name && isSameAudit(then, scenario) && ids.every((id) => isSameStudy(then, scenario, id));
  return isCurrent ? run : undefined;
}

/** Of the pinned run, or else of scenarios as they are, each of which is run first if need be. */
export const exportReport = (): Promise<void> =>
  attempt('The report was not exported', async () => {
    const [{ active, scenarios }, runs] = [useProject(), useRuns()];
    const { pinned } = runs;
    if (!active) return;
    const choices = await showDialog<ReportChoices>(ReportDialog, {
      chapters: (pinned ? [active] : scenarios).map((entry): Chapter => ({
        key: entry.key,
        name: scenarioName(entry.draft),
        studies: (pinned ?? soundScenario(entry))?.studies,
      })),
      activeKey: active.key,
      runName: pinned && runs.nameOf(pinned),
      // So that a colleague gets the same report of the same run.
      runAuthor: (pinned ?? (await currentRun(active)))?.author,
    });
    if (!choices) return;
    const { chapters, ...details } = choices;
    const reported = [];
    for (const { key, studyIds } of chapters) {
      const entry = scenarios.find((other) => other.key === key)!;
      const run = pinned ?? (await currentRun(entry, studyIds)) ?? (await runs.run(studyIds, entry));
      if (!run) return;
      reported.push({ runId: run.id, studyIds });
    }
    await useProject().flush();
    toast('Writing the report…');
    const { delivery, notices } = await call('exportReport', { ...details, runs: reported });
    receive(delivery);
    if (delivery) await tellNotices('About the report', notices);
  });
