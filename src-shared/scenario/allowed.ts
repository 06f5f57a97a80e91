import { listOf } from '../format.ts';
import { type SchemaNode, tagOf, variantsOf } from './json-schema.ts';

/** As it would be typed in JSON. */
function literal(value: number): string {
  const size = Math.abs(value);
  return size !== 0 && (size < 1e-3 || size >= 1e6) ? value.toExponential().replace('+', '') : String(value);
}

function describeNumber({ type, minimum, maximum }: SchemaNode): string {
  const kind = type === 'integer' ? 'a whole number' : 'a number';
  if (minimum === undefined) return kind;
  if (maximum === undefined || maximum === Number.MAX_SAFE_INTEGER) return `${kind} of ${literal(minimum)} or more`;
  return `${kind} from ${literal(minimum)} to ${literal(maximum)}`;
}

function describeList({ items, parts, minItems }: SchemaNode): string {
  if (Array.isArray(items)) return `[${(parts ?? []).join(', ')}], each ${describeAllowed(items[0] ?? {})}`;
  const list = minItems ? 'a list of one or more' : 'a list';
  return items && items.type !== 'object' && !variantsOf(items)
    ? `${list}, each ${describeAllowed(items)}`
    : `${list} [{ … }]`;
}

function describeText({ refersTo, minLength, maxLength }: SchemaNode): string {
  if (refersTo) return `the id of one of the ${refersTo}`;
  if (maxLength === undefined) return 'text';
  return minLength ? `text of ${minLength} to ${maxLength} characters` : `text of up to ${maxLength} characters`;
}

export const describeChoices = (names: readonly string[]): string =>
  listOf(
    names.map((name) => `"${name}"`),
    'or',
  );

/** What a key takes, in words that follow "must be". */
export function describeAllowed(node: SchemaNode): string {
  if (node.allowed) return node.allowed;
  const variants = variantsOf(node);
  if (variants) {
    const tags = variants.flatMap((variant) => tagOf(variant) ?? []);
    if (tags[0]) return `an object whose ${tags[0].key} is ${describeChoices(tags.map((tag) => tag.value))}`;
    return variants.map(describeAllowed).join(', or ');
  }
  if (node.const !== undefined) return JSON.stringify(node.const);
  if (node.enum) return describeChoices(node.enum);
  switch (node.type) {
    case 'object':
      return `an object { ${Object.keys(node.properties ?? {}).join(', ')} }`;
    case 'array':
      return describeList(node);
    case 'string':
      return describeText(node);
    case 'boolean':
      return 'true or false';
    default:
      return describeNumber(node);
  }
}
