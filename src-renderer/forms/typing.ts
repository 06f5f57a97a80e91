import { ref, type Ref, watch } from 'vue';

export interface Typing {
  text: Ref<string>;
  listeners: Record<string, (event: KeyboardEvent) => void>;
}

/** A field's text, which is taken on Enter, on leaving, or before a command. Escape puts back what is stored. */
export function useTyping(stored: () => string, take: (text: string) => void): Typing {
  const text = ref(stored());
  let offered = text.value;
  const reset = (): void => void (offered = text.value = stored());
  watch(stored, reset);

  const commit = (): void => {
    if (text.value === offered) return;
    take(text.value);
    offered = text.value;
  };
  const keydown = (event: KeyboardEvent): void => {
    // In a text area Enter is a new line, and Escape would throw away too much.
    if (!(event.target instanceof HTMLInputElement)) return;
    if (event.key === 'Enter') commit();
    if (event.key === 'Escape') reset();
  };
  return { text, listeners: { blur: commit, commit, keydown } };
}
