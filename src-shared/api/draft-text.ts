import { childNode, scenarioJsonSchema, type SchemaNode, variantFor } from '../scenario/json-schema.ts';
import { isList, isRecord } from '../scenario/problem.ts';
import type { Draft } from './project.ts';

const isPlain = (value: unknown): boolean => !isList(value) && !isRecord(value);

/** The schema's keys in its order, then any others in the order of their code points. */
export function orderedKeys(value: Record<string, unknown>, node: SchemaNode | undefined): string[] {
  const known = Object.keys(node?.properties ?? {});
  const given = Object.keys(value).filter((key) => value[key] !== undefined);
  return [...known.filter((key) => given.includes(key)), ...given.filter((key) => !known.includes(key)).sort()];
}

function textOf(value: unknown, allowed: SchemaNode | undefined, indent: string): string {
  const node = allowed && variantFor(allowed, value);
  const inner = `${indent}  `;
  const child = (key: string | number, item: unknown): string => textOf(item, node && childNode(node, key), inner);
  const block = (open: string, lines: string[], close: string): string =>
    lines.length === 0 ? open + close : `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
  if (isList(value)) {
    if (value.every(isPlain)) return `[${value.map((item) => JSON.stringify(item ?? null)).join(', ')}]`;
    return block(
      '[',
      value.map((item, index) => child(index, item)),
      ']',
    );
  }
  if (!isRecord(value)) return JSON.stringify(value ?? null);
  return block(
    '{',
    orderedKeys(value, node).map((key) => `${JSON.stringify(key)}: ${child(key, value[key])}`),
    '}',
  );
}

/** The same scenario always gives the same text, with a key, a vector or a matrix's row to a line, so that it diffs well. */
export const draftText = (draft: Draft): string => `${textOf(draft, scenarioJsonSchema(), '')}\n`;
