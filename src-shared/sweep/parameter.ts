// A swept number in the words of the forms.

import { formatNumber, listOf } from '../format.ts';
import { childNode, scenarioJsonSchema, type SchemaNode, variantFor, variantsOf } from '../scenario/json-schema.ts';
import { childOf, isList, type KeyPath } from '../scenario/problem.ts';
import { isNumberNode, type Place, placeAt } from './pointer.ts';
import { handyUnit, SYMBOLS, withSymbol } from '../math/named-units.ts';

export interface Parameter {
  title: string;
  /** The symbol of the scenario's unit; empty for a plain number. */
  unit: string;
}

export const nodeOf = ({ stops }: Place): SchemaNode => stops.at(-1)?.node ?? {};

/** ["ris", "Toward", "Azimuth"] */
function titlesOf({ path, stops }: Place): string[] {
  const titles: string[] = [];
  for (const [depth, key] of path.entries()) {
    const [stop, parent] = [stops[depth], stops[depth - 1]];
    if (typeof key === 'string') {
      if (key !== 'profile') titles.push(stop?.node.title ?? key);
      continue;
    }
    const list = titles.pop() ?? '';
    const id = childOf(stop?.value, 'id');
    const part = parent && variantFor(parent.node, parent.value)?.parts?.[key];
    const isOnlyMode = path[depth - 1] === 'modes' && isList(parent?.value) && parent.value.length === 1;
    if (typeof id === 'string') titles.push(id);
    else if (part) titles.push(`${list} ${part}`);
    // States count from 0 everywhere, and all else from 1.
    else if (!isOnlyMode) titles.push(`${stop?.node.title ?? list} ${path[depth - 1] === 'states' ? key : key + 1}`);
  }
  return titles;
}

/** Of one number, or of several that are set alike: "ris › Columns and Rows". */
export function parameterOf(places: readonly Place[]): Parameter {
  const [first = [], ...others] = places.map(titlesOf);
  const rest = others.map((titles) => {
    const shared = titles.findIndex((title, index) => title !== first[index]);
    return titles.slice(shared).join(' › ');
  });
  const quantity = places[0] && nodeOf(places[0]).quantity;
  return { title: listOf([first.join(' › '), ...rest], 'and'), unit: quantity ? SYMBOLS[quantity] : '' };
}

export function formatValue(value: number, symbol: string, digits = 7): string {
  const unit = handyUnit(symbol, Math.abs(value));
  return withSymbol(formatNumber(unit.fromBase(value), digits), unit.symbol);
}

/** Matrices and long lists would drown the rest. A pointer into one can still be typed. */
const MAX_LISTED_ITEMS = 200;

function* pathsIn(allowed: SchemaNode, given: unknown, path: KeyPath): Iterable<KeyPath> {
  const value = given ?? allowed.default;
  const chosen = variantFor(allowed, value);
  for (const node of value === undefined ? (variantsOf(allowed) ?? [allowed]) : chosen ? [chosen] : []) {
    if (isNumberNode(node)) yield path;
    const item = childNode(node, 0);
    const isTable = !node.parts && item && !item.parts && item.type !== 'object' && !variantsOf(item);
    const keys = isList(value)
      ? [...value.slice(0, isTable ? 0 : MAX_LISTED_ITEMS).keys()]
      : Object.keys(node.properties ?? {});
    for (const key of keys) yield* pathsIn(childNode(node, key) ?? {}, childOf(value, key), [...path, key]);
  }
}

/** The numbers that a scenario has, or may have, in the order of its forms. */
export const numbersOf = (document: unknown): Place[] =>
  [...pathsIn(scenarioJsonSchema(), document, [])].flatMap((path) => {
    const place = placeAt(document, path);
    return 'path' in place ? [place] : [];
  });
