import { computed, type ComputedRef, onBeforeUnmount, type Ref, shallowRef, watch } from 'vue';
import { setSides, type Side } from '../../src-shared/cells/sides.ts';
import type { CellSettings } from '../../src-shared/results/types.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { useProject } from '../project/project.ts';
import { usePreview } from '../runs/preview.ts';
import { useRuns } from '../runs/runs.ts';
import type { Showing } from '../runs/shown.ts';
import { worldSignature } from '../runs/signature.ts';
import { call, cancelJob, isCancellation, messageOf } from '../service/client.ts';

/** The settings of one side of a surface: a pinned run's, or those that follow the edits. */
export function useCells(surfaceId: Ref<string>, wantedSide: Ref<Side>): ComputedRef<Showing<CellSettings>> {
  const [project, preview, runs] = [useProject(), usePreview(), useRuns()];

  /** The live preview has each surface's first side already. */
  function secondSideIn(scenario: Scenario | null | undefined): Side | undefined {
    const surface = scenario?.surfaces.find(({ id }) => id === surfaceId.value);
    return surface && setSides(surface)[1] === wantedSide.value ? wantedSide.value : undefined;
  }

  const second = shallowRef<{ key: string; scenario: Scenario; value?: CellSettings; fault?: string }>();
  const key = computed(() => `${project.opening} ${project.activeKey ?? ''} ${surfaceId.value}`);
  let jobId: string | undefined;
  function cancel(): void {
    if (jobId !== undefined) cancelJob(jobId);
  }
  onBeforeUnmount(cancel);
  watch(
    [() => project.scenario, () => secondSideIn(project.scenario), key],
    async ([scenario, side, ofKey]) => {
      cancel();
      const own = (jobId = crypto.randomUUID());
      if (!scenario || !side) return;
      try {
        const value = await call('previewCells', { jobId: own, draft: scenario, surfaceId: surfaceId.value, side });
        if (own === jobId) second.value = { key: ofKey, scenario, value };
      } catch (error) {
        if (own === jobId && !isCancellation(error)) second.value = { key: ofKey, scenario, fault: messageOf(error) };
      }
    },
    { immediate: true },
  );

  function source(): { scenario?: Scenario; value?: CellSettings; fault?: string } {
    const { pinned: run, pinnedScenario: scenario } = runs;
    if (run) {
      const cells = scenario && runs.cellsOf(run.id, scenario, surfaceId.value, secondSideIn(scenario));
      return { scenario, ...cells };
    }
    const first = preview.cells.get(surfaceId.value);
    if (!secondSideIn(project.scenario ?? first?.scenario)) return first ?? {};
    return second.value?.key === key.value ? second.value : {};
  }

  return computed(() => {
    const { scenario, value, fault } = source();
    if (!scenario || !value) return { fault, isLoading: !!runs.pinned || !!secondSideIn(project.scenario) };
    const isStale = !project.scenario || worldSignature(project.scenario) !== worldSignature(scenario);
    return { value: { value, scenario, run: runs.pinned, isStale } };
  });
}
