// The tools that a scene with a site has, joined to its camera and its events.

import { computed, type ComputedRef, type EmitFn, type Ref, watch } from 'vue';
import type { PlanPoint } from '../../src-shared/scenario/contents.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { View } from '../scene/camera.ts';
import { selectionPointsM } from '../scene/framing.ts';
import type { Stroke } from '../scene/strokes.ts';
import type { SceneCamera } from '../scene/use-camera.ts';
import type { Editor, Feedback } from './editor.ts';
import type { Edit } from './mounting.ts';
import type { SiteList } from './parts.ts';
import { sceneRequests } from './requests.ts';
import { solidsOf } from './solids.ts';
import { type Drawing, useDrawing } from './use-drawing.ts';
import { type Mounting, useMounting } from './use-mounting.ts';
import { type Reshaping, useReshaping } from './use-reshaping.ts';

export type SiteEvents = {
  select: [path: KeyPath];
  edit: [edits: Edit[], isFinal: boolean];
  add: [list: SiteList, corners: PlanPoint[]];
  remove: [];
  notice: [text: string];
};

export interface SiteTools {
  editor: Editor;
  drawing: Drawing;
  reshaping: Reshaping;
  mounting: Mounting;
  feedback: ComputedRef<Feedback | undefined>;
  strokes(view: View): Stroke[];
  mountSelected: () => void;
}

export function useSiteTools(
  props: { scenario: Scenario; selected: KeyPath | null; frameKey: string },
  camera: SceneCamera,
  stage: Readonly<Ref<HTMLElement | null>>,
  emit: EmitFn<SiteEvents>,
): SiteTools {
  const solids = computed(() => solidsOf(props.scenario.site));
  const editor: Editor = {
    scenario: () => props.scenario,
    solids: () => solids.value,
    selected: () => props.selected,
    select: (item) => emit('select', item),
    edit: (edits, isFinal) => emit('edit', edits, isFinal),
    add: (list, corners) => emit('add', list, corners),
    remove: () => emit('remove'),
  };
  const [drawing, reshaping, mounting] = [useDrawing(editor), useReshaping(editor), useMounting(editor)];
  const feedback = computed(() => drawing.feedback.value ?? reshaping.feedback.value);

  watch(drawing.tool, (tool) => {
    if (!tool) return;
    camera.showPlan(true);
    stage.value?.focus();
  });
  watch(
    [camera.isPlan, () => props.frameKey, () => props.scenario.site === undefined],
    ([isPlan, key, hasNoSite], [, oldKey]) => {
      if (!isPlan || key !== oldKey || hasNoSite) drawing.tool.value = null;
    },
  );
  watch(
    [() => sceneRequests.draw, () => sceneRequests.frame, solids],
    ([draw, frame]) => {
      if (draw) [drawing.tool.value, sceneRequests.draw] = [draw, undefined];
      // Footprints take a moment to read.
      if (!frame || selectionPointsM(props.scenario, frame).length === 0) return;
      camera.showPlan(true);
      camera.fitSelection(frame);
      sceneRequests.frame = undefined;
    },
    { immediate: true },
  );

  return {
    editor,
    drawing,
    reshaping,
    mounting,
    feedback,
    strokes: (view) => [
      ...(camera.isPlan.value && !drawing.tool.value ? reshaping.strokes(view) : []),
      ...mounting.strokes.value,
      ...(feedback.value?.strokes ?? []),
    ],
    mountSelected() {
      if (!mounting.mountSelected()) emit('notice', "No wall reaches the height of this panel's centre.");
    },
  };
}
