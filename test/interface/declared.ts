// The facts that the program declares: its commands and flags, and the scenario's keys.

import type { Command } from 'commander';
import { type SchemaNode, tagOf, variantsOf } from '../../src-shared/scenario/json-schema.ts';
import type { Facts } from './facts.ts';

/** The ends of the ranges that flags take. */
const PROBES = ['0', '1', '256', '65535', '1e-4', '1e-2', 'windows-1250', 'shift_jis'];

function accepts(option, text: string): boolean {
  try {
    option.parseArg(text);
    return true;
  } catch {
    return false;
  }
}

export function commandFacts(command: Command, name = command.name()): Facts {
  const given = command.registeredArguments;
  const facts: Facts = {
    [`${name} requires`]: [
      ...given.flatMap(({ required }, index) => (required ? [`argument ${index + 1}`] : [])),
      ...command.options.filter(({ mandatory }) => mandatory).map(({ long }) => long),
    ],
    [`${name} arguments to`]: given.length,
  };
  for (const option of command.options) {
    const flag = `${name} ${option.long}`;
    facts[flag] = option.isBoolean() || option.negate ? 'switch' : 'value';
    if (option.short) facts[`${flag} short`] = option.short;
    if (option.defaultValue !== undefined) facts[`${flag} default`] = option.defaultValue;
    if (option.implied) facts[`${flag} implies`] = option.implied;
    if (option.parseArg) facts[`${flag} allows`] = option.argChoices ?? PROBES.filter((text) => accepts(option, text));
  }
  return Object.assign(facts, ...command.commands.map((child) => commandFacts(child, `${name} ${child.name()}`)));
}

const BOUNDS = {
  number: ['minimum', 'maximum'],
  string: ['minLength', 'maxLength'],
  array: ['minItems', 'maxItems'],
};

/** So that a bound which stops allowing its own value counts as narrower. */
const justWithin = (bound: number | undefined, inward: number): number | null =>
  bound === undefined ? null : bound + inward * (Math.abs(bound) * Number.EPSILON || Number.MIN_VALUE);

const leavesOf = (node: SchemaNode): SchemaNode[] => variantsOf(node)?.flatMap(leavesOf) ?? [node];

/** An object is known by its tag, or by its first key where it is one of several without a tag. */
function objectName(node: SchemaNode, siblings: SchemaNode[]): string {
  const tag = tagOf(node);
  if (tag) return `(${tag.value})`;
  return siblings.filter((other) => other.type === 'object' && !tagOf(other)).indexOf(node) > 0
    ? `(${Object.keys(node.properties)[0]})`
    : '';
}

/** Each form that a key may take has facts of its own, so a new form changes none. */
export function schemaFacts(node: SchemaNode, path: string, facts: Facts = {}): Facts {
  if (node.default !== undefined) facts[`${path} default`] = node.default;
  const forms = leavesOf(node);
  for (const form of forms) {
    const { type, items } = form;
    const kind = type === 'integer' ? 'number' : type;
    const values = form.enum ?? (form.const === undefined ? undefined : [form.const]);
    if (values) facts[`${path} allows`] = [...((facts[`${path} allows`] as unknown[]) ?? []), ...values];
    else if (type === 'boolean') facts[`${path} allows`] = [false, true];
    else if (type === 'object') {
      const object = path + objectName(form, forms);
      facts[`${object} requires`] = form.required ?? [];
      for (const [key, child] of Object.entries(form.properties)) schemaFacts(child, `${object}.${key}`, facts);
    } else {
      const [least, most] = BOUNDS[kind];
      facts[`${path} ${kind} from`] = form[least] ?? justWithin(form['exclusiveMinimum'], 1);
      facts[`${path} ${kind} to`] = form[most] ?? justWithin(form['exclusiveMaximum'], -1);
      if (type === 'number') facts[`${path} fractions`] = true;
      if (Array.isArray(items)) items.forEach((item, index) => schemaFacts(item, `${path}[${index}]`, facts));
      else if (items) schemaFacts(items, `${path}[]`, facts);
    }
  }
  return facts;
}
