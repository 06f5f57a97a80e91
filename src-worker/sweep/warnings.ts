import { formatCount, listOf, quoted } from '../../src-shared/format.ts';
import { at } from '../../src-shared/math/arrays.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import { formatValue, type Parameter } from '../../src-shared/sweep/parameter.ts';
import { risingOrder, type Sweep, valuesOf } from '../../src-shared/sweep/steps.ts';

const MOST_LISTED_RUNS = 4;

/** Warnings are of one kind if they differ only in their figures and plurals. Ids are quoted, and count. */
const kindOf = ({ message, path }: Warning): string =>
  path.join() +
  message.replace(
    /("(?:[^"\\]|\\.)*")|[−-]?\d[\d.,]*(?:e[−-]?\d+)?(?: [pnµmkMGT]?(?:m|Hz|W)\b)?|\b(?:is|are)\b|s\b/g,
    '$1',
  );

/** "from 8 to 20 and at 64", for places in the rising values. */
function describeRuns(places: number[], show: (place: number) => string): string {
  const starts = places.filter((place, index) => places[index - 1] !== place - 1);
  const ends = places.filter((place, index) => places[index + 1] !== place + 1);
  if (starts.length > MOST_LISTED_RUNS)
    return `at ${formatCount(places.length)} values between ${show(at(starts, 0))} and ${show(at(ends, ends.length - 1))}`;
  return listOf(
    starts.map((start, run) =>
      start === ends[run] ? `at ${show(start)}` : `from ${show(start)} to ${show(at(ends, run))}`,
    ),
    'and',
  );
}

/** Each kind once, with the values that raise it. One that all steps raise alike stands as it is. */
export function mergeWarnings(sweep: Sweep, parameter: Parameter, ofStep: (step: number) => Warning[]): Warning[] {
  const values = valuesOf(sweep);
  const order = risingOrder(values);
  const kinds = new Map<string, { first: Warning; places: number[]; varies: boolean }>();
  for (const [place, step] of order.entries()) {
    for (const warning of ofStep(step)) {
      const key = kindOf(warning);
      const kind = kinds.get(key) ?? { first: warning, places: [], varies: false };
      if (kind.places.at(-1) !== place) kind.places.push(place);
      kind.varies ||= warning.message !== kind.first.message;
      kinds.set(key, kind);
    }
  }
  const show = (place: number): string => formatValue(at(values, at(order, place)), parameter.unit);
  return [...kinds.values()].map(({ first, places, varies }) => {
    if (places.length === values.length && !varies) return first;
    const where = `Sweep ${quoted(sweep.id)}, with ${parameter.title} ${describeRuns(places, show)}`;
    return { ...first, message: `${where}${varies ? `. At ${show(at(places, 0))}` : ''}: ${first.message}` };
  });
}
