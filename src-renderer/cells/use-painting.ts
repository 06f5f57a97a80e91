import { computed, reactive, type Ref, shallowRef } from 'vue';
import type { Draft } from '../../src-shared/api/project.ts';
import { stateCountOf } from '../../src-shared/cells/heatmap.ts';
import { formatCount } from '../../src-shared/format.ts';
import { at } from '../../src-shared/math/arrays.ts';
import type { CellSettings } from '../../src-shared/results/types.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import { valueAt } from '../../src-shared/scenario/problem.ts';
import { listAt } from '../editing/edits.ts';
import { useProject } from '../project/project.ts';
import { remembered } from '../results/view.ts';
import type { Shown } from '../runs/shown.ts';
import { type Paint, paintableMode, type Place, type Reach, Stroke, withSideProfile } from './stroke.ts';

/** Each stroke checks, stores and sends the whole matrix. */
const MAX_PAINTED_CELLS = 1_000_000;

export type Tool = 'cells' | 'row' | 'column';

interface Brush extends Paint {
  tool: Tool;
  /** In cells, and odd. */
  width: number;
}

export const useBrush = () =>
  remembered('brush', () => reactive<Brush>({ tool: 'cells', width: 1, state: 0, phaseDeg: 0, magnitude: 1 }));

/** Painting on what the Cells view shows. The draft changes once, when a stroke ends. */
export function usePainting(shown: Ref<Shown<CellSettings> | undefined>, surfaceId: Ref<string>) {
  const [project, brush] = [useProject(), useBrush()];
  /** What the view shows from a stroke's start until the preview has caught up with it. */
  const ahead = shallowRef<{ draft: Draft; surfaceId: string; settings: CellSettings; isOpen?: boolean }>();
  /** The draft in which a stroke made a matrix of a profile, and those painted on from it. */
  const converted = shallowRef<Draft>();
  let open: { stroke: Stroke; before: typeof ahead.value; draft: Draft; last: Place } | undefined;

  const painted = computed(() => {
    const { draft, surfaceId: id, settings, isOpen } = ahead.value ?? {};
    const isOfView = id === surfaceId.value && settings?.side === shown.value?.value.side && !shown.value?.run;
    return isOfView && draft === project.draft && (isOpen ?? shown.value?.isStale) ? settings : undefined;
  });
  const settings = computed(() => painted.value ?? shown.value?.value);

  const obstacle = computed((): string | undefined => {
    if (shown.value?.run) return 'A run cannot be changed. Go back to the newest results.';
    if (project.problemsOf().length > 0 || !settings.value) return 'Mend the scenario’s errors first.';
    if (cellCount(settings.value) <= MAX_PAINTED_CELLS) return undefined;
    return `Up to ${formatCount(MAX_PAINTED_CELLS)} cells can be painted. Import a matrix for more.`;
  });

  function extend(place: Place, reach?: Reach): void {
    if (!open) return;
    const half = (brush.width - 1) / 2;
    const reaches: Record<Tool, Reach> = { cells: [half, half], row: [Infinity, half], column: [half, Infinity] };
    open.stroke.line(open.last, place, reach ?? reaches[brush.tool]);
    open.last = place;
    ahead.value = {
      draft: open.draft,
      surfaceId: surfaceId.value,
      settings: { ...open.stroke.settings },
      isOpen: true,
    };
  }

  function start(place: Place, reach?: Reach): void {
    // Cells that are out of date would be written over the edit that made them so.
    if (open || obstacle.value || !settings.value || (shown.value?.isStale && !painted.value)) return;
    const state = brush.state < stateCountOf(settings.value) ? brush.state : 0;
    const stroke = new Stroke(settings.value, { ...brush, state });
    open = { stroke, before: ahead.value, draft: project.draft, last: place };
    extend(place, reach);
  }

  function cancel(): void {
    if (open) ahead.value = open.before;
    open = undefined;
  }

  function finish(): void {
    const { scenario, draft } = project;
    if (!open?.stroke.isChanged || !scenario || open.draft !== draft) {
      cancel();
      return;
    }
    const { stroke } = open;
    open = undefined;
    const index = scenario.surfaces.findIndex(({ id }) => id === surfaceId.value);
    const [surface, path, { side }] = [at(scenario.surfaces, index), ['surfaces', index, 'modes'], stroke.settings];
    const mode = paintableMode(surface, side);
    const old = mode === undefined ? undefined : valueAt(draft, [...path, mode, 'profile']);
    const profile = stroke.profile(old as Parameters<Stroke['profile']>[0]);
    const modes = withSideProfile(listAt(draft, path), surface, side, profile);
    // Not `project.set`, which would write both matrices out as text to see whether they differ.
    const surfaces = listAt(draft, ['surfaces']).map((item, place) =>
      place === index ? { ...(item as object), modes } : item,
    );
    project.changeActive({ draft: { ...draft, surfaces } });
    ahead.value = { draft: project.draft, surfaceId: surfaceId.value, settings: stroke.settings };
    if (mode === undefined || converted.value === draft) converted.value = project.draft;
  }

  function fillAll(): void {
    start([0, 0], [Infinity, Infinity]);
    finish();
  }

  const isConverted = computed(() => converted.value === project.draft);
  return { settings, obstacle, isConverted, start, extend, cancel, finish, fillAll };
}
