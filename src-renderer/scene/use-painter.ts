import { computed, type ComputedRef, onBeforeUnmount, type Ref, shallowRef, watch } from 'vue';
import type { SolidGroup } from '../site/solids.ts';
import type { View } from './camera.ts';
import { flatPainter } from './painter.ts';
import { looksTheSame, type Sheet } from './sheets.ts';
import type { Look } from './solid-look.ts';
import { webglPainter } from './webgl-painter.ts';

export interface Painting {
  hasWebgl: Ref<boolean>;
  /** Paints into the host whenever one of these changes, and at most once a frame. */
  follow(
    host: Readonly<Ref<HTMLElement | null>>,
    sheets: ComputedRef<Sheet[]>,
    groups: ComputedRef<SolidGroup[]>,
    view: ComputedRef<View | null>,
    look: () => Look,
  ): void;
}

function onceChanged<T>(list: ComputedRef<T[]>, isSame: (a: T, b: T | undefined) => boolean): ComputedRef<T[]> {
  return computed((before) =>
    before?.length === list.value.length && list.value.every((item, index) => isSame(item, before[index]))
      ? before
      : list.value,
  );
}

/** With WebGL while there is one, and on a plain canvas while there is not. */
export function usePainter(): Painting {
  const hasWebgl = shallowRef(false);
  const webgl = webglPainter((isUsable) => (hasWebgl.value = isUsable));
  hasWebgl.value = webgl !== null;
  const flat = flatPainter();
  const painter = computed(() => (hasWebgl.value && webgl ? webgl : flat));
  let frame = 0;

  onBeforeUnmount(() => {
    cancelAnimationFrame(frame);
    webgl?.dispose();
    flat.dispose();
  });

  return {
    hasWebgl,
    follow(host, sheets, groups, view, look) {
      // Dragging a receiver changes no sheet, and costs the GPU nothing.

      const [newSheets, newGroups] = [onceChanged(sheets, looksTheSame), onceChanged(groups, Object.is)];
      watch([host, painter, newSheets, newGroups, view, look], ([element, current, shown, solids, seen, colours]) => {
        cancelAnimationFrame(frame);
        if (!element || !seen) return;
        frame = requestAnimationFrame(() => {
          if (current.canvas.parentElement !== element) element.replaceChildren(current.canvas);
          current.paint(shown, solids, seen, colours);
        });
      });
    },
  };
}
