/** Round angles make whole columns tie between two states. This turn breaks every tie the same way. */
const TIE_BREAK_RAD = 1e-9;

/** Where beams cancel, all states score alike, and the lowest index wins. */
const CANCELLED = 1e-24;

/** Among `count` states that are evenly spaced from 0°. */
export function nearestEvenState(phaseRad: number, count: number): number {
  const steps = Math.round(((phaseRad + TIE_BREAK_RAD) / (2 * Math.PI)) * count);
  return steps - count * Math.floor(steps / count);
}

/** The state with the largest Re(s·Γ*). `values` has each one's re and im. */
export function nearestState(re: number, im: number, values: Float64Array, isEven: boolean): number {
  if (re * re + im * im < CANCELLED) return 0;
  if (isEven) return nearestEvenState(Math.atan2(im, re), values.length / 2);
  const turnedRe = re - TIE_BREAK_RAD * im;
  const turnedIm = im + TIE_BREAK_RAD * re;
  let best = 0;
  let highest = -Infinity;
  for (let state = 0; 2 * state < values.length; state++) {
    const score = values[2 * state]! * turnedRe + values[2 * state + 1]! * turnedIm;
    if (score <= highest) continue;
    best = state;
    highest = score;
  }
  return best;
}
