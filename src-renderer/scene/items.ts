// Where the items of a scenario lie.

import { combine, type Vec3 } from '../../src-shared/math/vector.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { startsWith } from '../editing/edits.ts';
import { cornersAround, solidGroups } from '../site/solids.ts';

/** Whether a path leads to an item or into it. */
export const isWithin = (path: KeyPath | null, item: KeyPath): boolean => path !== null && startsWith(path, item);

/** The corners of a box around each group of walls or buildings. */
export const builtPointsM = ({ site }: Scenario): Vec3[] => solidGroups(site).flatMap(cornersAround);

/** What the scene gathers around: the first surface, or else the first device, or else the middle of the site. */
export function hubM(scenario: Scenario): Vec3 {
  const { surfaces, receivers, transmitters, site } = scenario;
  const [antenna] = transmitters.filter((device) => device.type === 'antenna');
  const placedM = surfaces[0]?.center ?? receivers[0]?.position ?? antenna?.position;
  const boxM = builtPointsM(scenario);
  return placedM ?? (boxM[0] ? combine(0.5, boxM[0], 0.5, boxM[7]!) : [0, 0, site?.ground?.heightM ?? 0]);
}
