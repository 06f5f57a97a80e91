import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch, watchEffect } from 'vue';
import { pinned } from '../../src-shared/api/pins.ts';
import type { Draft, Project, ProjectStatus, ScenarioEntry } from '../../src-shared/api/project.ts';
import type { BandHz } from '../../src-shared/cells/states.ts';
import { wavelengthOf } from '../../src-shared/scenario/draft-parts.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';
import { type KeyPath, type Problem, valueAt } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { attempt } from '../dialogs/dialogs.ts';
import { samePath, setValue } from '../editing/edits.ts';
import { call } from '../service/client.ts';

import { withCarriedPanels } from '../site/carrying.ts';
import { followPointers, followTypedPointers } from '../sweep/follow.ts';
import { useLoadedProblems } from './file-problems.ts';
import { createHistory } from './history.ts';
import { ageReadings, forgetReadings } from './readings.ts';
import { examine, problemsInTheWay, withoutFaultyStudies } from './sound-part.ts';
import { statesBandOf } from './states-band.ts';
import { type MovedKeys, withUnsentEdits } from './unsent-edits.ts';

/** All that undo brings back. */
interface Editing {
  scenarios: readonly ScenarioEntry[];
  activeKey: string | undefined;
  /** An item of the active scenario, such as ['surfaces', 0], or [] for the scenario itself. */
  selection: KeyPath;
  /** By scenario: text in the JSON view that cannot be read yet. */
  brokenJson: Readonly<Partial<Record<string, { text: string; problem: Problem }>>>;
}

const NO_DRAFT: Draft = {};
const NOTHING: Editing = { scenarios: [], activeKey: undefined, selection: [], brokenJson: {} };

