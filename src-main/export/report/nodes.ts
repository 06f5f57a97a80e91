import type { Content } from 'pdfmake/interfaces.js';
import { isList, isRecord } from '../../../src-shared/scenario/problem.ts';

export type Fields = Record<string, unknown>;

/** A copy in which each object has been through `change`, the outer ones first. */
export function mapNodes(content: Content, change: (node: Fields) => Fields): Content {
  const copy = (node: unknown): unknown => {
    if (isList(node)) return node.map(copy);
    if (!isRecord(node)) return node;
    return Object.fromEntries(Object.entries(change(node)).map(([key, value]) => [key, copy(value)]));
  };
  return copy(content) as Content;
}
