// What the steps of both methods cost, in nanoseconds on the core that they were measured on. Only ratios matter.

import type { Aperture } from '../physics/aperture.ts';

export interface Costs {
  /** A source at a point, by the fast method's kernel; and what a point adds for each patch and for each row of it. */
  pair: number;
  visit: number;
  row: number;
  /** Turning a source's phase, giving it to one node, and finding one of the weights for that. */
  turn: number;
  share: number;
  weight: number;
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
    pair: (isReciprocal ? 3.3 : 1.8) + 0.5 * diffuse,
    visit: 20,
    row: 2,
    turn: 1.8,
    share: 0.085 * (1 + diffuse),
    weight: 0.65,
    step: 1000,
    cell: 10,
    point: 100,
    directCell: 9,
    directPoint: 190,
    directPair: (isReciprocal ? 1.8 : 1.12) + 0.2 * diffuse,
  };
}
