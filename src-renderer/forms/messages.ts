// Text that is not yet a number stays in the draft as text. So it is never lost, and nothing runs on an older value.

import type { Draft } from '../../src-shared/api/project.ts';
import { capitalised, quoted } from '../../src-shared/format.ts';
import { nodeAt, type SchemaNode } from '../../src-shared/scenario/json-schema.ts';
import { type KeyPath, type Problem, valueAt } from '../../src-shared/scenario/problem.ts';
import { isStepProblem } from '../../src-shared/sweep/step-checks.ts';
import { listAt } from '../editing/edits.ts';
import { describePath, isCollection } from '../editing/labels.ts';
import { panelOfDraft, wavelengthOf } from '../../src-shared/scenario/draft-parts.ts';
import { sweptNodeAt } from '../sweep/drafts.ts';
import { readQuantity } from './quantity.ts';
import { readTable, type TableShape } from './table-text.ts';

export interface Question {
  text: string;
  choices: { label: string; value: unknown }[];
}

export const isNumeric = (node: SchemaNode | undefined): boolean => node?.type === 'number' || node?.type === 'integer';

/** For a list of numbers, or of rows of numbers. */
export function tableShapeOf({ items }: SchemaNode): TableShape | undefined {
  if (!items || Array.isArray(items)) return undefined;
  if (isNumeric(items)) return { hasRows: false, quantity: items.quantity };
  const cell = Array.isArray(items.items) ? items.items[0] : items.items;
  return isNumeric(cell) ? { hasRows: true, rowLength: items.parts?.length, quantity: cell?.quantity } : undefined;
}

/** A surface's matrix is read with its size in mind, which tells a header from a row of values. */
export function tableShapeAt(draft: Draft, path: KeyPath, node: SchemaNode): TableShape | undefined {
  const shape = tableShapeOf(node);
  const swept = sweptNodeAt(draft, path);
  if (shape && swept) return { ...shape, quantity: swept.quantity };
  const panel = path[0] === 'surfaces' && shape?.hasRows ? panelOfDraft(valueAt(draft, path.slice(0, 2))) : undefined;
  return shape && panel ? { ...shape, size: { rows: panel.rows, columns: panel.columns } } : shape;
}

/** What to say, or to ask, about text that stands where numbers should. */
export function questionAt(draft: Draft, path: KeyPath): Question | undefined {
  const typed = valueAt(draft, path);
  const node = nodeAt(draft, path);
  if (typeof typed !== 'string' || !node) return undefined;
  const offer = (value: unknown): Question => ({
    text: 'This is still text.',
    choices: [{ label: 'Take it as typed', value }],
  });
  const shape = tableShapeAt(draft, path, node);
  if (shape) {
    const table = readTable(typed, shape, wavelengthOf(draft));
    return table.ok ? offer(table.value) : { text: table.message, choices: [] };
  }
  if (!isNumeric(node)) return undefined;
  const reading = readQuantity(typed, node.quantity, wavelengthOf(draft));
  if (reading.kind === 'value') return offer(reading.value);
  return reading.kind === 'invalid'
    ? { text: reading.message, choices: [] }
    : { text: `What does ${quoted(typed)} mean?`, choices: reading.choices };
}

/** A new scenario's empty lists are steps to take, and no mistake. */
export const isStillToAdd = (draft: Draft, { path }: Problem): boolean =>
  path.length === 1 && isCollection(path[0]) && listAt(draft, path).length === 0;

/** Under its own field, a file need not be named again. */
export const underFile = (message: string): string =>
  capitalised(message.replace(/^(is ".*?"\.|File ".*?":) /i, '').replace(/^is ".*?", which/i, 'it'));

/** To stand under a field, or after its name. */
export function problemSentence(draft: Draft, problem: Problem): string {
  if (isStillToAdd(draft, problem)) return 'Add at least one.';
  if (isStepProblem(problem)) {
    const { value, problem: cause } = problem.step;
    return `The step at ${value} cannot be computed. ${describePath(draft, cause.path)} ${cause.message}`;
  }
  const value = valueAt(draft, problem.path);
  const node = value ? undefined : nodeAt(draft, problem.path);
  if (node?.fileKind) return 'Choose a file.';
  if (node?.enum ?? node?.refersTo) return 'Choose one.';
  // A sweep's picker shows a title, and never the pointer that the message begins with.
  const pointer = typeof value === 'string' && value.startsWith('/') ? `is ${quoted(value)}, but ` : '';
  return questionAt(draft, problem.path)?.text ?? capitalised(problem.message.replace(pointer, ''));
}
