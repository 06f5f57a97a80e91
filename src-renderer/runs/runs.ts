import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, shallowRef, watch } from 'vue';
import { pinned as withPins } from '../../src-shared/api/pins.ts';
import type { RunDetail, RunInfo } from '../../src-shared/api/project.ts';
import type { Side } from '../../src-shared/cells/sides.ts';
import { type MethodChoice, TOLERANCE } from '../../src-shared/results/accuracy.ts';
import type { CellSettings, StudyResult } from '../../src-shared/results/types.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { ask, attempt } from '../dialogs/dialogs.ts';
import { useProject } from '../project/project.ts';
import { call, cancelJob, messageOf, onEvent } from '../service/client.ts';
import { formatWhen } from '../ui/when.ts';

/** A megapixel map is 28 MB, so only the last few that were looked at stay in the page. */
const MAX_LOADED_RESULTS = 12;

interface Running {
  jobId: string;
  /** Infinity where it is not known. */
  startMs: number;
  fraction: number;
  step: string;
}

export type Loading<T> = { value?: T; fault?: string };

/** The runs that the project keeps, and the one that is under way. */
export const useRuns = defineStore('runs', () => {
  const project = useProject();
  const method = ref<MethodChoice>('auto');
  const tolerance = ref(TOLERANCE.usual);
  const running = shallowRef<Running | null>(null);
  /** A run to show whatever the scenario is now; null for the newest results. */
  const pinnedId = ref<string | null>(null);
  const loaded = new Map<string, Loading<unknown>>();

  const all = computed(() =>
    (project.status?.runs ?? []).filter((run) => project.scenarios.some(({ key }) => key === run.scenarioKey)),
  );
  const ofScenario = (key: string | undefined): RunInfo[] => all.value.filter((run) => run.scenarioKey === key);
  const ofActive = computed(() => ofScenario(project.activeKey));
  const pinned = computed(() => ofActive.value.find(({ id }) => id === pinnedId.value));

  watch(
    () => project.opening,
    () => loaded.clear(),
    { flush: 'sync' },
  );
  onEvent('progress', ({ jobId, fraction, step }) => {
    if (running.value?.jobId === jobId) running.value = { ...running.value, fraction, step };
  });

  /** For a run that an earlier page began, whose answer this one will not get. */
  function follow(jobId: string): void {
    running.value = { jobId, startMs: Infinity, fraction: 0, step: '' };
    onEvent('runEnded', (ended) => {
      if (ended.jobId !== jobId) return;
      running.value = null;
      if (ended.status && project.status) project.status = ended.status;
    });
  }

  const nameOf = (run: RunInfo): string => run.label || formatWhen(run.createdAt);

  /** It is stored with the run, so that deleting one renames no other. */
  function nextLabel(scenarioKey: string): string {
    const numbers = ofScenario(scenarioKey).map(({ label }) => Number(/^Run (\d{1,9})$/.exec(label)?.[1] ?? 0));
    return `Run ${Math.max(numbers.length, ...numbers) + 1}`;
  }

  /** Starts the load where need be. The answer is reactive. */
  function loading<T>(key: string, load: () => Promise<T>): Loading<T> {
    let entry = loaded.get(key) as Loading<T> | undefined;
    if (!entry) {
      const fresh = (entry = shallowReactive<Loading<T>>({}));
      load().then(
        (value) => (fresh.value = value),
        (error: unknown) => (fresh.fault = messageOf(error)),
      );
    }
    loaded.delete(key);
    loaded.set(key, entry);
    const results = [...loaded.keys()].filter((other) => other.includes('/'));
    for (const old of results.slice(0, -MAX_LOADED_RESULTS)) loaded.delete(old);
    return entry;
  }

  const detailOf = (runId: string): Loading<RunDetail> => loading(runId, () => call('loadRun', { runId }));
  const pinnedScenario = computed(() => pinned.value && detailOf(pinned.value.id).value?.scenario);
  const resultOf = (runId: string, studyId: string): Loading<StudyResult> =>
    loading(`${runId}/${studyId}`, () => call('loadResult', { runId, studyId }));

  const cellsOf = (runId: string, scenario: Scenario, surfaceId: string, side?: Side): Loading<CellSettings> =>
    loading(`${runId}/cells/${side ?? ''}/${surfaceId}`, () =>
      call('previewCells', { jobId: crypto.randomUUID(), draft: scenario, surfaceId, side }),
    );

  async function run(studyIds?: string[], entry = project.active): Promise<RunInfo | undefined> {
    const { opening } = project;
    if (running.value || !entry) return undefined;
    const jobId = crypto.randomUUID();
    running.value = { jobId, startMs: performance.now(), fraction: 0, step: 'starting' };
    return attempt('The run failed', async () => {
      try {
        await project.flush();
        const answer = await call('run', {
          jobId,
          draft: withPins(entry.draft, entry.files),
          scenarioKey: entry.key,
          label: nextLabel(entry.key),
          method: method.value,
          tolerance: tolerance.value,
          ...(studyIds && { studyIds }),
        });
        if (opening !== project.opening) return undefined;
        [project.status, pinnedId.value] = [answer.status, null];
        return answer.run;
      } finally {
        running.value = null;
      }
    });
  }

  function cancel(): void {
    if (running.value) cancelJob(running.value.jobId);
  }

  async function relabel(runId: string, label: string): Promise<void> {
    await attempt('The run was not renamed', async () => (project.status = await call('labelRun', { runId, label })));
  }

  async function remove(doomed: RunInfo): Promise<void> {
    const choice = await ask(
      `Delete “${nameOf(doomed)}”?`,
      'Its results are removed from the project. Undo cannot bring a run back.',
      { remove: 'Delete' },
    );
    if (choice)
      await attempt(
        'The run was not deleted',
        async () => (project.status = await call('deleteRun', { runId: doomed.id })),
      );
  }

  return {
    method,
    tolerance,
    running,
    pinnedId,
    pinned,
    pinnedScenario,
    all,
    ofActive,
    nameOf,
    detailOf,
    resultOf,
    cellsOf,
    run,
    follow,
    cancel,
    relabel,
    remove,
  };
});
