import { orderedKeys } from '../../src-shared/api/draft-text.ts';
import { isPinKey } from '../../src-shared/api/pins.ts';
import type { Draft } from '../../src-shared/api/project.ts';
import { formatCount, plural } from '../../src-shared/format.ts';
import {
  childNode,
  scenarioJsonSchema,
  type SchemaNode,
  tagOf,
  variantFor,
} from '../../src-shared/scenario/json-schema.ts';
import { childOf, isList, isRecord, type KeyPath } from '../../src-shared/scenario/problem.ts';
import { showQuantity, unitSymbol } from '../forms/quantity.ts';
import { sameValue } from './edits.ts';
import { choiceLabel, describePath } from './labels.ts';

export interface Difference {
  what: string;
  left: string;
  right: string;
}

const MAX_LISTED_VALUES = 16;

function describeValue(value: unknown, allowed: SchemaNode | undefined): string {
  const node = allowed && (variantFor(allowed, value) ?? allowed);
  if (value === undefined) return '—';
  if (typeof value === 'number')
    return `${showQuantity(value, node?.quantity)} ${unitSymbol(node?.quantity)}`.trim().replace(' °', '°');
  if (typeof value === 'string') return node?.enum ? choiceLabel(value) : value;
  if (isList(value)) {
    const count = value.flat().length;
    if (count > MAX_LISTED_VALUES) return plural(count, 'value');
    return value
      .map((item, index) =>
        isList(item)
          ? `(${describeValue(item, node && childNode(node, index))})`
          : describeValue(item, node && childNode(node, index)),
      )
      .join(', ');
  }
  if (!isRecord(value)) return JSON.stringify(value);
  if (node && (tagOf(node) || 'id' in value || 'profile' in value)) return tagOf(node) ? (node.title ?? '') : 'Present';
  return orderedKeys(value, node)
    .filter((key) => !isPinKey(key))
    .map((key) => `${node?.properties?.[key]?.title ?? key} ${describeValue(value[key], node?.properties?.[key])}`)
    .join(', ');
}

/** Items with ids are paired by id, and others by their place. */
function pairs(left: unknown[], right: unknown[]): [number, number][] {
  const keyOf = (item: unknown, index: number): unknown => childOf(item, 'id') ?? index;
  const [leftKeys, rightKeys] = [left.map(keyOf), right.map(keyOf)];
  return [...new Set([...leftKeys, ...rightKeys])].map((key) => [leftKeys.indexOf(key), rightKeys.indexOf(key)]);
}

interface Side {
  draft: Draft;
  path: KeyPath;
  value: unknown;
}

const into = (side: Side, key: string | number): Side => ({
  ...side,
  path: [...side.path, key],
  value: childOf(side.value, key),
});

/** Of a file that has one name on both sides. */
function* compareContent({ draft, path, value }: Side, other: unknown, pinKey: string): Iterable<Difference> {
  const key = pinKey.slice(1);
  const [name, pin, otherPin] = [childOf(value, key), childOf(value, pinKey), childOf(other, pinKey)];
  if (typeof name === 'string' && name === childOf(other, key) && pin && otherPin && pin !== otherPin)
    yield { what: describePath(draft, [...path, key]), left: name, right: `${name}, with other content` };
}

function* compare(left: Side, right: Side, allowed: SchemaNode | undefined): Iterable<Difference> {
  const fallback = allowed?.default ?? (allowed?.type === 'array' && left.path.length === 1 ? [] : undefined);
  const [a, b] = [left.value ?? fallback, right.value ?? fallback];
  if (sameValue(a, b)) return;
  const [nodeA, nodeB] = [a, b].map((value) => allowed && variantFor(allowed, value));
  const what =
    a === undefined || left.path.includes(-1)
      ? describePath(right.draft, right.path)
      : describePath(left.draft, left.path);
  const isOneKind = nodeA === nodeB;

  if (isRecord(a) && isRecord(b)) {
    if (!isOneKind) yield { what, left: describeValue(a, allowed), right: describeValue(b, allowed) };
    const tagKey = nodeA && tagOf(nodeA)?.key;
    for (const key of orderedKeys({ ...b, ...a }, nodeA).filter((name) => name !== tagKey && name !== '$schema')) {
      if (isPinKey(key)) {
        yield* compareContent({ ...left, value: a }, b, key);
        continue;
      }
      const node = (nodeA && childNode(nodeA, key)) ?? (nodeB && childNode(nodeB, key));
      yield* compare(into({ ...left, value: a }, key), into({ ...right, value: b }, key), node);
    }
  } else if (isList(a) && isList(b) && [...a, ...b].every(isRecord)) {
    const item = nodeA && childNode(nodeA, 0);
    for (const [inLeft, inRight] of pairs(a, b)) yield* compare(into(left, inLeft), into(right, inRight), item);
    if (a.length > 1 && b.length > 1 && childOf(a[0], 'id') !== childOf(b[0], 'id')) {
      yield {
        what: `${what} › First, which is the default`,
        left: describeValue(childOf(a[0], 'id'), undefined),
        right: describeValue(childOf(b[0], 'id'), undefined),
      };
    }
  } else {
    const [textA, textB] = [describeValue(a, allowed), describeValue(b, allowed)];
    const other = isList(b) ? b.flat() : [];
    const changed = textA === textB && isList(a) ? a.flat().filter((cell, index) => cell !== other[index]).length : 0;
    yield { what, left: textA, right: changed > 0 ? `${textB}, of which ${formatCount(changed)} differ` : textB };
  }
}

/** A default that one side spells out is no difference. Files are compared where both sides are pinned. */
export function differencesBetween(left: Draft, right: Draft): Difference[] {
  return [
    ...compare({ draft: left, path: [], value: left }, { draft: right, path: [], value: right }, scenarioJsonSchema()),
  ];
}
