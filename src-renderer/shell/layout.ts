import { defineStore } from 'pinia';
import { computed, nextTick, ref, watch } from 'vue';
import { itemsOf } from '../../src-shared/scenario/checks/parts.ts';
import { nodeAt } from '../../src-shared/scenario/json-schema.ts';
import { type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';
import { isCollection } from '../editing/labels.ts';
import { useProject } from '../project/project.ts';
import { useRuns } from '../runs/runs.ts';
import { sitePartOf } from '../site/parts.ts';
import { openTutorial } from '../tutorials/tutorials.ts';
import { useMediaQuery } from '../ui/media-query.ts';

export type Tab = 'scene' | 'cells' | 'power' | 'json' | `study:${string}`;

/** Marks a field in the page, so that a warning can lead to it. */
export const fieldKey = (path: KeyPath): string => JSON.stringify(path);

/** What the workbench has in sight. */
export const useLayout = defineStore('layout', () => {
  const [project, runs] = [useProject(), useRuns()];
  const wanted = ref<Tab | 'firstResult'>('firstResult');
  const areMessagesOpen = ref(false);
  const [isWideAlone, isWideBesideTutorial] = [
    useMediaQuery('(min-width: 1700px)'),
    useMediaQuery('(min-width: 2100px)'),
  ];
  /** There the scene has a pane of its own, beside the results. */
  const isWide = computed(() => (openTutorial.value ? isWideBesideTutorial : isWideAlone).value);

  const isRoomy = useMediaQuery('(min-width: 1500px)');
  /** What the panes at the sides start with. */
  const sideWidthsPx = computed(() => {
    if (isWide.value) return { tree: 250, inspector: 380 };
    return openTutorial.value && !isRoomy.value ? { tree: 156, inspector: 304 } : { tree: 216, inspector: 336 };
  });

  const studyTabs = computed(() => {
    const studies = runs.pinned?.studies ?? itemsOf(project.draft, 'studies').map(({ value }) => value);
    const named = studies.flatMap(({ id, type }) => (typeof id === 'string' ? [{ id, type: String(type) }] : []));
    return [...new Map(named.map((study) => [study.id, study])).values()];
  });

  const tab = computed((): Tab => {
    const choice = wanted.value;
    const tabs: Tab[] = [
      ...studyTabs.value.map(({ id }): Tab => `study:${id}`),
      ...(isWide.value ? [] : ['scene' as const]),
      'cells',
      'power',
      'json',
    ];
    return choice !== 'firstResult' && tabs.includes(choice) ? choice : (tabs[0] ?? 'cells');
  });

  const selectedStudyId = computed(() =>
    project.selection[0] === 'studies' ? valueAt(project.draft, [...project.selection, 'id']) : undefined,
  );
  watch(selectedStudyId, (id) => {
    // A click on a map in the scene, or a rename in the JSON, is no wish to leave that view.
    const isBusyElsewhere = document.activeElement?.closest('[role="tabpanel"] :is([data-scene], .cm-editor)');
    if (typeof id === 'string' && !isBusyElsewhere) wanted.value = `study:${id}`;
  });
  watch(
    () => project.opening,
    () => ([wanted.value, areMessagesOpen.value] = ['firstResult', false]),
  );

  /** Selects the item that a key belongs to, and puts the cursor in its field, or in the nearest one around it. */
  async function reveal(path: KeyPath): Promise<void> {
    // A key that no form has can be mended only in the text.
    if (path.length === 0 || !nodeAt(project.draft, path)) wanted.value = 'json';
    runs.pinnedId = null;
    if (path[0] === 'site') project.select(sitePartOf(path));
    else project.select(isCollection(path[0]) && path.length > 1 ? path.slice(0, 2) : []);
    await nextTick();
    for (let depth = path.length; depth > 0; depth--) {
      const field = document.querySelector(`[data-field="${CSS.escape(fieldKey(path.slice(0, depth)))}"]`);
      if (!field) continue;
      field.scrollIntoView({ block: 'nearest' });
      field.querySelector<HTMLElement>('input, select, textarea, button:not([tabindex="-1"])')?.focus();
      field.animate({ backgroundColor: ['var(--accent-soft)', 'transparent'] }, 1500);
      return;
    }
  }

  return {
    tab,
    studyTabs,
    isWide,
    sideWidthsPx,
    areMessagesOpen,
    studyId: computed(() => (tab.value.startsWith('study:') ? tab.value.slice('study:'.length) : undefined)),
    isSceneShown: computed(() => isWide.value || tab.value === 'scene'),
    show: (choice: Tab | 'firstResult') => void (wanted.value = choice),
    reveal,
  };
});
