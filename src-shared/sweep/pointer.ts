// JSON Pointers (RFC 6901) to the numbers of a scenario.

import { listOf, plural, quoted } from '../format.ts';
import { childNode, scenarioJsonSchema, type SchemaNode, variantFor, variantsOf } from '../scenario/json-schema.ts';
import { childOf, formatPath, isList, isRecord, type KeyPath } from '../scenario/problem.ts';
import { didYouMean } from '../scenario/suggest.ts';

/** The RFC's name for an item that is not in its list. It marks one that was deleted. */
export const NO_ITEM = '-';

export const pointerOf = (path: KeyPath): string =>
  path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');

/** No key of a scenario is made of digits, so those are indices. */
export function pathOf(pointer: string): KeyPath {
  return pointer
    .split('/')
    .slice(1)
    .map((token) =>
      /^(?:0|[1-9]\d*)$/.test(token) ? Number(token) : token.replaceAll('~1', '/').replaceAll('~0', '~'),
    );
}

export const isNumberNode = (node: SchemaNode): boolean =>
  (node.type === 'number' || node.type === 'integer') && node.const === undefined;

/** A key on the way to a number. */
export interface Stop {
  /** What the schema allows there, before a variant is chosen. */
  node: SchemaNode;
  /** Its default, where it is left out. */
  value: unknown;
}

export interface Place {
  path: KeyPath;
  /** One for each key of the path. */
  stops: Stop[];
}

/** What an object that is left out holds, if this one key is all that it needs. */
function impliedBy(node: SchemaNode, key: string | number): { variant: SchemaNode; value: unknown } | undefined {
  const variant = (variantsOf(node) ?? [node]).find(
    ({ type, required = [] }) => type === 'object' && required.every((name) => name === key),
  );
  const defaults = Object.entries(variant?.properties ?? {}).filter(([, part]) => part.default !== undefined);
  return variant && { variant, value: Object.fromEntries(defaults.map(([name, part]) => [name, part.default])) };
}

function missingKey(here: KeyPath, variant: SchemaNode, value: unknown, key: string | number): string {
  const name = formatPath(here) || 'the scenario';
  if (isList(value)) {
    if (key === NO_ITEM) return `that item of ${name} has been deleted. Choose another number.`;
    const place = variant.parts?.indexOf(String(key)) ?? -1;
    const index = place < 0 ? value.findIndex((item) => childOf(item, 'id') === key) : place;
    const hint = index < 0 ? '' : ` Did you mean ${quoted(pointerOf([...here, index]))}?`;
    return `${name} has ${plural(value.length, 'item')}, which go by their numbers from 0.${hint}`;
  }
  if (!isRecord(value)) return `${name} has no parts.`;
  const known = Object.keys(variant.properties ?? {});
  return `${name} has no key ${quoted(String(key))}.${didYouMean(String(key), known)}`;
}

function notANumber(path: KeyPath, { node, value }: Stop): string {
  const variant = variantFor(node, value) ?? node;
  const keys = variant.parts ? [...variant.parts.keys()] : Object.keys(variant.properties ?? {});
  const inside = keys.filter((key) => isNumberNode(childNode(variant, key) ?? {})).slice(0, 3);
  const pointers = inside.map((key) => JSON.stringify(pointerOf([...path, key])));
  return `that is not a number that can be set.${inside.length > 0 ? ` Did you mean ${listOf(pointers, 'or')}?` : ''}`;
}

/** The number at this path, even one that is left out; or else why there is none, in words that follow "but". */
export function placeAt(document: unknown, path: KeyPath): Place | { fault: string } {
  const stops: Stop[] = [];
  let stop: Stop = { node: scenarioJsonSchema(), value: document };
  for (const [depth, key] of path.entries()) {
    const here = path.slice(0, depth);
    let variant = variantFor(stop.node, stop.value) ?? {};
    if (stop.value === undefined && !isNumberNode(stop.node)) {
      const implied = impliedBy(stop.node, key);
      if (!implied) return { fault: `the scenario has no ${formatPath(here)}. Add it first.` };
      [variant, stop.value] = [implied.variant, implied.value];
    }
    const node = childNode(variant, key);
    const value = childOf(stop.value, key);
    if (!node || (typeof key === 'number' && value === undefined))
      return { fault: missingKey(here, variant, stop.value, key) };
    stop = { node, value: value ?? node.default };
    stops.push(stop);
  }
  return isNumberNode(stop.node) ? { path, stops } : { fault: notANumber(path, stop) };
}

export function resolvePointer(document: unknown, pointer: string): Place | { fault: string } {
  if (pointer.startsWith('/')) return placeAt(document, pathOf(pointer));
  const meant = `/${pointer
    .replace(/^[#$]?[/.]?/, '')
    .replace(/\]?[.[]/g, '/')
    .replace(/\]$/, '')}`;
  const hint = 'path' in placeAt(document, pathOf(meant)) ? `Did you mean ${quoted(meant)}?` : '';
  return { fault: `a JSON Pointer begins with a slash. ${hint || 'An example is "/surfaces/0/columns".'}` };
}

/** A copy with the number set, which shares all else with the original. */
export function withNumber<T>(document: T, { path, stops }: Place, number: number): T {
  const setIn = (parent: unknown, depth: number): unknown => {
    const key = path[depth];
    if (key === undefined) return number;
    const child = setIn(childOf(parent, key) ?? stops[depth]?.value, depth + 1);
    return isList(parent) ? parent.with(Number(key), child) : { ...(parent as object), [key]: child };
  };
  return setIn(document, 0) as T;
}
