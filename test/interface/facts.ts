// What a user's script may rely on, as named facts, and the rule by which a later release must keep each.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

export type Facts = Record<string, unknown>;

export const RECORD_FILE = join(import.meta.dirname, '../fixtures/interface.json');
export const recordedFacts = (): Facts => JSON.parse(readFileSync(RECORD_FILE, 'utf8'));

/** By the last word of a fact's name. A bound is null where there is none. Any other fact must stay as it is. */
const RULES = {
  from: (then, now) => now === null || (then !== null && now <= then),
  to: (then, now) => now === null || (then !== null && now >= then),
  requires: (then, now) => now.every((name) => then.includes(name)),
  allows: (then, now) => then.every((value) => now.includes(value)),
  columns: (then, now) => isDeepStrictEqual(now.slice(0, then.length), then),
};

/** A sentence for each released fact that does not hold any more. */
export function brokenPromises(released: Facts, today: Facts): string[] {
  return Object.entries(released).flatMap(([name, then]) => {
    if (!Object.hasOwn(today, name)) return [`${name}: is gone`];
    const lastWord = name.split(' ').at(-1);
    const holds = Object.hasOwn(RULES, lastWord) ? RULES[lastWord] : isDeepStrictEqual;
    return holds(then, today[name])
      ? []
      : [`${name}: was ${JSON.stringify(then)}, and is ${JSON.stringify(today[name])}`];
  });
}
