import { computed, type Ref, shallowRef, watch } from 'vue';
import type { Problem } from '../../src-shared/scenario/problem.ts';
import { samePath } from '../editing/edits.ts';
import { call } from '../service/client.ts';
import { inWhole, type Part, withoutFaultyStudies } from './sound-part.ts';

const PAUSE_MS = 150;

/** A study's unreadable file hides the faults of the others, so they are then checked without it. */
async function loadedProblemsOf(part: Part): Promise<Problem[]> {
  const problems = (await call('checkFiles', { draft: part.document })).map((problem) => inWhole(part, problem));
  const rest = withoutFaultyStudies(part, problems);
  if (rest === part) return problems;
  const more = await loadedProblemsOf(rest);
  return [...problems, ...more.filter(({ path }) => !problems.some((known) => samePath(known.path, path)))];
}

/** The faults that only the service can find, as a frequency outside a file's range. They follow an edit shortly. */
export function useLoadedProblems(sound: Ref<Part | null>, owner: () => string): Readonly<Ref<Problem[]>> {
  const found = shallowRef({ owner: '', problems: [] as Problem[] });
  watch(sound, (part, _, onCleanup) => {
    if (!part) {
      found.value = { owner: '', problems: [] };
      return;
    }
    const check = async (): Promise<void> => {
      const problems = await loadedProblemsOf(part);
      const isNews = problems.length > 0 || found.value.problems.length > 0;
      if (sound.value === part && isNews) found.value = { owner: owner(), problems };
    };
    // If the check itself fails, so does the next preview or run, and that says why.
    const timer = setTimeout(() => void check().catch(() => undefined), PAUSE_MS);
    onCleanup(() => clearTimeout(timer));
  });
  return computed(() => (found.value.owner === owner() ? found.value.problems : []));
}
