import { at, indexOfHighest, sum } from '../../src-shared/math/arrays.ts';
import { clamp } from '../../src-shared/math/vector.ts';
import { defineJob } from '../parallel/job.ts';
import { sharedFloat64 } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import { descend, PASSES } from './descent.ts';
import { blankChoices, type Choice, type Problem, putToward, signalsOf, sizeOf, sumsOfPowers } from './problem.ts';
import { type Scale, scaleOf, scoreOf } from './score.ts';
import { polish, settingCount, tryAll } from './search.ts';
import { strongest } from './strongest.ts';

/** Up to this many settings, all are tried. */
const FEW_SETTINGS = 2 ** 17;
/** In visits of a cell for a receiver. It decides the number of starts, so that the clock never does. */
const WORK = 1.5e7;

interface StartsInput {
  problem: Problem;
  scale: Scale;
  choices: Choice[][];
  scores: Float64Array;
}

const startsJob = defineJob<StartsInput>(
  'optimiserStarts',
  ({ problem, scale, choices, scores }, start, checkpoint) => {
    const own = at(choices, start);
    polish(problem, scale, own, descend(problem, scale, start, own, checkpoint));
    scores[start] = scoreOf(signalsOf(problem, own), scale);
  },
);

/** A receiver that no cell reaches cannot be helped, and as the weakest it would hide all the others. */
function withoutUnreached(problem: Problem): Problem {
  const squares = sumsOfPowers(problem, 2);
  const kept = [...squares.keys()].filter((receiver) => at(squares, receiver) > 1e-280);
  return {
    groups: problem.groups.map((group) => ({ ...group, signals: kept.map((receiver) => at(group.signals, receiver)) })),
    fixed: Float64Array.from(kept.flatMap((receiver) => [...problem.fixed.subarray(2 * receiver, 2 * receiver + 2)])),
    servedCount: kept.filter((receiver) => receiver < problem.servedCount).length,
  };
}

/** The same on any number of threads, and at every run. */
export function optimise(team: Team, whole: Problem): Choice[] {
  const problem = withoutUnreached(whole);
  const receivers = problem.fixed.length / 2;
  if (receivers === 0) {
    const choices = blankChoices(whole);
    for (const [index, group] of whole.groups.entries())
      for (let cell = 0; cell < sizeOf(group); cell++) putToward(at(choices, index), cell, group, 1, 0);
    return choices;
  }
  if (receivers === 1 && problem.servedCount === 1) return strongest(problem, team.checkpoint);

  const scale = scaleOf(problem);
  if (settingCount(problem) <= FEW_SETTINGS) {
    const choices = blankChoices(problem);
    tryAll(problem, scale, choices);
    return choices;
  }
  const starts = clamp(Math.round(WORK / (PASSES * receivers * sum(problem.groups.map(sizeOf)))), 2, 16);
  const input = {
    problem,
    scale,
    choices: Array.from({ length: starts }, () => blankChoices(problem)),
    scores: sharedFloat64(starts),
  };
  team.forEachChunk(startsJob, input, starts);
  return at(
    input.choices,
    indexOfHighest(starts, (start) => at(input.scores, start)),
  );
}
