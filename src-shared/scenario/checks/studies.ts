import { areParallel } from '../../math/vector.ts';
import { vector } from '../primitives.ts';
import { childOf, isList, type Problem } from '../problem.ts';
import { patternStudySchema, studySchema } from '../studies.ts';
import { type Item, itemsOf, wellFormed } from './parts.ts';

const OF_ONE_SURFACE: unknown[] = studySchema.options.flatMap(({ shape }) =>
  'surface' in shape ? shape.type.value : [],
);

function* checkAxes({ value, path }: Item): Iterable<Problem> {
  const uAxis = wellFormed(vector, value.uAxis);
  const vAxis = wellFormed(vector, value.vAxis);
  if (uAxis && vAxis && areParallel(uAxis, vAxis)) {
    yield {
      path: [...path, 'vAxis'],
      message: 'is parallel to uAxis, so they span no plane. Give a direction at right angles to it.',
    };
  }
}

function* checkRanges({ value, path }: Item): Iterable<Problem> {
  for (const key of ['azimuthDeg', 'elevationDeg'] as const) {
    const range = wellFormed(patternStudySchema.shape[key], value[key]);
    if (!range || (range.count === 1) === (range.from === range.to)) continue;
    yield {
      path: [...path, key, 'count'],
      message:
        range.count === 1
          ? 'is 1, but from and to differ. Make them equal for a cut, or give a count of 2 or more.'
          : `is ${range.count}, but from and to are equal. Give a count of 1 for a cut, or a wider range.`,
    };
  }
}

export function* checkStudies(document: unknown): Iterable<Problem> {
  const receivers = childOf(document, 'receivers') ?? [];
  const surfaces = childOf(document, 'surfaces');
  for (const study of itemsOf(document, 'studies')) {
    yield* checkAxes(study);
    yield* checkRanges(study);
    const { type } = study.value;
    if (OF_ONE_SURFACE.includes(type) && isList(surfaces) && surfaces.length === 0)
      yield { path: study.path, message: `is a ${String(type)} study, but the scenario has no surfaces. Add one.` };
    if (type === 'link' && isList(receivers) && receivers.length === 0) {
      yield { path: study.path, message: 'is a link study, but the scenario has no receivers. Add one or more.' };
    }
  }
}
