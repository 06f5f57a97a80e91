import { absSquared, type Complex } from './complex.ts';

/** Round angles make whole columns tie between two states. This turn breaks every tie the same way. */
const TIE_BREAK_RAD = 1e-9;

export const statePhaseRad = (state: number, phaseBits: number): number => (2 * Math.PI * state) / 2 ** phaseBits;

/** The state with the largest Re(s·Γ*). Where beams cancel, all score alike, and the lowest index wins. */
export function nearestState(setting: Complex, phaseBits: number): number {
  if (absSquared(setting) < 1e-24) return 0;
  const stateCount = 2 ** phaseBits;
  const turns = (Math.atan2(setting[1], setting[0]) + TIE_BREAK_RAD) / (2 * Math.PI);
  return (Math.round(turns * stateCount) + stateCount) % stateCount;
}
