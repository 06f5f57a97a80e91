import { formatNumber, plural } from '../../format.ts';
import { areParallel } from '../../math/vector.ts';
import { stateCount } from '../cell.ts';
import { count, fraction, vector } from '../primitives.ts';
import { childOf, isList, type Problem } from '../problem.ts';
import { surfaceSchema } from '../surface.ts';
import { type Item, itemsOf, profilesOf, wellFormed } from './parts.ts';

function* checkOrientation({ value, path }: Item): Iterable<Problem> {
  const normal = wellFormed(vector, value.normal);
  const up = wellFormed(vector, value.up);
  if (normal && up && areParallel(normal, up)) {
    yield {
      path: [...path, 'up'],
      message:
        "is parallel to normal, so it does not say which edge is the top. Give a direction across the panel's face, or leave it out.",
    };
  }
}

function* checkPower({ value, path }: Item): Iterable<Problem> {
  const part = (key: string): number => wellFormed(fraction, childOf(value.budget, key)) ?? 0;
  const spent = part('reflectivity') + part('dissipation');
  if (spent > 1 + 1e-12) {
    yield {
      path: [...path, 'budget'],
      message: `spends more power than arrives: reflectivity + dissipation is ${formatNumber(spent, 12)}, and may be at most 1.`,
    };
  }
  const modes = itemsOf(value, 'modes');
  if (modes.length > 0 && modes.every((mode) => mode.value.share === 0)) {
    yield { path: [...path, 'modes'], message: 'all have a share of 0. At least one share must be above 0.' };
  }
  const converted = wellFormed(surfaceSchema.shape.polarization, value.polarization);
  if (converted && Math.hypot(...converted.u, ...converted.v) < 1e-100) {
    yield { path: [...path, 'polarization'], message: 'is zero. Give u or v a value, such as [1, 0].' };
  }
}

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
  if (!isList(value.states)) return;
  if (surface.value.cell === undefined) {
    yield {
      path: [...path, 'states'],
      message: 'needs discrete cells. Give the surface a cell, such as { "phaseBits": 1 }.',
    };
  }
  const cell = wellFormed(surfaceSchema.shape.cell, surface.value.cell);
  if (!cell) return;
  const last = stateCount(cell) - 1;
  for (const [rowIndex, row] of value.states.entries()) {
    const column = isList(row) ? row.findIndex((state) => typeof state === 'number' && state > last) : -1;
    if (column < 0) continue;
    yield {
      path: [...path, 'states', rowIndex, column],
      message: `is ${String(childOf(row, column))}, but this cell has only the states 0 to ${last}.`,
    };
  }
}

function* checkMatrix(surface: Item, profile: Item): Iterable<Problem> {
  const { value, path } = profile;
  if ((value.phaseDeg === undefined) === (value.states === undefined)) {
    yield { path, message: 'must have either phaseDeg or states, as rows × columns.' };
  }
  if (value.states !== undefined && value.magnitude !== undefined) {
    yield { path: [...path, 'magnitude'], message: 'goes with phaseDeg only: a state has its own magnitude.' };
  }
  for (const key of ['phaseDeg', 'magnitude', 'states']) yield* checkShape(surface, profile, key);
  yield* checkStates(surface, profile);
}

export function* checkSurfaces(document: unknown): Iterable<Problem> {
  for (const surface of itemsOf(document, 'surfaces')) {
    yield* checkOrientation(surface);
    yield* checkPower(surface);
    for (const profile of profilesOf(surface)) {
      if (profile.value.type === 'matrix') yield* checkMatrix(surface, profile);
    }
  }
}
