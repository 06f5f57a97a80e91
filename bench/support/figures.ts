import { formatNumber } from '../../src-shared/format.ts';

export type Bound = { atLeast: number } | { under: number };

/** Prints a figure. One that misses its bound makes the process exit with status 1. */
export function figure(label: string, value: number, unit: string, bound?: Bound): void {
  let verdict = '';
  if (bound) {
    const isMet = 'under' in bound ? value < bound.under : value >= bound.atLeast;
    verdict = `${'under' in bound ? `under ${bound.under}` : `at least ${bound.atLeast}`}: ${isMet ? 'met' : 'MISSED'}`;
    if (!isMet) process.exitCode = 1;
  }
  console.log(`${label.padEnd(52)} ${formatNumber(value, 3).padStart(9)} ${unit.padEnd(10)} ${verdict}`.trimEnd());
}

export async function secondsOf(work: () => unknown): Promise<number> {
  const startMs = performance.now();
  await work();
  return (performance.now() - startMs) / 1000;
}

/** Other work on the machine only ever adds time, so the least of several runs is the best estimate. */
export async function leastOf(runs: number, measure: () => Promise<number>): Promise<number> {
  let least = Infinity;
  for (let run = 0; run < runs; run++) least = Math.min(least, await measure());
  return least;
}

export const peakMegabytes = (): number => (process.resourceUsage().maxRSS * 1024) / 1e6;
