import { computed, onBeforeUnmount, type Ref, shallowRef } from 'vue';
import { clamp, distance, type Vec3 } from '../../src-shared/math/vector.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Editor, Grip } from '../site/editor.ts';
import { solidAt } from '../site/picking.ts';
import type { Solid } from '../site/solids.ts';
import type { Drawing } from '../site/use-drawing.ts';
import type { Mounting, PanelDrag } from '../site/use-mounting.ts';
import type { Reshaping } from '../site/use-reshaping.ts';
import { orbited, panned, type Pixel, pixelDistance, rayThrough, type View, zoomed } from './camera.ts';
import { draggedPointM, nudgeDirection, nudgedPointM } from './drag.ts';
import type { Handle, ShownHandle } from './handles.ts';
import { type Sheet, sheetAt } from './sheets.ts';
import type { SceneCamera } from './use-camera.ts';

export interface Stage {
  element: Readonly<Ref<HTMLElement | null>>;
  camera: SceneCamera;
  sheets(): Sheet[];
  handles(): ShownHandle[];
  editor: Editor;
  drawing: Drawing;
  reshaping: Reshaping;
  mounting: Mounting;
  move(path: KeyPath, pointM: Vec3, isFinal: boolean): void;
}

interface Press {
  pointerId: number;
  start: Pixel;
  last: Pixel;
  hasMoved: boolean;
  isPrimary: boolean;
  handle: ShownHandle | undefined;
  /** Where the handle is a panel among walls. */
  panel?: PanelDrag;
  /** A part of the site. */
  grip?: Grip;
  /** Where the present leg of a drag began. Shift, or a zoom, starts another. */
  leg?: { from: Pixel; startM: Vec3; isVertical: boolean };
}

export interface Gestures {
  /** The point that is being dragged. */
  dragged: Readonly<Ref<{ key: string; pointM: Vec3 } | null>>;
  /** Whether the pointer is over a part of the site that it could drag. */
  isOverGrip: Readonly<Ref<boolean>>;
  /** The wall or the building under a pointer that holds nothing. */
  hovered: Readonly<Ref<Solid | undefined>>;
  leave: () => void;
  doubleClick: (event: MouseEvent) => void;
  press: (event: PointerEvent, handle?: ShownHandle) => void;
  follow: (event: PointerEvent) => void;
  release: (event: PointerEvent) => void;
  cancel: () => void;
  wheel: (event: WheelEvent) => void;
  key: (event: KeyboardEvent, handle: Handle | undefined) => void;
}

/** A press that moves less than this is a click. */
const SLOP_PX = 4;
const KEY_TURN_PX = 24;
const KEY_ZOOM: Record<string, number> = { '+': 0.8, '=': 0.8, '-': 1.25 };
const KEY_PIXELS: Record<string, Pixel> = {
  ArrowLeft: [KEY_TURN_PX, 0],
  ArrowRight: [-KEY_TURN_PX, 0],
  ArrowUp: [0, KEY_TURN_PX],
  ArrowDown: [0, -KEY_TURN_PX],
};

