import { panelOf } from '../../src-shared/geometry/panel.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import type { PlacedAntenna, Transmitter } from '../../src-shared/scenario/devices.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Team } from '../parallel/team.ts';
import { batchPattern } from '../physics/antenna.ts';
import { type Complex, plus } from '../physics/complex.ts';
import { directPath } from '../physics/direct-path.ts';
import { signalOfWave } from '../physics/reception.ts';
import { grainOf } from './diffuse/grain.ts';
import { Scatterer } from './diffuse/scatterer.ts';
import type { Listener } from './diffuse/tiler.ts';
import { sceneOf } from './geometry/scene.ts';
import { patternLauncher, signalOf } from './optics/ray.ts';
import { heightRangeOf } from './rays/beams.ts';
import { type RaySink, Tracer } from './rays/tracer.ts';

/** All that a receiver takes in other than by way of a surface, as Σ √G·E·ê. */
export interface Background {
  directVPerM: Complex;
  siteVPerM: Complex;
  /** ½·Σ G·|E_s|² of walls and ground. */
  diffuseV2PerM2: number;
}

export const coherentOf = ({ directVPerM, siteVPerM }: Background): Complex => plus(directVPerM, siteVPerM);

export const listenerOf = (receiver: PlacedAntenna): Listener => ({
  launch: patternLauncher(batchPattern(receiver), 1),
  grain: grainOf(receiver),
});

/** A few receivers cost far less than the source's beams, which every thread would have to trace for itself. */
export function traceTo(
  { checkpoint }: Team,
  scenario: Scenario,
  transmitter: Transmitter,
  receivers: readonly PlacedAntenna[],
  atReceiver: (tracer: Tracer, scatterer: Scatterer, index: number) => void,
): void {
  const range = heightRangeOf(receivers.map(({ position }) => position[2]));
  const tracer = new Tracer(sceneOf(scenario), transmitter, scenario.surfaces.map(panelOf), range, checkpoint);
  const scatterer = new Scatterer(tracer);
  for (const [index, { position }] of receivers.entries()) {
    checkpoint();
    if (tracer.moveTo(position)) atReceiver(tracer, scatterer, index);
  }
}

export function backgroundAt(
  team: Team,
  scenario: Scenario,
  transmitter: Transmitter,
  receivers: readonly PlacedAntenna[],
): Background[] {
  const backgrounds = receivers.map((): Background => ({ directVPerM: [0, 0], siteVPerM: [0, 0], diffuseV2PerM2: 0 }));
  if (!scenario.site) {
    const waveAt = directPath(transmitter, scenario.surfaces.map(panelOf), wavelengthAt(scenario.frequencyHz));
    for (const [index, receiver] of receivers.entries()) {
      const wave = waveAt(receiver.position);
      if (wave) backgrounds[index]!.directVPerM = signalOfWave(receiver, wave);
    }
    return backgrounds;
  }
  traceTo(team, scenario, transmitter, receivers, (tracer, scatterer, index) => {
    const [background, listener] = [backgrounds[index]!, listenerOf(receivers[index]!)];
    const into =
      (part: 'directVPerM' | 'siteVPerM'): RaySink =>
      (ray, { isShaded }) => {
        if (!isShaded) background[part] = plus(background[part], signalOf(ray, listener.launch));
      };
    tracer.traceDirect(into('directVPerM'));
    tracer.traceIndirect(into('siteVPerM'));
    background.diffuseV2PerM2 = scatterer.gather(listener).mountedV2PerM2 / 2;
  });
  return backgrounds;
}
