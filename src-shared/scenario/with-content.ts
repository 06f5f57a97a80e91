import type { FileContent } from './contents.ts';
import type { FileReference } from './file-references.ts';
import { childOf, isList, type KeyPath } from './problem.ts';
import type { Scenario } from './schema.ts';

/** Copies only what lies on the path. */
function withValue(parent: unknown, [key, ...rest]: KeyPath, value: unknown): unknown {
  if (key === undefined) return value;
  const child = withValue(childOf(parent, key), rest, value);
  return isList(parent)
    ? parent.map((item, index) => (index === key ? child : item))
    : { ...(parent as object), [key]: child };
}

/** A copy with a file's content beside the key that names it. */
export function withContent(scenario: Scenario, { path }: FileReference, content: FileContent): Scenario {
  const key = path.at(-1) === 'metalReference' ? 'metalContent' : 'content';
  return withValue(scenario, [...path.slice(0, -1), key], content) as Scenario;
}
