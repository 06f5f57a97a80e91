// The ways between an antenna and a panel's cells. They are reciprocal, so one kind serves transmitters and receivers.

import type { Panel } from '../../src-shared/geometry/panel.ts';
import type { Vec3 } from '../../src-shared/math/vector.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { sourceOf, type Wave } from '../physics/source.ts';
import { IM, K, RE } from '../physics/wave-batch.ts';
import { sceneOf, spotOf } from './geometry/scene.ts';
import { newRay, setField } from './optics/ray.ts';
import { carry, FREE_ROUTE, type Route, seenBy, Wayfinder } from './panel/ways.ts';
import { receiverView } from './rays/view.ts';

/** `panel.n` points to the side in question, which is the back for waves that pass through. */
export function routesToPanel(scenario: Scenario, emitter: Transmitter, panel: Panel): Route[] {
  if (!scenario.site) return [FREE_ROUTE];
  const scene = sceneOf(scenario);
  const spot = spotOf(scene, emitter);
  return spot ? new Wayfinder(scene, panel).routesFrom(receiverView(scene).lookFrom(spot)) : [];
}

/** The wave that comes to a cell's centre by this route; null where it is hidden. */
export function routeSource(
  route: Route,
  emitter: Transmitter,
  wavelengthM: number,
): (cell: number, pointM: Vec3) => Wave | null {
  const source = sourceOf(emitter, wavelengthM);
  const ray = newRay();
  const partAt = (at: number): Vec3 => [ray[at]!, ray[at + 1]!, ray[at + 2]!];
  return (cell, pointM) => {
    if (route.visible?.[cell] === 0) return null;
    const { k, amplitudeVPerM, phaseRad } = source(seenBy(route, pointM));
    for (let axis = 0; axis < 3; axis++) ray[K + axis] = k[axis]!;
    setField(ray, amplitudeVPerM);
    carry(route, ray);
    return { k: partAt(K), amplitudeVPerM: { re: partAt(RE), im: partAt(IM) }, phaseRad };
  };
}
