// What the steps of both methods cost, in nanoseconds on the core that they were measured on. Only ratios matter.

import type { Aperture } from '../physics/aperture.ts';

export interface Costs {
  /** A source at a point, by the fast method's kernel; and what a point adds for each patch and for each row of it. */
  pair: number;
  visit: number;
  row: number;
  /** Turning a source's phase, and giving it to one node. */
  turn: number;
  share: number;
  /** One step of the descent. */
  step: number;
  /** What the fast method spends on each cell and on each point outside the descent. */
  cell: number;
  point: number;
  /** The same for the direct method, and its pair. */
  directCell: number;
  directPoint: number;
  directPair: number;
}

export function costsOf({ radiation, diffuseV2 }: Aperture): Costs {
  const isReciprocal = radiation === 'reciprocal';
  const diffuse = diffuseV2 ? 1 : 0;
  return {
    pair: (isReciprocal ? 2.9 : 1.8) + 0.5 * diffuse,
    visit: 25,
    row: 3,
    turn: 2,
    share: 0.2 * (1 + diffuse),
    step: 1000,
    cell: 10,
    point: 120,
    directCell: 10,
    directPoint: 200,
    directPair: (isReciprocal ? 2.5 : 1.35) + 0.25 * diffuse,
  };
}
