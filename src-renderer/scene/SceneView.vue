<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import type { Rectangle } from '../../src-shared/charts/chart.ts';
import { boxAround } from '../../src-shared/charts/rectangles.ts';
import { formatLength } from '../../src-shared/format.ts';
import type { Vec3 } from '../../src-shared/math/vector.ts';
import type { CellSettings } from '../../src-shared/results/types.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Ray } from '../../src-shared/studies/channel-statistics.ts';
import { isMapStudy } from '../../src-shared/studies/map-plane.ts';
import { sceneRequests } from '../site/requests.ts';
import { floorHeightM, solidGroups } from '../site/solids.ts';
import { type SiteEvents, useSiteTools } from '../site/use-site-tools.ts';
import { useElementSize } from '../ui/element-size.ts';
import { legendSheet, nameWishes } from './captions.ts';
import { formatCoordinates } from './drag.ts';
import { allPointsM, floorBox, selectionPointsM, sitePointsM } from './framing.ts';
import { floorGrid, planGrid, spacingText } from './grid.ts';
import { MARKER_RADIUS_PX, placedHandles, showHandles, waveHandles } from './handles.ts';
import { isWithin } from './items.ts';
import SceneCompass from './SceneCompass.vue';
import SceneLabels from './SceneLabels.vue';
import SceneLegend from './SceneLegend.vue';
import SceneLines from './SceneLines.vue';
import SceneMarker from './SceneMarker.vue';
import SceneReadout from './SceneReadout.vue';
import SceneToolbar from './SceneToolbar.vue';
import { type MapResult, mapSheets, panelSheets } from './sheets.ts';
import { rayStrokes, siteStrokes } from './site-strokes.ts';
import { DARK_LOOK, LIGHT_LOOK } from './solid-look.ts';
import { segmentPath, strokePaths, strokesOf } from './strokes.ts';
import { useCamera } from './use-camera.ts';
import { useGestures } from './use-gestures.ts';
import { usePainter } from './use-painter.ts';

const props = defineProps<{
  scenario: Scenario;
  /** By surface id. */
  cells: Record<string, CellSettings>;
  maps: MapResult[];
  rays?: Ray[];
  /** The path among them to stand out. */
  markedPath?: number;
  selected: KeyPath | null;
  dark: boolean;
  /** The camera is fitted anew when this changes. An edit moves it only to show a new item. */
  frameKey: string;
}>();
const emit = defineEmits<SiteEvents & { move: [path: KeyPath, pointM: Vec3, isFinal: boolean] }>();

const stage = useTemplateRef<HTMLElement>('stage');
const size = useElementSize(stage);

const painting = usePainter();
const camera = useCamera(props, size, painting.hasWebgl);
const { view, isPlan } = camera;

const showsMaps = shallowRef(true);
watch(
  () => sceneRequests.showsRays,
  (isAsked) => {
    if (!isAsked) return;
    sceneRequests.showsRays = false;
    const turnsM = props.rays?.flatMap(({ kind, cornersM }) => (kind === 'diffuse' ? [] : cornersM)) ?? [];
    if (turnsM.length === 0) return;
    // Thin rays are lost on a map.
    showsMaps.value = false;
    camera.fitPoints(turnsM);
  },
  { immediate: true },
);
const sheets = computed(() => [
  ...(showsMaps.value ? mapSheets(props.scenario, props.maps, props.selected) : []),
  ...panelSheets(props.scenario, props.cells),
]);
const groups = computed(() => solidGroups(props.scenario.site));
painting.follow(useTemplateRef<HTMLElement>('canvasHost'), sheets, groups, view, () =>
  props.dark ? DARK_LOOK : LIGHT_LOOK,
);

const site = useSiteTools(props, camera, stage, emit);
const { tool } = site.drawing;

const gestures = useGestures({
  element: stage,
  camera,
  sheets: () => sheets.value,
  handles: () => handles.value,
  ...site,
  move: (path, pointM, isFinal) => emit('move', path, pointM, isFinal),
});
const { dragged, isOverGrip } = gestures;

const handles = computed(() => {
  if (!view.value) return [];
  // The marker follows the pointer even through a place that the scenario refuses.
  const placed = placedHandles(props.scenario).map((handle) =>
    handle.key === dragged.value?.key ? { ...handle, pointM: dragged.value.pointM } : handle,
  );
  return showHandles([...placed, ...waveHandles(props.scenario, view.value)], view.value);
});
const selectedHandle = computed(() => handles.value.find(({ item }) => isWithin(props.selected, item)));
const siteBox = computed(() => floorBox((groups.value.length > 0 ? allPointsM : sitePointsM)(props.scenario)));
const canFitSelection = computed(() => selectionPointsM(props.scenario, props.selected).length > 0);

const drawing = computed(() => {
  const seen = view.value;
  if (!seen) return null;
  const { width, height } = seen;
  const floors = [siteBox.value, floorBox(camera.framedM.value)];
  const grid = isPlan.value ? planGrid(seen) : floorGrid(seen, floors, floorHeightM(props.scenario.site));
  const strokes = [
    ...siteStrokes(props.scenario.site, siteBox.value, props.selected, isPlan.value),
    ...rayStrokes(props.rays ?? [], props.markedPath),
    ...strokesOf(props.scenario, seen, props.selected, showsMaps.value, !props.rays?.length),
    ...site.strokes(seen),
  ];
  const legend = legendSheet(sheets.value, seen, props.selected);
  const obstacles: Rectangle[] = [
    { left: 0, top: 0, width: 196, height: 42 },
    ...(props.scenario.site ? [{ left: 0, top: 62, width: 46, height: 88 }] : []),
    { left: width - 96, top: height - (isPlan.value ? 46 : 28), width: 96, height: 22 },
    ...(legend ? [{ left: width - 240, top: 0, width: 240, height: 50 }] : []),
    ...(isPlan.value ? [] : [{ left: 0, top: height - 62, width: 66, height: 62 }]),
    ...handles.value.filter(({ isDot }) => !isDot).map(({ at }) => boxAround(at, MARKER_RADIUS_PX)),
  ];
  return {
    grid,
    legend,
    obstacles,
    paths: strokePaths(strokes, seen),
    leaders: handles.value.map(({ at, trueAt }) => segmentPath(trueAt && [trueAt, at])).join(''),
    wishes: [...nameWishes(handles.value, sheets.value, seen, props.selected), ...grid.labels],
  };
});

