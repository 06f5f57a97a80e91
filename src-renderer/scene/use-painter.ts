import { computed, type ComputedRef, onBeforeUnmount, type Ref, shallowRef, watch } from 'vue';
import type { View } from './camera.ts';
import { flatPainter } from './painter.ts';
import { looksTheSame, type Sheet } from './sheets.ts';
import { webglPainter } from './webgl-painter.ts';

export interface Painting {
  hasWebgl: Ref<boolean>;
  /** Paints into the host whenever one of these changes, and at most once a frame. */
  follow(
    host: Readonly<Ref<HTMLElement | null>>,
    sheets: ComputedRef<Sheet[]>,
    view: ComputedRef<View | null>,
    plainColour: () => string,
  ): void;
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
    follow(host, sheets, view, plainColour) {
      // Dragging a receiver changes no sheet, and costs the GPU nothing.
      const changed = computed<Sheet[]>((before) =>
        before?.length === sheets.value.length &&
        sheets.value.every((sheet, index) => looksTheSame(sheet, before[index]))
          ? before
          : sheets.value,
      );
      watch([host, painter, changed, view, plainColour], ([element, current, shown, seen, colour]) => {
        cancelAnimationFrame(frame);
        if (!element || !seen) return;
        frame = requestAnimationFrame(() => {
          if (current.canvas.parentElement !== element) element.replaceChildren(current.canvas);
          current.paint(shown, seen, colour);
        });
      });
    },
  };
}
