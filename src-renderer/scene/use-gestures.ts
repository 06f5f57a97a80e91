import { onBeforeUnmount, type Ref, shallowRef } from 'vue';
import { clamp, distance, type Vec3 } from '../../src-shared/math/vector.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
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
  select(item: KeyPath): void;
  move(path: KeyPath, pointM: Vec3, isFinal: boolean): void;
}

interface Press {
  pointerId: number;
  start: Pixel;
  last: Pixel;
  hasMoved: boolean;
  isPrimary: boolean;
  handle: ShownHandle | undefined;
  /** Where the present leg of a drag began. Shift, or a zoom, starts another. */
  leg?: { from: Pixel; startM: Vec3; isVertical: boolean };
}

export interface Gestures {
  /** The point that is being dragged. */
  dragged: Readonly<Ref<{ key: string; pointM: Vec3 } | null>>;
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
  const { camera } = stage;
  const dragged = shallowRef<{ key: string; pointM: Vec3 } | null>(null);
  let pressed: Press | null = null;

  function pixelOf({ clientX, clientY }: MouseEvent): Pixel {
    const { left, top } = stage.element.value!.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  const steer = (view: View, by: Pixel, pans: boolean): void =>
    camera.steer(pans || camera.isPlan.value ? panned(view, by) : orbited(view, by));

  function drag(press: Press, view: View, pixel: Pixel, isVertical: boolean): void {
    const { key, pointPath, pointM: originM } = press.handle!;
    const heldM = dragged.value?.pointM ?? originM;
    if (press.leg?.isVertical !== isVertical) press.leg = { from: press.last, startM: heldM, isVertical };
    const pointM = draggedPointM(view, press.leg.startM, press.leg.from, pixel, isVertical);
    if (!pointM || distance(pointM, heldM) === 0) return;
    dragged.value = { key, pointM };
    stage.move(pointPath!, pointM, false);
  }

  function finish(isKept: boolean): void {
    const [handle, moved] = [pressed?.handle, dragged.value];
    pressed = null;
    dragged.value = null;
    if (handle?.pointPath && moved) stage.move(handle.pointPath, isKept ? moved.pointM : handle.pointM, true);
  }

  // On the window, since selecting may have moved the keyboard's focus elsewhere.
  function escape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !pressed) return;
    event.stopPropagation();
    finish(false);
  }
  window.addEventListener('keydown', escape, true);
  onBeforeUnmount(() => window.removeEventListener('keydown', escape, true));

  /** Whether the key was ours. */
  function obey({ key, shiftKey }: KeyboardEvent, view: View, handle: Handle | undefined): boolean {
    if (pressed) return false;
    const [direction, turn, zoom] = [nudgeDirection(view, key), KEY_PIXELS[key], KEY_ZOOM[key]];
    if (direction && handle?.pointPath)
      stage.move(handle.pointPath, nudgedPointM(view, handle.pointM, direction, shiftKey ? 10 : 1), true);
    else if (turn) steer(view, turn, shiftKey);
    else if (zoom) camera.steer(zoomed(view, zoom, view.targetM));
    else if (key === 'Home') camera.fitAll();
    else return false;
    return true;
  }

  return {
    dragged,
    press(event, handle) {
      if (pressed) return;
      const start = pixelOf(event);
      const isPrimary = event.button === 0;
      pressed = {
        pointerId: event.pointerId,
        start,
        last: start,
        hasMoved: false,
        isPrimary,
        handle: isPrimary ? handle : undefined,
      };
      stage.element.value?.setPointerCapture(event.pointerId);
      if (pressed.handle) stage.select(pressed.handle.item);
    },
    follow(event) {
      const view = camera.view.value;
      if (pressed?.pointerId !== event.pointerId || !view) return;
      const pixel = pixelOf(event);
      pressed.hasMoved ||= pixelDistance(pixel, pressed.start) >= SLOP_PX;
      if (!pressed.hasMoved) return;
      if (pressed.handle?.pointPath && !pressed.handle.isOutside) drag(pressed, view, pixel, event.shiftKey);
      else steer(view, [pixel[0] - pressed.last[0], pixel[1] - pressed.last[1]], !pressed.isPrimary || event.shiftKey);
      pressed.last = pixel;
    },
    release(event) {
      if (pressed?.pointerId !== event.pointerId) return;
      const view = camera.view.value;
      const isClick = pressed.isPrimary && !pressed.hasMoved && !pressed.handle;
      const hit = isClick && view && sheetAt(stage.sheets(), view, pressed.start);
      if (hit) stage.select(hit.sheet.item);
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
        sheetAt(stage.sheets(), view, pixel)?.pointM ??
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
