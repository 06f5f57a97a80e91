import { formatCount, quoted } from '../../format.ts';
import { MAX_OPTIMISED_PAIRS } from '../limits.ts';
import { count } from '../primitives.ts';
import { isList, type Problem, valueAt } from '../problem.ts';
import { type Item, wellFormed } from './parts.ts';

/** Of an `optimize` profile. */
export function* checkGoal(document: unknown, surface: Item, { value, path }: Item): Iterable<Problem> {
  const { maximize, suppress = [], interferers = [], source = valueAt(document, ['transmitters', 0, 'id']) } = value;
  if (!isList(maximize) || !isList(suppress) || !isList(interferers)) return;
  const named = [...maximize, ...suppress];
  if (named.length === 0)
    yield { path: [...path, 'maximize'], message: 'is empty. Name a receiver to serve, or one to suppress.' };

  const seen = new Set<unknown>();
  for (const [place, name] of named.entries()) {
    const isServed = place < maximize.length;
    if (typeof name === 'string' && seen.has(name)) {
      const fault = !isServed && maximize.includes(name) ? 'is to be served too' : 'is named twice';
      yield {
        path: [...path, ...(isServed ? ['maximize', place] : ['suppress', place - maximize.length])],
        message: `is ${quoted(name)}, which ${fault}. Name each receiver once.`,
      };
    }
    seen.add(name);
  }

  const repeated = interferers.find((name, place) => interferers.indexOf(name) < place);
  if (typeof repeated === 'string')
    yield { path: [...path, 'interferers'], message: `names ${quoted(repeated)} twice. Name each transmitter once.` };
  if (interferers.length > 0 && maximize.length === 0)
    yield {
      path: [...path, 'interferers'],
      message: 'are cancelled at the served receivers, but maximize names none.',
    };
  if (typeof source === 'string' && interferers.includes(source))
    yield {
      path: [...path, 'interferers'],
      message: `names ${quoted(source)}, whose signal is the wanted one. Leave it out, or change source.`,
    };

  const links = named.length + interferers.length * maximize.length;
  const cells = (wellFormed(count, surface.value.rows) ?? 0) * (wellFormed(count, surface.value.columns) ?? 0);
  if (cells * links > MAX_OPTIMISED_PAIRS) {
    yield {
      path,
      message: `optimises ${formatCount(cells)} cells for ${formatCount(links)} links. The limit of their product is ${formatCount(MAX_OPTIMISED_PAIRS)}.`,
    };
  }
}
