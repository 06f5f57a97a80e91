import { computed, type ComputedRef, shallowReactive } from 'vue';

const MAX_STEPS = 500;

export interface History<State> {
  canUndo: ComputedRef<boolean>;
  canRedo: ComputedRef<boolean>;
  /** Call with the state before a change. Changes that follow each other with one gesture's name are one step. */
  record(before: State, gesture?: string): void;
  endGesture(): void;
  undo(now: State): State | undefined;
  redo(now: State): State | undefined;
  clear(): void;
}

export function createHistory<State>(): History<State> {
  const past = shallowReactive<State[]>([]);
  const future = shallowReactive<State[]>([]);
  let openGesture: string | undefined;

  const travel = (from: State[], to: State[]) => (now: State) => {
    openGesture = undefined;
    if (from.length > 0) to.push(now);
    return from.pop();
  };
  return {
    canUndo: computed(() => past.length > 0),
    canRedo: computed(() => future.length > 0),
    record(before, gesture) {
      if (gesture === undefined || gesture !== openGesture) past.push(before);
      if (past.length > MAX_STEPS) past.shift();
      future.length = 0;
      openGesture = gesture;
    },
    endGesture: () => void (openGesture = undefined),
    undo: travel(past, future),
    redo: travel(future, past),
    clear() {
      past.length = future.length = 0;
      openGesture = undefined;
    },
  };
}
