// A scenario's values in words. Labels and units come from the schema, so a new key needs nothing here.

import {
  capitalised,
  formatCount,
  formatLength,
  formatNumber,
  formatSi,
  listOf,
  plural,
} from '../../../src-shared/format.ts';
import { finiteExtent } from '../../../src-shared/math/arrays.ts';
import { choiceText } from '../../../src-shared/scenario/choices.ts';
import { childNode, type SchemaNode, tagOf, variantFor } from '../../../src-shared/scenario/json-schema.ts';
import type { Quantity } from '../../../src-shared/scenario/primitives.ts';
import { isList, isRecord } from '../../../src-shared/scenario/problem.ts';
import type { Headline } from '../../../src-shared/studies/presenter.ts';

const DIGITS = 7;
/** A coordinate on a national grid has seven digits before its millimetres. */
const COORDINATE_DIGITS = 10;
export const MAX_LISTED = 6;
const MAX_ITEM_LINES = 24;

interface Entry {
  key: string;
  node: SchemaNode;
  value: unknown;
}

const plain = (value: number): string => formatNumber(value, DIGITS);

const WITH_UNIT: Partial<Record<Quantity, (value: number) => string>> = {
  frequency: (value) => formatSi(value, 'Hz', COORDINATE_DIGITS),
  length: (value) => (Math.abs(value) < 0.1 ? formatLength(value, DIGITS) : `${plain(value)} m`),
  angle: (value) => `${plain(value)}°`,
  power: (value) => `${plain(value)} dBm`,
  ratio: (value) => `${plain(value)} dB`,
  gain: (value) => `${plain(value)} dBi`,
  field: (value) => `${formatSi(value, 'V/m', DIGITS)} peak`,
};

/** A number stays on one line with its unit, and a point with its coordinates. */
export const unbroken = (text: string): string =>
  text
    .replace(/(?<=\d) (?=[pnµmkMGT]?(?:m|Hz|W|V\/m|bit|s)\b|dB)/g, '\u00a0')
    .replace(/\([\d−., ]{7,36}\) m/g, (point) => point.replaceAll(' ', '\u00a0'));

const lowered = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);

function describeNumber({ quantity, type }: SchemaNode, value: number): string {
  const withUnit = quantity && WITH_UNIT[quantity];
  if (withUnit) return withUnit(value);
  return type === 'integer' ? formatCount(value) : plain(value);
}

function describeTuple(node: SchemaNode, values: number[]): string {
  const part = childNode(node, 0) ?? {};
  if (node.parts?.[0] === 'width') return values.map((value) => describeNumber(part, value)).join(' × ');
  if (node.parts?.[0] === 're') {
    const [re = 0, im = 0] = values;
    return `${plain(re)} ${im < 0 ? '−' : '+'} j${plain(Math.abs(im))}`;
  }
  if (node.parts?.[0] === 'longitude')
    return values.map((value) => `${formatNumber(value, COORDINATE_DIGITS)}°`).join(', ');
  const isPoint = part.quantity === 'length';
  return `(${values.map((value) => formatNumber(value, isPoint ? COORDINATE_DIGITS : 4)).join(', ')})${isPoint ? ' m' : ''}`;
}

function describeRange(node: SchemaNode, values: number[]): string {
  const [low, high] = finiteExtent(values);
  return low === high
    ? `all ${describeNumber(node, low)}`
    : `from ${describeNumber(node, low)} to ${describeNumber(node, high)}`;
}

const areNumbers = (values: unknown[]): values is number[] => values.every((value) => typeof value === 'number');

