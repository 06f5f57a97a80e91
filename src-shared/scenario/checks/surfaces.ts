import { formatNumber } from '../../format.ts';
import { areParallel } from '../../math/vector.ts';
import { fraction, vector } from '../primitives.ts';
import { childOf, type Problem } from '../problem.ts';
import { surfaceSchema } from '../surface.ts';
import { checkMatrix, checkMetalReference } from './cells.ts';
import { checkGoal } from './goals.ts';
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

export function* checkSurfaces(document: unknown): Iterable<Problem> {
  for (const surface of itemsOf(document, 'surfaces')) {
    yield* checkOrientation(surface);
    yield* checkPower(surface);
    yield* checkMetalReference(surface);
    for (const profile of profilesOf(surface)) {
      if (profile.value.type === 'matrix') yield* checkMatrix(surface, profile);
      if (profile.value.type === 'optimize') yield* checkGoal(document, surface, profile);
    }
  }
}
