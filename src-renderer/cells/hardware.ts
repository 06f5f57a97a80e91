// The cells and antennas of a draft, with as much of their files as has been read. The rest of it may be invalid.

import type { Draft } from '../../src-shared/api/project.ts';
import { type Cell, cellSchema } from '../../src-shared/scenario/cell.ts';
import { wellFormed } from '../../src-shared/scenario/checks/parts.ts';
import type { AntennaCuts, Trace } from '../../src-shared/scenario/contents.ts';
import { frequencySchema } from '../../src-shared/scenario/primitives.ts';
import { type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';
import { readingAt } from '../project/attachments.ts';

export const carrierOf = (draft: Draft): number | undefined => wellFormed(frequencySchema, draft.frequencyHz);

export function cellAt(draft: Draft, surfacePath: KeyPath): Cell | undefined {
  const path = [...surfacePath, 'cell'];
  const cell = wellFormed(cellSchema, valueAt(draft, path));
  if (!cell || 'phaseBits' in cell) return cell;
  const traceAt = (...keys: KeyPath) => readingAt([...path, ...keys]).content as Trace | undefined;
  return {
    ...cell,
    states: cell.states.map((state, index) =>
      'file' in state ? { ...state, content: traceAt('states', index, 'file') } : state,
    ),
    metalContent: cell.metalReference === undefined ? undefined : traceAt('metalReference'),
  };
}

export function antennaAt(draft: Draft, devicePath: KeyPath): { file: string; cuts: AntennaCuts } | undefined {
  const path = [...devicePath, 'antenna', 'file'];
  const file = valueAt(draft, path);
  const cuts = typeof file === 'string' && (readingAt(path).content as AntennaCuts | undefined);
  return cuts ? { file, cuts } : undefined;
}
