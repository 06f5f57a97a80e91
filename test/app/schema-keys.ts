// Every key of the scenario, and every variant of each, in an order in which a user could set them.

import { childNode, type SchemaNode, tagOf, variantsOf } from '../../src-shared/scenario/json-schema.ts';

/** In a path, the last item of a list. */
const LAST = -1;

export interface Key {
  /** Such as `surfaces[].modes[].profile(Steer).toward`. */
  name: string;
  path: (string | number)[];
  /** What its value must then be. */
  node: SchemaNode;
  /** A group must be there, a list get an item, a variant be chosen, and a value be changed. */
  kind: 'group' | 'list' | 'variant' | 'value';
  /** Which part of a vector. */
  part?: number;
  /** What may be typed for it. */
  texts?: string[];
  /** What a file dialog should give for it, or for a variant beside it. */
  fileKind?: string;
}

const NUMBERS = [3, 2, 5, 7, 0.25, 0.5, 3e9, 4e9];

function textsFor(node: SchemaNode): string[] {
  const item = childNode(node, 0);
  if (item) {
    const texts = textsFor(item);
    const row = (start) => (node.parts ?? [0]).map((_, index) => texts[(start + index) % texts.length]).join(', ');
    return texts.map((_, start) => row(start));
  }
  if (node.type === 'string') return [node.title!, `Other ${node.title}`];
  const { minimum = -Infinity, maximum = Infinity, type } = node;
  return NUMBERS.filter((n) => n >= minimum && n <= maximum && (type === 'number' || Number.isInteger(n))).map(String);
}

const holdsObjects = (node?: SchemaNode) => node && (variantsOf(node) ?? [node]).some(({ type }) => type === 'object');

export function* keysInside(node: SchemaNode, name = '', path: Key['path'] = []): Iterable<Key> {
  for (const [part, partName] of (node.parts ?? []).entries()) {
    const child = childNode(node, part)!;

    yield {
      name: `${name}.${partName}`,
      path: [...path, part],
      node: child,
      kind: 'value',
      part,
      texts: textsFor(child),
    };
  }
  for (const [key, child] of Object.entries(node.properties ?? {})) {
    // A tag is set by choosing its variant.
    if (key !== tagOf(node)?.key) yield* keysAt(child, name ? `${name}.${key}` : key, [...path, key]);
  }
}

function* keysAt(node: SchemaNode, name: string, path: Key['path']): Iterable<Key> {
  const variants = variantsOf(node);
  if (variants) {
    const { fileKind } =
      variants.flatMap(({ properties = {} }) => Object.values(properties)).find((one) => one.fileKind) ?? {};

    for (const variant of variants) {
      const variantName = `${name}(${variant.title ?? 'by name'})`;
      yield { name: variantName, path, node: variant, kind: 'variant', fileKind };
      yield* keysInside(variant, variantName, path);
    }
  } else if (node.type === 'object' || node.parts) {
    yield { name, path, node, kind: 'group' };
    yield* keysInside(node, name, path);
  } else if (holdsObjects(childNode(node, 0))) {
    yield { name, path, node, kind: 'list' };
    yield* keysAt(childNode(node, 0)!, `${name}[]`, [...path, LAST]);
  } else yield { name, path, node, kind: 'value', texts: textsFor(node), fileKind: node.fileKind };
}
