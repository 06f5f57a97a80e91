// Coordinate ascent on an augmented Lagrangian, one cell at a time:
//
//   Σ_served w·ln|y|  −  Σ_suppressed (Re(μ*·y) + ½λ|y|²)
//
// After each pass the weights w move toward equal levels, each μ toward y = 0, and λ rises.

import { at, sum } from '../../src-shared/math/arrays.ts';
import { clamp } from '../../src-shared/math/vector.ts';
import type { Checkpoint } from '../parallel/job.ts';
import { nearestEvenState } from '../physics/states.ts';
import { type Choice, type Group, type Problem, putToward, signalsOf, sizeOf } from './problem.ts';
import { NULL_WEIGHT, type Scale } from './score.ts';

export const PASSES = 44;
/** Until this pass λ is low, so that the cheapest cells make the nulls. Then it rises quickly, and closes them. */
const LOOSE_PASSES = 32;
/** With more states than this, rounding the angle is quicker than trying each. */
const FEW_STATES = 8;

interface Lagrangian {
  servedCount: number;
  signals: Float64Array;
  /** w of a served receiver, λ of a suppressed one. */
  weights: Float64Array;
  multipliers: Float64Array;
  /** For each receiver, the p with which a change in its signal changes the whole by Re(p·dy). */
  prices: Float64Array;
}

function reprice({ servedCount, signals, weights, multipliers, prices }: Lagrangian): void {
  for (let receiver = 0; receiver < weights.length; receiver++) {
    const re = signals[2 * receiver]!;
    const im = signals[2 * receiver + 1]!;
    const factor = receiver < servedCount ? weights[receiver]! / (re * re + im * im || 1) : -weights[receiver]!;
    prices[2 * receiver] = factor * re - multipliers[2 * receiver]!;
    prices[2 * receiver + 1] = multipliers[2 * receiver + 1]! - factor * im;
  }
}

/** Each cell in turn takes the Γ with the most Re(g·Γ) − q·|Γ − Γ_old|², where g = Σ p·h and q = ½·Σ λ|h|². */
function pass(state: Lagrangian, { signals: channels, values, isEven }: Group, { gamma, states }: Choice): void {
  const { servedCount, signals, weights, prices } = state;
  const stateCount = values ? values.length / 2 : 0;
  for (let cell = 0; cell < states.length; cell++) {
    let [towardRe, towardIm, stiffness] = [0, 0, 0];
    for (let receiver = 0; receiver < channels.length; receiver++) {
      const re = channels[receiver]![2 * cell]!;
      const im = channels[receiver]![2 * cell + 1]!;
      towardRe += prices[2 * receiver]! * re - prices[2 * receiver + 1]! * im;
      towardIm -= prices[2 * receiver]! * im + prices[2 * receiver + 1]! * re;
      if (receiver >= servedCount) stiffness += 0.5 * weights[receiver]! * (re * re + im * im);
    }
    const oldRe = gamma[2 * cell]!;
    const oldIm = gamma[2 * cell + 1]!;
    towardRe += 2 * stiffness * oldRe;
    towardIm += 2 * stiffness * oldIm;
    const squared = towardRe * towardRe + towardIm * towardIm;
    if (squared === 0 && stiffness === 0) continue;

    let best = states[cell]!;
    if (isEven && stateCount > FEW_STATES) best = nearestEvenState(Math.atan2(towardIm, towardRe), stateCount);
    else if (values) {
      let highest = -Infinity;
      for (let option = 0; option < stateCount; option++) {
        const re = values[2 * option]!;
        const im = values[2 * option + 1]!;
        const gain = re * (towardRe - stiffness * re) + im * (towardIm - stiffness * im);
        if (gain <= highest) continue;
        highest = gain;
        best = option;
      }
    }
    if (values ? best === states[cell] : squared === 0) continue;
    states[cell] = best;
    const newRe = (gamma[2 * cell] = values ? values[2 * best]! : towardRe / Math.sqrt(squared));
    const newIm = (gamma[2 * cell + 1] = values ? values[2 * best + 1]! : towardIm / Math.sqrt(squared));
    for (let receiver = 0; receiver < channels.length; receiver++) {
      const re = channels[receiver]![2 * cell]!;
      const im = channels[receiver]![2 * cell + 1]!;
      signals[2 * receiver]! += re * (newRe - oldRe) - im * (newIm - oldIm);
      signals[2 * receiver + 1]! += re * (newIm - oldIm) + im * (newRe - oldRe);
    }
    reprice(state);
  }
}