const readout = computed(() => {
  const [place, solid] = [site.mounting.place.value, gestures.hovered.value];
  if (dragged.value) {
    const hint = `${place ? `${place} · Alt: no snapping · ` : ''}Shift: height · Esc: put back`;
    return { figures: formatCoordinates(dragged.value.pointM, place ? 3 : 7), hint };
  }
  if (site.feedback.value) return site.feedback.value;
  if (solid) return { figures: [solid.id], hint: `${formatLength(solid.topM - solid.baseM, 3)} high` };
  return place && { figures: [selectedHandle.value?.label ?? ''], hint: place };
});
</script>

<template>
  <div class="scene" :class="{ dark, plan: isPlan }">
    <div
      ref="stage"
      class="stage"
      :class="{ dragging: dragged || isOverGrip, drawing: tool }"
      role="application"
      aria-label="Scene view. Arrow keys, Page Up and Page Down move the selection; plus and minus zoom."
      tabindex="0"
      @pointerdown="gestures.press($event)"
      @pointermove="gestures.follow"
      @pointerleave="gestures.leave"
      @pointerup="gestures.release"
      @pointercancel="gestures.cancel"
      @lostpointercapture="gestures.cancel"
      @wheel.prevent="gestures.wheel"
      @keydown="gestures.key($event, selectedHandle)"
      @dblclick="gestures.doubleClick"
      @contextmenu.prevent
    >
      <svg v-if="drawing" class="layer" aria-hidden="true">
        <path class="floor" :d="drawing.grid.floor" />
        <path class="grid" :d="drawing.grid.lines" />
        <path class="axes" :d="drawing.grid.axes" />
      </svg>
      <div ref="canvasHost" class="layer sheets" />
      <template v-if="drawing">
        <SceneLines class="layer" :paths="drawing.paths" :leaders="drawing.leaders" />
        <SceneLabels class="layer" :wishes="drawing.wishes" :obstacles="drawing.obstacles" :size="size" />
      </template>
      <SceneMarker
        v-for="handle in handles"
        :key="handle.key"
        :handle="handle"
        :is-selected="handle === selectedHandle"
        @pointerdown.stop="gestures.press($event, handle)"
        @click="$event.detail === 0 && emit('select', handle.item)"
        @keydown="gestures.key($event, handle)"
      />
    </div>
    <SceneToolbar
      v-model:shows-maps="showsMaps"
      v-model:tool="tool"
      :is-plan="isPlan"
      :can-fit-selection
      :has-site="scenario.site !== undefined"
      :can-mount="site.mounting.canMountSelected.value"
      :has-maps="scenario.studies.some(isMapStudy)"
      @mount="site.mountSelected"
      @update:is-plan="camera.showPlan"
      @fit-all="camera.fitAll"
      @fit-selection="camera.fitSelection(selected)"
    />
    <template v-if="drawing && view">
      <SceneLegend v-if="drawing.legend?.picture" :name="drawing.legend.id" :scale="drawing.legend.picture.scale" />
      <SceneCompass v-if="!isPlan" :view="view" />
      <div class="spacing">Grid {{ spacingText(drawing.grid) }}</div>
    </template>
    <SceneReadout v-if="readout" :figures="readout.figures" :hint="readout.hint" />
  </div>
</template>

<style scoped>
.scene {
  --scene-sends: #d9540a;
  --scene-beam: #c2298a;
  --scene-ray: #e07800;
  position: relative;
  width: 100%;
  height: 100%;
  flex: 1;
  overflow: clip;
  container-type: inline-size;
  font:
    12px Inter,
    sans-serif;
  color: var(--text);
  background: var(--raised);
  user-select: none;
}
.scene.dark {
  --scene-sends: #ffa057;
  --scene-beam: #ff8ad0;
  --scene-ray: #ffc24d;
  background: var(--page);
}
.stage,
.layer {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
.stage {
  isolation: isolate;
  outline: none;
  touch-action: none;
}
.stage:focus-visible::after {
  position: absolute;
  inset: 0;
  content: '';
  border: 2px solid var(--accent);
  pointer-events: none;
}
.dragging {
  cursor: move;
}
.drawing,
.drawing .scene-marker {
  cursor: crosshair;
}
.layer {
  pointer-events: none;
}
.sheets :deep(canvas) {
  display: block;
  width: 100%;
  height: 100%;
}
.floor {
  fill: var(--panel);
}
.grid {
  fill: none;
  stroke: var(--border);
}
.axes {
  fill: none;
  stroke: var(--muted);
  opacity: 0.6;
}
.spacing {
  position: absolute;
  right: 6px;
  bottom: 6px;
  padding: 1px 6px;
  color: var(--muted);
  background: color-mix(in srgb, var(--panel) 88%, transparent);
  border-radius: 4px;
  pointer-events: none;
}
.plan .spacing {
  bottom: 26px;
}
</style>