/** The open project. Edits happen here, and the service follows, so that it can save them or recover them. */
export const useProject = defineStore('project', () => {
  const status = shallowRef<ProjectStatus | null>(null);
  const editing = shallowRef(NOTHING);
  const history = createHistory<Editing>();
  /** Counts the projects that have been opened, so that what was computed for one is never shown for the next. */
  const opening = ref(0);
  /** What a new project began with. An example that was only looked at is no work to ask about. */
  const template = shallowRef<readonly ScenarioEntry[]>();

  const scenarios = computed(() => editing.value.scenarios);
  const activeKey = computed(() => editing.value.activeKey);
  const active = computed(() => scenarios.value.find(({ key }) => key === activeKey.value));
  const draft = computed(() => active.value?.draft ?? NO_DRAFT);
  const selection = computed(() =>
    valueAt(draft.value, editing.value.selection) === undefined ? [] : editing.value.selection,
  );
  const brokenJson = computed(() => editing.value.brokenJson[activeKey.value ?? '']);
  const withBrokenJson = computed(() => scenarios.value.find(({ key }) => editing.value.brokenJson[key]));

  const files = computed(() => active.value?.files);
  const references = computed(() => fileReferences(draft.value));
  const pinnedDraft = computed(() => pinned(draft.value, files.value));
  const examined = computed(() => examine(draft.value, files.value));
  const draftProblems = computed((): Problem[] => [
    ...(brokenJson.value ? [brokenJson.value.problem] : []),
    ...(active.value ? examined.value.problems : []),
  ]);
  const sound = computed(() => (brokenJson.value ? null : examined.value.sound));
  const loadedProblems = useLoadedProblems(sound, () => `${opening.value} ${activeKey.value ?? ''}`);
  /** Pinned, and without the studies that have faults. null while the rest of the draft has one; its files still may. */
  const scenario = computed(
    (): Scenario | null => sound.value && withoutFaultyStudies(sound.value, loadedProblems.value).document,
  );
  const problems = computed(() => [...draftProblems.value, ...(sound.value ? loadedProblems.value : [])]);
  watch(draft, ageReadings);
  /** Read ahead, so that a new sweep can start within it. */
  const statesBandHz = shallowRef<BandHz>();
  watchEffect(() => (statesBandHz.value = statesBandOf(pinnedDraft.value)));

  const sent = shallowRef<readonly ScenarioEntry[]>([]);
  let sending: Promise<unknown> = Promise.resolve();

  async function send(): Promise<void> {
    const [wanted, of] = [scenarios.value, opening.value];
    if (wanted === sent.value || !status.value) return;
    const changed = wanted.filter((entry) => !sent.value.includes(entry));
    const answer = await call('editProject', { order: wanted.map(({ key }) => key), changed });
    if (of === opening.value) [status.value, sent.value] = [answer, wanted];
  }

  /** Runs once the service has every edit so far. Later edits wait: one sent during a save would undo its merge. */
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = sending.then(send).then(work);
    sending = done.catch(() => undefined);
    return done;
  }
  const flush = (): Promise<void> => inTurn(() => Promise.resolve());
  watch(scenarios, () => void attempt('The change could not be stored', flush));

  /** Takes the service's scenarios, as after a merge. Where that kept two versions, work goes on in our own. */
  function adopt({ scenarios: stored, ...rest }: Project, movedKeys: MovedKeys = {}): void {
    const unsent = scenarios.value.filter((entry) => !sent.value.includes(entry));
    const entries = withUnsentEdits(stored, unsent, movedKeys);
    const kept = entries.find(({ key }) => key === (movedKeys[activeKey.value ?? ''] ?? activeKey.value));
    [status.value, sent.value] = [rest, stored];
    editing.value = {
      ...editing.value,
      scenarios: entries,
      activeKey: (kept ?? entries[0])?.key,
      selection: kept ? selection.value : [],
    };
    // An earlier state would lack what was merged in.
    history.clear();
  }

  function load(project: Project | null): void {
    opening.value++;
    forgetReadings();
    editing.value = NOTHING;
    if (project) adopt(project);
    else status.value = null;
  }

  function change(next: Partial<Editing>, gesture?: string): void {
    history.record(editing.value, gesture);
    editing.value = { ...editing.value, ...next };
  }

  function changeActive(part: Partial<ScenarioEntry>, options: { gesture?: string; selection?: KeyPath } = {}): void {
    const followed = part.draft ? { ...part, draft: followPointers(draft.value, part.draft) } : part;
    const entries = scenarios.value.map((entry) => (entry === active.value ? { ...entry, ...followed } : entry));
    change({ scenarios: entries, selection: options.selection ?? selection.value }, options.gesture);
  }

  function set(path: KeyPath, value: unknown, gesture?: string): void {
    const next = withCarriedPanels(draft.value, setValue(draft.value, path, value));
    if (next !== draft.value) changeActive({ draft: next }, { gesture });
  }

  /** What the JSON view holds: a draft, or text that cannot be read, or neither where that text is discarded. */
  function takeJson({
    draft: next = draft.value,
    broken,
  }: {
    draft?: Draft;
    broken?: Editing['brokenJson'][string];
  }): void {
    const entries =
      next === draft.value
        ? scenarios.value
        : scenarios.value.map((entry) =>
            entry === active.value ? { ...entry, draft: followTypedPointers(draft.value, next) } : entry,
          );
    // Text that is typed on from a fault until it reads again is one step.
    change(
      { scenarios: entries, brokenJson: { ...editing.value.brokenJson, [activeKey.value ?? '']: broken } },
      'json',
    );
    if (!broken) history.endGesture();
  }

  function select(path: KeyPath, key = activeKey.value): void {
    history.endGesture();
    editing.value = { ...editing.value, activeKey: key, selection: path };
  }

  const isUnsaved = computed(() => {
    if (!status.value) return false;
    const { path, runs, unsaved } = status.value;
    const isUntouched = scenarios.value === template.value && path === null && runs.length === 0;
    return withBrokenJson.value !== undefined || (!isUntouched && (unsaved || scenarios.value !== sent.value));
  });

  return {
    status,
    opening,
    scenarios,
    activeKey,
    active,
    draft,
    pinnedDraft,
    references,
    wavelengthM: computed(() => wavelengthOf(draft.value)),

    statesBandHz,
    selection,
    problems,
    hasProblemAt: (path: KeyPath) => problems.value.some((problem) => samePath(problem.path, path)),
    problemsOf: (studyId?: string) => problemsInTheWay(draft.value, problems.value, studyId),
    /** The files' faults are found later than an edit, so a run looks for those itself. */
    isRunnable: computed(() => sound.value !== null && draftProblems.value.length === 0),
    scenario,
    brokenJson,
    withBrokenJson,
    takeJson,
    isUnsaved,
    template,
    canUndo: history.canUndo,
    canRedo: history.canRedo,
    undo: () => void (editing.value = history.undo(editing.value) ?? editing.value),
    redo: () => void (editing.value = history.redo(editing.value) ?? editing.value),
    endGesture: () => history.endGesture(),
    flush,
    inTurn,
    adopt,
    load,
    change,
    changeActive,
    set,
    select,
  };
});
