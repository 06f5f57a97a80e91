// Where a surface is meant to send the wave, for the drawings of a scene.

import { addScaled, scale, subtract, unit, type Vec3 } from '../math/vector.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { Surface } from '../scenario/surface.ts';
import { localDirection, localVector, panelOf, toLocal, worldVector } from './panel.ts';

export type Beam =
  | { kind: 'steered' | 'mirrored'; direction: Vec3 }
  /** A receiver that it serves, or one that it keeps the wave from. */
  | { kind: 'focused' | 'served' | 'suppressed'; pointM: Vec3 };

export function beamsOf({ transmitters, receivers }: Scenario, surface: Surface): Beam[] {
  const panel = panelOf(surface);
  return surface.modes.flatMap(({ profile, through }): Beam[] => {
    // A phase profile fixes only the part along the panel. The mode decides the side.
    const onItsSide = ([u, v, n]: Vec3): Vec3 => worldVector(panel, [u, v, (through ? -1 : 1) * Math.abs(n)]);
    const toReceivers = (kind: 'served' | 'suppressed', ids: string[]): Beam[] =>
      receivers.filter(({ id }) => ids.includes(id)).map(({ position }) => ({ kind, pointM: position }));
    switch (profile.type) {
      case 'matrix':
        return [];
      case 'optimize':
        return [...toReceivers('served', profile.maximize), ...toReceivers('suppressed', profile.suppress)];
      case 'focus': {
        const heightM = toLocal(panel, profile.point)[2];
        const isOnItsSide = heightM < 0 === through;
        return [
          { kind: 'focused', pointM: isOnItsSide ? profile.point : addScaled(profile.point, panel.n, -2 * heightM) },
        ];
      }
      case 'uniform': {
        const [source] = transmitters;
        if (!source) return [];
        const from = localVector(
          panel,
          unit(source.type === 'planeWave' ? source.from : subtract(source.position, surface.center)),
        );
        return from[2] > 0 ? [{ kind: 'mirrored', direction: onItsSide(scale(from, -1)) }] : [];
      }
      default:
        return [{ kind: 'steered', direction: onItsSide(localDirection(panel, profile.toward)) }];
    }
  });
}