export function useGestures(stage: Stage): Gestures {
  const { camera, editor, drawing, reshaping, mounting } = stage;
  const isOverGrip = shallowRef(false);
  const idlePixel = shallowRef<Pixel>();
  const dragged = shallowRef<{ key: string; pointM: Vec3 } | null>(null);
  let pressed: Press | null = null;

  function pixelOf({ clientX, clientY }: MouseEvent): Pixel {
    const { left, top } = stage.element.value!.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  const steer = (view: View, by: Pixel, pans: boolean): void =>
    camera.steer(pans || camera.isPlan.value ? panned(view, by) : orbited(view, by));

  /** Panels show through all else, and buildings stand on maps. */
  function hitAt(view: View, pixel: Pixel): { item: KeyPath; pointM: Vec3 } | undefined {
    const [flat, built] = [sheetAt(stage.sheets(), view, pixel), solidAt(editor.solids(), view, pixel)];
    if (built && flat?.sheet.kind !== 'panel') return { item: built.solid.item, pointM: built.pointM };
    return flat ? { item: flat.sheet.item, pointM: flat.pointM } : undefined;
  }

  function drag(press: Press, view: View, pixel: Pixel, event: PointerEvent): void {
    const isVertical = event.shiftKey;
    const { key, pointPath, pointM: originM } = press.handle!;
    const heldM = dragged.value?.pointM ?? originM;
    if (press.leg?.isVertical !== isVertical) press.leg = { from: press.last, startM: heldM, isVertical };
    const pointM = draggedPointM(view, press.leg.startM, press.leg.from, pixel, isVertical);
    if (!pointM || distance(pointM, heldM) === 0) return;
    dragged.value = { key, pointM: press.panel?.follow(view, pointM, isVertical, event) ?? pointM };
    if (!press.panel) stage.move(pointPath!, pointM, false);
  }

  function finish(isKept: boolean): void {
    const [{ handle, panel, grip }, moved] = [pressed ?? {}, dragged.value];
    pressed = null;
    dragged.value = null;
    grip?.finish(isKept);
    if (panel && moved) panel.finish(isKept);
    else if (handle?.pointPath && moved) stage.move(handle.pointPath, isKept ? moved.pointM : handle.pointM, true);
  }

  // On the window, since selecting may have moved the keyboard's focus elsewhere.
  function escape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !(pressed ?? drawing.tool.value) || document.querySelector('dialog[open]')) return;
    event.stopPropagation();
    if (pressed) finish(false);
    else drawing.key(event.key);
  }
  window.addEventListener('keydown', escape, true);
  onBeforeUnmount(() => window.removeEventListener('keydown', escape, true));

  /** Whether the key was ours. */
  function obey({ key, shiftKey }: KeyboardEvent, view: View, handle: Handle | undefined): boolean {
    if (pressed) return false;
    if (drawing.key(key)) return true;
    const [direction, turn, zoom] = [nudgeDirection(view, key), KEY_PIXELS[key], KEY_ZOOM[key]];
    const steps = shiftKey ? 10 : 1;
    if (direction && !handle && reshaping.nudge(view, direction, steps)) return true;
    if (direction && handle?.pointPath) {
      const toM = nudgedPointM(view, handle.pointM, direction, steps);
      if (handle.kind !== 'surface' || !mounting.slide(handle.item, toM)) stage.move(handle.pointPath, toM, true);
    } else if (turn) steer(view, turn, shiftKey);
    else if (zoom) camera.steer(zoomed(view, zoom, view.targetM));
    else if (key === 'Home') camera.fitAll();
    else if ((key === 'Delete' || key === 'Backspace') && editor.selected()?.length === 3) editor.remove();
    else return false;
    return true;
  }

  return {
    dragged,
    isOverGrip,
    hovered: computed(() =>
      idlePixel.value && camera.view.value
        ? solidAt(editor.solids(), camera.view.value, idlePixel.value)?.solid
        : undefined,
    ),
    leave: () => (idlePixel.value = undefined),
    doubleClick(event) {
      if (camera.view.value && camera.isPlan.value && !drawing.tool.value)
        reshaping.removeCornerAt(camera.view.value, pixelOf(event));
    },
    press(event, handle) {
      const view = camera.view.value;
      if (pressed || !view) return;
      const start = pixelOf(event);
      const isPrimary = event.button === 0;
      pressed = {
        pointerId: event.pointerId,
        start,
        last: start,
        hasMoved: false,
        isPrimary,
        handle: isPrimary && !drawing.tool.value ? handle : undefined,
      };
      stage.element.value?.setPointerCapture(event.pointerId);
      if (pressed.handle) {
        editor.select(pressed.handle.item);
        if (pressed.handle.kind === 'surface') pressed.panel = mounting.grab(pressed.handle.item);
      } else if (isPrimary && camera.isPlan.value && !drawing.tool.value) pressed.grip = reshaping.grab(view, start);
    },
    follow(event) {
      const view = camera.view.value;
      if (!view) return;
      const pixel = pixelOf(event);
      if (!pressed && drawing.tool.value) drawing.hover(view, pixel, event);
      else if (!pressed) isOverGrip.value = camera.isPlan.value && reshaping.isOverGrip(view, pixel);
      const isOverMarker = event.target !== event.currentTarget;
      idlePixel.value = pressed || isOverMarker ? undefined : pixel;
      if (pressed?.pointerId !== event.pointerId) return;
      pressed.hasMoved ||= pixelDistance(pixel, pressed.start) >= SLOP_PX;
      if (!pressed.hasMoved) return;
      if (pressed.grip) pressed.grip.follow(view, pixel, event);
      else if (pressed.handle?.pointPath && !pressed.handle.isOutside) drag(pressed, view, pixel, event);
      else steer(view, [pixel[0] - pressed.last[0], pixel[1] - pressed.last[1]], !pressed.isPrimary || event.shiftKey);
      pressed.last = pixel;
    },
    release(event) {
      if (pressed?.pointerId !== event.pointerId) return;
      const view = camera.view.value;
      const isClick = pressed.isPrimary && !pressed.hasMoved && !pressed.handle && !pressed.grip;
      const hit = isClick && view && !drawing.tool.value && hitAt(view, pressed.start);
      if (hit) editor.select(hit.item);
      else if (isClick && view && drawing.tool.value) drawing.click(view, pressed.start, event);
      finish(true);
    },
    cancel: () => finish(false),
    wheel(event) {
      const view = camera.view.value;
      if (!view) return;
      const pixel = pixelOf(event);
      // Closing in on what is under the pointer, and not on a point in the air before it, lets the zoom reach it.
      const anchorM =
        stage.handles().find(({ at, isOutside, pointPath }) => pointPath && !isOutside && pixelDistance(at, pixel) < 16)
          ?.pointM ??
        hitAt(view, pixel)?.pointM ??
        rayThrough(view, pixel).originM;
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      // A touchpad's pinch comes as small turns of the wheel with Ctrl held.
      camera.steer(zoomed(view, Math.exp(clamp(pixels * (event.ctrlKey ? 0.01 : 0.0018), -0.7, 0.7)), anchorM));
      if (pressed) pressed.leg = undefined;
    },
    key(event, handle) {
      const view = camera.view.value;
      if (!view || event.ctrlKey || event.metaKey || event.altKey || !obey(event, view, handle)) return;
      event.preventDefault();
      event.stopPropagation();
    },
  };
}
