import { childNode, type SchemaNode, variantsOf } from '../../src-shared/scenario/json-schema.ts';
import { isNumeric, tableShapeOf } from './messages.ts';

export type FieldKind =
  'variant' | 'group' | 'list' | 'vector' | 'table' | 'checks' | 'choice' | 'number' | 'text' | 'boolean' | 'file';

/** undefined where the key needs a special field. test/app/schema.spec.ts fails for a key that has neither. */
export function fieldKindOf(node: SchemaNode): FieldKind | undefined {
  if (variantsOf(node)) return 'variant';
  if (node.enum ?? node.refersTo) return 'choice';
  if (isNumeric(node)) return 'number';
  if (node.fileKind) return 'file';
  if (node.type === 'boolean') return 'boolean';
  if (node.type === 'string') return 'text';
  if (node.type === 'object') return 'group';
  if (node.parts) return 'vector';
  if (tableShapeOf(node)) return 'table';
  const item = childNode(node, 0);
  if (item?.enum ?? item?.refersTo) return 'checks';

  return item && (variantsOf(item) ?? [item]).every(({ type }) => type === 'object') ? 'list' : undefined;
}
