import { z } from 'zod';
import type { Annotations } from './primitives.ts';
import { childOf, isList, isRecord, type KeyPath } from './problem.ts';
import { scenarioSchema } from './schema.ts';

/** The part of JSON Schema that the scenario uses. */
export interface SchemaNode extends Annotations {
  title?: string;
  description?: string;
  type?: 'object' | 'array' | 'string' | 'number' | 'integer' | 'boolean';
  default?: unknown;
  const?: string | number;
  enum?: string[];
  minimum?: number;
  maximum?: number;
  minLength?: number;
  maxLength?: number;
  minItems?: number;
  properties?: Record<string, SchemaNode>;
  required?: string[];
  items?: SchemaNode | SchemaNode[];
  oneOf?: SchemaNode[];
  anyOf?: SchemaNode[];
}

let generated: SchemaNode | undefined;

/** Draft 7, which every editor reads. */
export function scenarioJsonSchema(): SchemaNode {
  return (generated ??= z.toJSONSchema(scenarioSchema, { io: 'input', target: 'draft-7' }) as SchemaNode);
}

export const variantsOf = (node: SchemaNode): SchemaNode[] | undefined => node.oneOf ?? node.anyOf;

/** The key and value that single out this variant among its siblings. */
export function tagOf(variant: SchemaNode): { key: string; value: string } | undefined {
  for (const [key, { const: value }] of Object.entries(variant.properties ?? {})) {
    if (typeof value === 'string') return { key, value };
  }
  return undefined;
}

function fits(variant: SchemaNode, value: unknown): boolean {
  if (isList(value)) return variant.type === 'array';
  if (!isRecord(value)) return variant.type === typeof value;
  const tag = tagOf(variant);
  return variant.type === 'object' && (!tag || value[tag.key] === tag.value);
}

/** The variant that the value is meant to be, judged by its kind, its tag and its keys; the node itself if it has no variants. */
export function variantFor(node: SchemaNode, value: unknown): SchemaNode | undefined {
  const variants = variantsOf(node);
  if (!variants) return node;
  const keysKnown = ({ properties = {} }: SchemaNode): number =>
    Object.keys(properties).filter((key) => childOf(value, key) !== undefined).length;
  return variants.filter((variant) => fits(variant, value)).sort((a, b) => keysKnown(b) - keysKnown(a))[0];
}

export function childNode(node: SchemaNode, key: string | number): SchemaNode | undefined {
  if (typeof key === 'string') return childOf(node.properties, key) as SchemaNode | undefined;
  return Array.isArray(node.items) ? node.items[key] : node.items;
}

/** What may stand at this path of this document. */
export function nodeAt(document: unknown, path: KeyPath): SchemaNode | undefined {
  let node: SchemaNode | undefined = scenarioJsonSchema();
  let value = document;
  for (const key of path) {
    const variant: SchemaNode | undefined = node && variantFor(node, value);
    node = variant && childNode(variant, key);
    value = childOf(value, key);
  }
  return node;
}