const powerAt = (signals: Float64Array, receiver: number): number =>
  signals[2 * receiver]! ** 2 + signals[2 * receiver + 1]! ** 2;

function shareFairly({ servedCount, signals, weights }: Lagrangian, rate: number): void {
  const served = weights.subarray(0, servedCount);
  const meanLog = served.reduce(
    (total, weight, receiver) => total + weight * Math.log(powerAt(signals, receiver) || Number.MIN_VALUE),
    0,
  );
  const moved = served.map((weight, receiver) =>
    Math.max(1e-9, weight * Math.exp(clamp(rate * (meanLog - Math.log(powerAt(signals, receiver))), -1, 1))),
  );
  const total = sum(moved);
  served.set(moved.map((weight) => weight / total));
}

/** A lenient run presses no harder than the score's own slope, half with μ and half with λ, and so gives up a null that is out of reach. */
function pressNulls(state: Lagrangian, { reaches, floors }: Scale, round: number, isLenient: boolean): void {
  const { servedCount, signals, weights, multipliers } = state;
  const pressure = 3 * 1.08 ** Math.min(round, LOOSE_PASSES) * 2 ** Math.max(0, round - LOOSE_PASSES);
  for (let receiver = servedCount; receiver < weights.length; receiver++) {
    // With nobody to serve, nothing pulls against a null, so it needs no multiplier.
    const step = servedCount > 0 ? at(weights, receiver) : 0;
    const re = at(multipliers, 2 * receiver) + step * at(signals, 2 * receiver);
    const im = at(multipliers, 2 * receiver + 1) + step * at(signals, 2 * receiver + 1);
    const power = powerAt(signals, receiver) + at(floors, receiver);
    const slope = isLenient ? NULL_WEIGHT / 2 / (weights.length - servedCount) : Infinity;
    const shrink = Math.min(1, slope / Math.sqrt(power * (re * re + im * im)));
    multipliers.set([shrink * re, shrink * im], 2 * receiver);
    weights[receiver] = Math.min(pressure / at(reaches, receiver) ** 2, slope / power);
  }
}

/** Beams toward the served receivers, or the suppressed ones if there is none. Their phases differ from start to start. */
function setOut({ groups, fixed, servedCount }: Problem, { reaches }: Scale, start: number, choices: Choice[]): void {
  const beams = Array.from({ length: servedCount || reaches.length }, (_, receiver) => {
    // Multiples of unrelated roots spread evenly in any number of dimensions.
    const turns = start * Math.sqrt(2 + 3 * receiver + 0.1 * Math.PI * receiver ** 2) + (servedCount > 0 ? 0 : 0.5);
    const phase = Math.atan2(at(fixed, 2 * receiver + 1), at(fixed, 2 * receiver)) + 2 * Math.PI * turns;
    return [Math.cos(phase) / at(reaches, receiver), Math.sin(phase) / at(reaches, receiver)] as const;
  });
  for (const [index, group] of groups.entries()) {
    for (let cell = 0; cell < sizeOf(group); cell++) {
      let [re, im] = [0, 0];
      for (let receiver = 0; receiver < beams.length; receiver++) {
        const [h, beam] = [group.signals[receiver]!, beams[receiver]!];
        re += beam[0] * h[2 * cell]! + beam[1] * h[2 * cell + 1]!;
        im += beam[1] * h[2 * cell]! - beam[0] * h[2 * cell + 1]!;
      }
      putToward(choices[index]!, cell, group, re, im);
    }
  }
}

/** Writes the settings that one start leads to. Gives the prices at the end of the loose passes, which tell the cheap changes. */
export function descend(
  problem: Problem,
  scale: Scale,
  start: number,
  choices: Choice[],
  checkpoint: Checkpoint,
): Float64Array {
  const { groups, fixed, servedCount } = problem;
  setOut(problem, scale, start, choices);
  const state: Lagrangian = {
    servedCount,
    signals: signalsOf(problem, choices),
    weights: new Float64Array(fixed.length / 2).fill(1 / servedCount, 0, servedCount),
    multipliers: new Float64Array(fixed.length),
    prices: new Float64Array(fixed.length),
  };
  let prices = state.prices;
  for (let round = 0; round < PASSES; round++) {
    checkpoint();
    pressNulls(state, scale, round, start % 3 === 1);
    reprice(state);
    for (const [index, group] of groups.entries()) pass(state, group, at(choices, index));
    shareFairly(state, round < LOOSE_PASSES ? 0.7 : 0.4);
    if (round === LOOSE_PASSES) prices = state.prices.slice();
  }
  return prices;
}