function describeList(node: SchemaNode, values: unknown[]): string {
  const [first] = values;
  const item = childNode(node, 0) ?? {};
  if (first === undefined) return 'none';
  if (node.parts && areNumbers(values)) return describeTuple(node, values);
  if (isList(first) && !item.parts) {
    const cells = values.flat();
    const range = areNumbers(cells) ? `, ${describeRange(childNode(item, 0) ?? {}, cells)}` : '';
    return `${plural(values.length, 'row')} × ${plural(first.length, 'column')}${range}`;
  }
  if (values.length <= MAX_LISTED) {
    const texts = values.map((value) => describeValue(item, value));
    return isRecord(first) ? texts.join('; ') : listOf(texts, 'and');
  }
  if (areNumbers(values)) return `${plural(values.length, 'value')}, ${describeRange(item, values)}`;
  const ends = `the first ${describeValue(item, first)}, the last ${describeValue(item, values.at(-1))}`;
  return `${formatCount(values.length)} in all: ${ends}`;
}

/** Each key that has a value, but for the id and the tag, in the schema's order. */
function entriesOf(variant: SchemaNode, value: Record<string, unknown>): Entry[] {
  const tag = tagOf(variant);
  return Object.entries(variant.properties ?? {}).flatMap(([key, node]) =>
    key === 'id' || key === tag?.key || value[key] === undefined ? [] : [{ key, node, value: value[key] }],
  );
}

const labelOf = ({ key, node }: Entry): string =>
  node.title ?? capitalised(key.replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));

function describeEntry({ key, node, value }: Entry): string {
  const text = describeValue(node, value);
  if (key.endsWith('SPerM')) return `${text}\u00a0S/m`;
  return key.endsWith('Wavelengths') ? `${text}\u00a0λ` : text;
}

/** "gain 18 dBi", or "reflectivity ρ = 0.1" where the label ends in a symbol. */
const inPassing = (entry: Entry): string =>
  entry.key === 'file'
    ? describeEntry(entry)
    : entry.value === true
      ? lowered(labelOf(entry))
      : `${lowered(labelOf(entry)).replace(/ \S$/u, '$& =')} ${describeEntry(entry)}`;

/** The name of the variant, where there is a choice: "Plane wave". */
export function kindOf(node: SchemaNode, value: unknown): string | undefined {
  const variant = variantFor(node, value);
  return variant && tagOf(variant) && variant.title;
}

function describeRecord(variant: SchemaNode, value: Record<string, unknown>): string {
  // In passing, a switch that is off as usual says nothing.
  const entries = entriesOf(variant, value).filter((entry) => entry.value !== false || entry.node.default !== false);
  if (entries.map(({ key }) => key).join() === 'from,to,count') {
    const [from, to, count] = entries.map(describeEntry) as [string, string, string];
    return count === '1' ? from : `${from} to ${to}, ${count} samples`;
  }
  // A variant within, such as a mode's profile, names itself and says the most.
  const named = entries.filter((entry) => kindOf(entry.node, entry.value));
  const parts = [...named.map(describeEntry), ...entries.filter((entry) => !named.includes(entry)).map(inPassing)];
  return [tagOf(variant) && variant.title, parts.join(named.length > 0 ? '; ' : ', ')].filter(Boolean).join(': ');
}

export function describeValue(node: SchemaNode, value: unknown): string {
  const variant = variantFor(node, value) ?? node;
  if (typeof value === 'number') return unbroken(describeNumber(variant, value));
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'string') return variant.enum ? choiceText(value) : value;
  if (isList(value)) return unbroken(describeList(variant, value));
  return isRecord(value) ? describeRecord(variant, value) : '';
}

/** Each item of a short list of objects, such as a surface's modes, gets a line of its own. */
function entryFacts(entry: Entry): Headline[] {
  const { node, value: items } = entry;
  if (!isList(items) || !isRecord(items[0]) || items.length > MAX_ITEM_LINES)
    return [{ label: labelOf(entry), value: describeEntry(entry) }];
  const item = childNode(node, 0) ?? {};
  return items.map((value, index) => ({
    label: `${item.title ?? labelOf(entry)}${items.length > 1 ? ` ${index + 1}` : ''}`,
    value: describeValue(item, value),
  }));
}

export function factsOf(node: SchemaNode, value: unknown): Headline[] {
  const variant = variantFor(node, value);
  return variant && isRecord(value) ? entriesOf(variant, value).flatMap(entryFacts) : [];
}
