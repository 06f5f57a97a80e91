import { type Component, markRaw, shallowReactive } from 'vue';
import { isCancellation, messageOf, ServiceError } from '../service/client.ts';
import QuestionDialog from './QuestionDialog.vue';

export interface OpenDialog {
  id: number;
  component: Component;
  props: object;
  onClose: (answer?: unknown) => void;
}

/** The last is on top. */
export const openDialogs = shallowReactive<OpenDialog[]>([]);
export const toasts = shallowReactive<{ id: number; text: string }[]>([]);

const TOAST_MS = 4000;
let lastId = 0;

/** The component emits `close` with its answer, or with nothing where the user backs out. */
export function showDialog<Answer>(component: Component, props: object = {}): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const dialog: OpenDialog = {
      id: ++lastId,
      component: markRaw(component),
      props,
      onClose(answer) {
        if (openDialogs.includes(dialog)) openDialogs.splice(openDialogs.indexOf(dialog), 1);
        resolve(answer as Answer | undefined);
      },
    };
    openDialogs.push(dialog);
  });
}

/** The first choice is the default. There is always a Cancel too. */
export function ask<Choice extends string>(
  title: string,
  message: string,
  choices: Record<Choice, string>,
): Promise<Choice | undefined> {
  return showDialog(QuestionDialog, { title, message, choices });
}

export async function tell(title: string, message: string): Promise<void> {
  await showDialog(QuestionDialog, { title, message, choices: {} });
}

export async function tellNotices(title: string, notices: readonly string[]): Promise<void> {
  if (notices.length > 0) await tell(title, notices.join('\n\n'));
}

export function toast(text: string): void {
  toasts.push({ id: ++lastId, text });
  setTimeout(() => toasts.shift(), TOAST_MS);
}

/** Runs what the user asked for, and tells them if it fails. */
export async function attempt<T>(failureTitle: string, action: () => Promise<T>): Promise<T | undefined> {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof ServiceError)) console.error(error);
    if (!isCancellation(error)) await tell(failureTitle, messageOf(error));
    return undefined;
  }
}
