// Keys and choices in the words that the forms use.

import type { Draft } from '../../src-shared/api/project.ts';
import { capitalised } from '../../src-shared/format.ts';
import { choiceText } from '../../src-shared/scenario/choices.ts';
import { nodeAt } from '../../src-shared/scenario/json-schema.ts';
import type { Collection } from '../../src-shared/scenario/primitives.ts';
import { childOf, type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';

export const COLLECTIONS: Record<Collection, { title: string; item: string }> = {
  transmitters: { title: 'Transmitters', item: 'Transmitter' },
  surfaces: { title: 'Surfaces', item: 'Surface' },
  receivers: { title: 'Receivers', item: 'Receiver' },
  studies: { title: 'Studies', item: 'Study' },
};

export const isCollection = (key: unknown): key is Collection =>
  typeof key === 'string' && Object.hasOwn(COLLECTIONS, key);

export const choiceLabel = (choice: string): string => capitalised(choiceText(choice));

export const scenarioName = (draft: Draft): string =>
  typeof draft.name === 'string' && draft.name !== '' ? draft.name : 'Unnamed scenario';

export function itemName(item: unknown, index: number): string {
  const id = childOf(item, 'id');
  return typeof id === 'string' && id !== '' ? id : `number ${index + 1}`;
}

/** "Surface ris › Mode 1 › Profile › Toward" */
export function describePath(draft: Draft, path: KeyPath): string {
  const steps = path.flatMap((key, depth) => {
    const here = path.slice(0, depth + 1);
    const node = nodeAt(draft, here);
    const parentKey = path[depth - 1];
    if (typeof key === 'string') {
      const isListOfItems =
        typeof path[depth + 1] === 'number' &&
        !node?.parts &&
        (isCollection(key) || ['modes', 'walls', 'buildings'].includes(key));
      return isListOfItems ? [] : [node?.title ?? key];
    }
    if (depth === 1 && isCollection(parentKey))
      return [`${COLLECTIONS[parentKey].item} ${itemName(valueAt(draft, here), key)}`];
    // States are counted from 0, as a matrix names them.
    if (parentKey === 'states' && path[depth - 2] === 'cell') return [`State ${key}`];
    return [nodeAt(draft, path.slice(0, depth))?.parts?.[key] ?? `${node?.title ?? 'No.'} ${key + 1}`];
  });
  return steps.join(' › ') || 'Scenario';
}
