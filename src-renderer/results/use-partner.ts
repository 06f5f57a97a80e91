import { computed, type Ref, ref } from 'vue';
import type { StudyResult } from '../../src-shared/results/types.ts';
import { scenarioName } from '../editing/labels.ts';
import { useProject } from '../project/project.ts';
import { useRuns } from '../runs/runs.ts';
import type { Shown } from '../runs/shown.ts';
import { remembered } from './view.ts';

/** The kept result that a study is compared with, and those that it could be. */
export function usePartner(studyId: string, shown: Readonly<Ref<Shown<StudyResult> | undefined>>) {
  const [project, runs] = [useProject(), useRuns()];
  /** Every kept result of this type: this scenario's and this study's first, and the newest first. */
  const candidates = computed(() =>
    runs.all
      .toReversed()
      .flatMap((run) =>
        run.studies
          .filter(
            ({ id, type }) => type === shown.value?.value.type && (run.id !== shown.value.run?.id || id !== studyId),
          )
          .map(({ id }) => ({ run, id })),
      )
      .map(({ run, id }) => {
        const owner =
          run.scenarioKey === project.activeKey
            ? undefined
            : project.scenarios.find(({ key }) => key === run.scenarioKey);
        const name = [owner && scenarioName(owner.draft), runs.nameOf(run), id !== studyId && id]
          .filter(Boolean)
          .join(', ');
        const isNewest =
          id === studyId && runs.all.findLast(({ scenarioKey }) => scenarioKey === run.scenarioKey) === run;
        const ownerName = owner && (isNewest ? scenarioName(owner.draft) : name);
        return { key: `${run.id}/${id}`, run, id, name, ownerName, rank: (owner ? 1 : 0) + (id === studyId ? 0 : 2) };
      })
      .sort((a, b) => a.rank - b.rank),
  );
  const partnerKey = remembered(`partner ${project.activeKey ?? ''} ${studyId}`, () => ref(''));
  const partner = computed(() => candidates.value.find(({ key }) => key === partnerKey.value));

  return { candidates, partnerKey, partner };
}
