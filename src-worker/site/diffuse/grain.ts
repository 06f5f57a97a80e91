// How small tiles must be for a pattern not to fall between them.

import { finiteExtent } from '../../../src-shared/math/arrays.ts';
import { radians, ratioOfDb } from '../../../src-shared/math/units.ts';
import { subtract, unit, type Vec3 } from '../../../src-shared/math/vector.ts';
import { type Cut, loaded } from '../../../src-shared/scenario/contents.ts';
import type { PlacedAntenna } from '../../../src-shared/scenario/devices.ts';
import { DIPOLE_GAIN } from '../../physics/antenna.ts';

export interface Grain {
  peakGain: number;
  /** The widest angle that a tile may fill, in any direction. */
  stepRad: number;
  /** Of a gain that goes as cos^power from an axis. */
  beam: { power: number; axis: Vec3 } | null;
}

export const EVEN: Grain = { peakGain: 1, stepRad: Infinity, beam: null };

function halfPowerWidthRad({ anglesDeg, lossDb }: Cut): number {
  const [leastDb] = finiteExtent(lossDb);
  const stepDeg = (at: number): number => (anglesDeg[at + 1] ?? anglesDeg[0]! + 360) - anglesDeg[at]!;
  return radians(lossDb.reduce((total, db, at) => (db <= leastDb + 3 ? total + stepDeg(at) : total), 0));
}

export function grainOf({ position, antenna }: PlacedAntenna): Grain {
  if (antenna.pattern === 'isotropic') return EVEN;
  if (antenna.pattern === 'dipole') return { ...EVEN, peakGain: DIPOLE_GAIN };
  if (antenna.pattern === 'file') {
    const { gainDbi, horizontal, vertical } = loaded(antenna.content);
    // An antenna that sends all round has its beam twice in the vertical cut.
    const widthRad = Math.min(halfPowerWidthRad(horizontal), halfPowerWidthRad(vertical));
    return { ...EVEN, peakGain: ratioOfDb(gainDbi), stepRad: Math.max(widthRad, radians(1)) / 4 };
  }
  const peakGain = ratioOfDb(antenna.gainDbi);
  const axis = unit(subtract(antenna.aimAt, position));
  return { peakGain, stepRad: Infinity, beam: { power: Math.max(0, peakGain / 2 - 1), axis } };
}
