// The true optimum for one receiver. |y| is the most of Re(y·e^{−jθ}) over θ, and for a given θ each cell chooses by
// itself. So the search is over one angle, however many cells there are.

import { at, lastIndexAtMost } from '../../src-shared/math/arrays.ts';
import type { Checkpoint } from '../parallel/job.ts';
import { type Complex, multiply, plus } from '../physics/complex.ts';
import { blankChoices, type Choice, type Problem, putToward } from './problem.ts';

const TURN = 2 * Math.PI;

/** Rounding a continuous phase to this many states loses 1.4e-5 dB, so they are not searched. */
const AS_GOOD_AS_CONTINUOUS = 1024;

/** The states on the convex hull, anticlockwise. No other is ever a cell's best. */
function hullOf(values: Float64Array): Complex[] {
  const points = Array.from({ length: values.length / 2 }, (_, state): Complex => [
    at(values, 2 * state),
    at(values, 2 * state + 1),
  ]);
  points.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const turnsLeft = (a: Complex, b: Complex, c: Complex): boolean =>
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]) > 1e-14;
  const half = (sorted: Complex[]): Complex[] => {
    const chain: Complex[] = [];
    for (const point of sorted) {
      while (chain.length > 1 && !turnsLeft(at(chain, chain.length - 2), at(chain, chain.length - 1), point))
        chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return points.length === 1 ? points : [...half(points), ...half(points.toReversed())];
}

/** φ ↦ the sum of the h whose angle is at most φ, counted on through whole turns. */
function cumulativeSum(h: Float64Array): (angle: number) => Complex {
  const angles = new Float64Array(h.length / 2).map((_, cell) => Math.atan2(h[2 * cell + 1]!, h[2 * cell]!));
  const sorted = angles.toSorted();
  const sums = new Float64Array(h.length + 2);
  for (let cell = 0; cell < angles.length; cell++) {
    const place = 2 * lastIndexAtMost(sorted, angles[cell]!) + 2;
    sums[place]! += h[2 * cell]!;
    sums[place + 1]! += h[2 * cell + 1]!;
  }
  for (let place = 2; place < sums.length; place++) sums[place]! += sums[place - 2]!;
  return (angle) => {
    const turns = Math.round(angle / TURN);
    const place = 2 * lastIndexAtMost(sorted, angle - TURN * turns) + 2;
    return [turns * sums[h.length]! + sums[place]!, turns * sums[h.length + 1]! + sums[place + 1]!];
  };
}

/** θ ↦ Σ h·Γ when each cell reaches farthest along θ. A cell moves along a hull's edge as θ − arg h passes its normal. */
function farthestSum(h: Float64Array, values: Float64Array): (theta: number) => Complex {
  const hull = hullOf(values);
  const upTo = cumulativeSum(h);
  let lastNormal = -Infinity;
  const edges = hull.map((from, index) => {
    const to = at(hull, (index + 1) % hull.length);
    const step: Complex = [to[0] - from[0], to[1] - from[1]];
    let normal = Math.atan2(-step[0], step[1]);
    while (normal < lastNormal) normal += TURN;
    lastNormal = normal;
    return { step, normal };
  });
  const [once, none] = [upTo(TURN), upTo(0)];
  const start = multiply(at(hull, 0), [once[0] - none[0], once[1] - none[1]]);
  return (theta) => edges.reduce((sum, { step, normal }) => plus(sum, multiply(step, upTo(theta - normal))), start);
}

/** Branch and bound: if the best y points within δ of θ, the reach along θ is at least |y|·cos δ. */
function bestAngle(signalAlong: (theta: number) => Complex, checkpoint: Checkpoint): number {
  let [best, bestSize] = [0, 0];
  let halfWidth = TURN / 16;
  let centres = Array.from({ length: 8 }, (_, index) => 2 * halfWidth * index);
  while (centres.length > 0) {
    const bounds = centres.map((theta) => {
      checkpoint();
      const [re, im] = signalAlong(theta);
      if (Math.hypot(re, im) > bestSize * (1 + 1e-13)) [best, bestSize] = [Math.atan2(im, re), Math.hypot(re, im)];
      return (re * Math.cos(theta) + im * Math.sin(theta)) / Math.cos(halfWidth);
    });
    halfWidth /= 2;
    centres = centres.flatMap((theta, index) =>
      at(bounds, index) > bestSize * (1 + 1e-11) ? [theta - halfWidth, theta + halfWidth] : [],
    );
  }
  return best;
}

/** The settings that give the first receiver the most power. */
export function strongest(problem: Problem, checkpoint: Checkpoint): Choice[] {
  const { groups, fixed } = problem;
  // Continuous cells follow any θ equally well.
  const sums = groups.flatMap(({ signals, values, isEven }) =>
    values && !(isEven && values.length / 2 >= AS_GOOD_AS_CONTINUOUS) ? [farthestSum(at(signals, 0), values)] : [],
  );
  const own: Complex = [at(fixed, 0), at(fixed, 1)];
  const theta = bestAngle((angle) => sums.reduce((total, sum) => plus(total, sum(angle)), own), checkpoint);

  const [cosine, sine] = [Math.cos(theta), Math.sin(theta)];
  const choices = blankChoices(problem);
  for (const [index, group] of groups.entries()) {
    const [h, choice] = [at(group.signals, 0), at(choices, index)];
    // e^{jθ}·h*
    for (let re = 0; re < h.length; re += 2)
      putToward(choice, re / 2, group, cosine * h[re]! + sine * h[re + 1]!, sine * h[re]! - cosine * h[re + 1]!);
  }
  return choices;
}
