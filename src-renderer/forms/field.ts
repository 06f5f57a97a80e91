import type { SchemaNode } from '../../src-shared/scenario/json-schema.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';

/** What every field of a form is given. */
export interface FieldProps {
  path: KeyPath;
  node: SchemaNode;
  /** From the draft, so it may be anything. */
  value: unknown;
  /** It may be left out. */
  optional?: boolean;
}
