// A cell's states from several Touchstone files at once.

import type { HeldFile } from '../../src-shared/api/project.ts';
import { childOf, type KeyPath } from '../../src-shared/scenario/problem.ts';
import { listAt, setValue } from './edits.ts';
import { type Holding, withFile } from './held-files.ts';

/** A hyphen after a letter or a digit is no minus. */
const NUMBER = /((?:(?<![\p{L}\d])-)?\d+(?:[.,]\d+)?)/u;
const METAL = /(?<!\p{L})(metal|pec)(?!\p{L})/iu;

/** "0.25V" before "0.5V" before "10V": a collator would compare the decimals as whole numbers. */
export function byNaturalOrder(a: string, b: string): number {
  const [left, right] = [a.split(NUMBER), b.split(NUMBER)];
  const numberOf = (text: string): number => Number(text.replace(',', '.'));
  for (const [index, part] of left.entries()) {
    const other = right[index];
    if (other === undefined) return 1;
    const order = index % 2 === 1 ? numberOf(part) - numberOf(other) : part.localeCompare(other, 'en');
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

/** The one that is named as the metal reference, among others. */
export function metalAmong(files: readonly HeldFile[]): HeldFile | undefined {
  const [metal, rival] = files.filter(({ name }) => METAL.test(name));
  return files.length > 1 && !rival ? metal : undefined;
}

/** They replace states that are all typed in, and otherwise follow those that are there. A file that is there is renewed. */
export function withStateFiles(holding: Holding, statesPath: KeyPath, files: readonly HeldFile[]): Holding {
  const metal = metalAmong(files);
  const nameOf = (state: unknown): unknown => childOf(state, 'file');
  const old = listAt(holding.draft, statesPath).filter((state) => nameOf(state) !== '');
  const modes = listAt(holding.draft, [...statesPath.slice(0, 2), 'modes']);
  const transmits = modes.length > 0 && modes.every((mode) => childOf(mode, 'through') === true);

  let next = { ...holding, draft: setValue(holding.draft, statesPath, old.some(nameOf) ? old : []) };
  for (const file of files.filter((other) => other !== metal).sort((a, b) => byNaturalOrder(a.name, b.name))) {
    const states = listAt(next.draft, statesPath);
    const known = states.findIndex((state) => nameOf(state) === file.name);
    const path = [...statesPath, known < 0 ? states.length : known];
    if (known < 0 && transmits && !/\.s1p$/i.test(file.name))
      next.draft = setValue(next.draft, [...path, 'parameter'], 'S21');
    next = withFile(next, [...path, 'file'], file);
  }
  return metal ? withFile(next, [...statesPath.slice(0, -1), 'metalReference'], metal) : next;
}
