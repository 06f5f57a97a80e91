// What can be known of a draft while other parts of it are unfinished.

import { type Panel, panelOf } from '../geometry/panel.ts';
import { wavelengthAt } from '../math/units.ts';
import { areParallel } from '../math/vector.ts';
import { wellFormed } from './checks/parts.ts';
import { childOf } from './problem.ts';
import { frequencySchema } from './primitives.ts';
import { surfaceSchema } from './surface.ts';

const placement = surfaceSchema
  .pick({ center: true, normal: true, up: true, columns: true, rows: true, pitchM: true })
  .loose();

export function wavelengthOf(draft: unknown): number | undefined {
  const frequencyHz = wellFormed(frequencySchema, childOf(draft, 'frequencyHz'));
  return frequencyHz === undefined ? undefined : wavelengthAt(frequencyHz);
}

export function panelOfDraft(surface: unknown): Panel | undefined {
  const placed = wellFormed(placement, surface);
  return placed && !(placed.up && areParallel(placed.normal, placed.up)) ? panelOf(placed) : undefined;
}
