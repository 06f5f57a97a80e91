import { onBeforeUnmount, onMounted, type Ref, shallowRef } from 'vue';
import type { Size } from '../../src-shared/charts/chart.ts';

export function useElementSize(element: Readonly<Ref<HTMLElement | null>>): Ref<Size> {
  const size = shallowRef<Size>({ width: 0, height: 0 });
  const measure = (): void => {
    const { clientWidth: width = 0, clientHeight: height = 0 } = element.value ?? {};
    if (width !== size.value.width || height !== size.value.height) size.value = { width, height };
  };
  const observer = new ResizeObserver(measure);
  onMounted(() => {
    measure();
    if (element.value) observer.observe(element.value);
  });
  onBeforeUnmount(() => observer.disconnect());
  return size;
}
