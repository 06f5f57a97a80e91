import { computed, type Ref, shallowRef, watch } from 'vue';
import { pinOf } from '../../src-shared/api/pins.ts';
import type { Draft } from '../../src-shared/api/project.ts';
import { quoted } from '../../src-shared/format.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';
import type { Problem } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { call } from '../service/client.ts';

const PAUSE_MS = 150;

export const missingFiles = (pinnedDraft: Draft): Problem[] =>
  fileReferences(pinnedDraft)
    .filter((reference) => pinOf(pinnedDraft, reference) === undefined)
    .map(({ path, name }) => ({ path, message: `is ${quoted(name)}, which is not in the project. Choose that file.` }));

/** The faults that only the service can find, as a frequency outside a file's range. They follow an edit shortly. */
export function useLoadedProblems(scenario: Ref<Scenario | null>, owner: () => string): Readonly<Ref<Problem[]>> {
  const found = shallowRef({ owner: '', problems: [] as Problem[] });
  watch(scenario, (draft, _, onCleanup) => {
    if (!draft) {
      found.value = { owner: '', problems: [] };
      return;
    }
    const check = async (): Promise<void> => {
      const problems = await call('checkFiles', { draft });
      const isNews = problems.length > 0 || found.value.problems.length > 0;
      if (scenario.value === draft && isNews) found.value = { owner: owner(), problems };
    };
    // If the check itself fails, so does the next preview or run, and that says why.
    const timer = setTimeout(() => void check().catch(() => undefined), PAUSE_MS);
    onCleanup(() => clearTimeout(timer));
  });
  return computed(() => (found.value.owner === owner() ? found.value.problems : []));
}
