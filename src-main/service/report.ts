import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Arguments } from '../../src-shared/api/methods.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { InputError } from '../errors.ts';
import type { ReportRun } from '../export/report-input.ts';
import { runNameOf } from '../projects/names.ts';
import type { Workspace } from '../projects/workspace.ts';
import { cellPatterns } from '../runs/cell-patterns.ts';
import { nameOf, studyPlaces } from '../runs/drafts.ts';
import { exportFile } from './exports.ts';
import type { ExportFile } from './host.ts';
import type { Loader } from './loader.ts';
import type { Runner } from './runner.ts';

interface Chapter {
  runId: string;
  /** In the run's order. */
  studyIds: string[];
  run: ReportRun;
}

function chapterOf(workspace: Workspace, loader: Loader, { runId, studyIds }: Omit<Chapter, 'run'>): Chapter {
  const project = workspace.project();
  const info = project?.runs.find(({ id }) => id === runId);
  if (!project || !info) throw new InputError('This run is no longer in the project.');
  const { createdAt, productVersion, method, tolerance, studies } = info;
  const notes = project.scenarios.find(({ key }) => key === info.scenarioKey)?.notes ?? '';
  const { scenario: pinnedScenario, audit } = workspace.loadRun({ runId });
  const { scenario } = loader.load(pinnedScenario);
  return {
    runId,
    studyIds: studyPlaces(studyIds, studies, 'The run').map((place) => at(studies, place).id),
    run: { runName: runNameOf(info), createdAt, productVersion, method, tolerance, notes, scenario, audit },
  };
}

/** Of stored runs, with a chapter for each. */
export async function reportFile(
  workspace: Workspace,
  { loader, workers }: Runner,
  { runs, ...cover }: Arguments<'exportReport'>,
): Promise<{ file: ExportFile; notices: string[] }> {
  const chapters = runs.map((wanted) => chapterOf(workspace, loader, wanted));
  const first = at(chapters, 0).run;
  const { startReport } = await import('../export/report/writer.ts');
  const writer = await startReport({ ...cover, ...first });
  for (const { runId, studyIds, run } of chapters) {
    if (run !== first) writer.nextRun(run);
    for (const studyId of studyIds) {
      writer.add(workspace.loadResult({ runId, studyId }));
      await nextTurn();
    }
    for await (const { surfaceId, settings } of cellPatterns(workers.poolFor('audit'), run.scenario))
      writer.addCells(surfaceId, settings);
  }
  const { bytes, notices } = await writer.finish();
  return { file: exportFile(cover.title || nameOf(first.scenario), 'pdf', [bytes]), notices };
}
