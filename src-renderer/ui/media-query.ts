import { ref, type Ref } from 'vue';

/** For a store, which lives as long as the page. */
export function useMediaQuery(query: string): Ref<boolean> {
  const list = matchMedia(query);
  const matches = ref(list.matches);
  list.addEventListener('change', () => (matches.value = list.matches));
  return matches;
}
