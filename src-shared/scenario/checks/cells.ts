// Cell matrices and states: in a draft, and once their files are loaded.

import { bandOf, coversFrequency, traceAt } from '../../cells/states.ts';
import { formatSi, plural, quoted } from '../../format.ts';
import { cellSchema, stateCount } from '../cell.ts';
import { loaded, type Trace } from '../contents.ts';
import { count } from '../primitives.ts';
import { childOf, isList, type KeyPath, type Problem } from '../problem.ts';
import type { Scenario } from '../schema.ts';
import type { Surface } from '../surface.ts';
import { type Item, wellFormed } from './parts.ts';

const describeStates = (states: number): string =>
  `this cell has only ${states > 1 ? `the states 0 to ${states - 1}` : 'the state 0'}`;

function* checkShape(surface: Item, profile: Item, key: string): Iterable<Problem> {
  const matrix = profile.value[key];
  const rows = wellFormed(count, surface.value.rows);
  const columns = wellFormed(count, surface.value.columns);
  if (!isList(matrix) || !rows || !columns) return;
  const path = [...profile.path, key];
  const wanted = `The surface has ${plural(rows, 'row')} of ${plural(columns, 'column')}.`;
  if (matrix.length !== rows) yield { path, message: `has ${plural(matrix.length, 'row')}. ${wanted}` };
  const ragged = matrix.findIndex((row) => isList(row) && row.length !== columns);
  const row = matrix[ragged];
  if (isList(row)) yield { path: [...path, ragged], message: `has ${plural(row.length, 'value')}. ${wanted}` };
}

function* checkStates(surface: Item, { value, path }: Item): Iterable<Problem> {
  if (surface.value.cell === undefined && (isList(value.states) || value.values === 'states')) {
    yield {
      path: [...path, isList(value.states) ? 'states' : 'values'],
      message: 'needs discrete cells. Give the surface a cell, such as { "phaseBits": 1 }.',
    };
  }
  const cell = wellFormed(cellSchema, surface.value.cell);
  if (!cell || !isList(value.states)) return;
  const states = stateCount(cell);
  for (const [rowIndex, row] of value.states.entries()) {
    const column = isList(row) ? row.findIndex((state) => typeof state === 'number' && state >= states) : -1;
    if (column < 0) continue;
    yield {
      path: [...path, 'states', rowIndex, column],
      message: `is ${String(childOf(row, column))}, but ${describeStates(states)}.`,
    };
  }
}

export function* checkMatrix(surface: Item, profile: Item): Iterable<Problem> {
  const { value, path } = profile;
  const has = (key: string): boolean => value[key] !== undefined;
  if (['phaseDeg', 'states', 'file'].filter(has).length !== 1)
    yield { path, message: 'must have either phaseDeg or states, as rows × columns, or else a file.' };
  if (has('file') && !has('values')) {
    yield {
      path: [...path, 'values'],
      message: 'is missing. It must say what the file holds: "phaseDeg", "phaseRad", "states" or "complex".',
    };
  }
  for (const key of has('file') ? [] : ['values', 'entry'].filter(has))
    yield { path: [...path, key], message: 'goes with a file only. Leave it out, or name a file.' };
  if (has('magnitude') && (has('states') || value.values === 'states' || value.values === 'complex'))
    yield {
      path: [...path, 'magnitude'],
      message: 'goes with phaseDeg only: a state or a complex value has its own magnitude.',
    };
  for (const key of ['phaseDeg', 'magnitude', 'states']) yield* checkShape(surface, profile, key);
  yield* checkStates(surface, profile);
}

export function* checkMetalReference({ value, path }: Item): Iterable<Problem> {
  const cell = wellFormed(cellSchema, value.cell);
  if (cell && 'states' in cell && cell.metalReference !== undefined && !cell.states.some((state) => 'file' in state))
    yield {
      path: [...path, 'cell', 'metalReference'],
      message: 'applies to states from files, but all of these are typed in. Leave it out.',
    };
}

function* checkBand(trace: Trace, file: string, path: KeyPath, frequencyHz: number): Iterable<Problem> {
  if (coversFrequency(trace, frequencyHz)) return;
  const [from, to] = bandOf(trace).map((limitHz) => formatSi(limitHz, 'Hz', 7));
  const band = from === to ? `only ${from}` : `${from} to ${to}`;
  yield {
    path,
    message: `is ${quoted(file)}, which covers ${band}. The frequency ${formatSi(frequencyHz, 'Hz', 10)} is outside that range.`,
  };
}

function* checkTraces({ cell }: Surface, path: KeyPath, frequencyHz: number): Iterable<Problem> {
  if (!cell || 'phaseBits' in cell) return;
  for (const [index, state] of cell.states.entries())
    if ('file' in state)
      yield* checkBand(loaded(state.content), state.file, [...path, 'states', index, 'file'], frequencyHz);
  if (cell.metalReference === undefined) return;
  const [metal, metalPath] = [loaded(cell.metalContent), [...path, 'metalReference']];
  yield* checkBand(metal, cell.metalReference, metalPath, frequencyHz);
  if (coversFrequency(metal, frequencyHz) && traceAt(metal, frequencyHz).magnitude < 1e-12) {
    yield {
      path: metalPath,
      message: `is ${quoted(cell.metalReference)}, which reflects nothing at ${formatSi(frequencyHz, 'Hz', 7)}. It must be S11 of a metal plate.`,
    };
  }
}

/** The reader has checked the size, but a sweep may change the surface's. */
function* checkMatrixFiles({ modes, cell, columns, rows }: Surface, surfacePath: KeyPath): Iterable<Problem> {
  for (const [index, { profile }] of modes.entries()) {
    if (profile.type !== 'matrix' || profile.file === undefined) continue;
    const matrix = loaded(profile.content);
    const path = [...surfacePath, 'modes', index, 'profile', 'file'];
    const subject = `is ${quoted(profile.file)}, which has`;
    if (matrix.rows !== rows || matrix.columns !== columns)
      yield {
        path,
        message: `${subject} ${matrix.rows} × ${matrix.columns} values. The surface has ${plural(rows, 'row')} of ${plural(columns, 'column')}.`,
      };
    const states = cell && profile.values === 'states' ? stateCount(cell) : Infinity;
    const beyond = states < Infinity ? matrix.values.findIndex((state) => state >= states) : -1;
    if (beyond < 0) continue;
    const place = `row ${Math.floor(beyond / matrix.columns) + 1}, column ${(beyond % matrix.columns) + 1} of its matrix`;
    yield {
      path,
      message: `${subject} the state ${String(matrix.values[beyond])} in ${place}, but ${describeStates(states)}.`,
    };
  }
}

export function* checkLoadedCells({ surfaces, frequencyHz }: Scenario): Iterable<Problem> {
  for (const [index, surface] of surfaces.entries()) {
    yield* checkTraces(surface, ['surfaces', index, 'cell'], frequencyHz);
    yield* checkMatrixFiles(surface, ['surfaces', index]);
  }
}
