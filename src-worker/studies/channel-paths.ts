// Each ray, tile and way over a panel by which a receiver hears a transmitter.

import { panelFacing, type Side } from '../../src-shared/cells/sides.ts';
import { cellOffsetM, type Panel, panelOf } from '../../src-shared/geometry/panel.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { add, addScaled, distance, dot, subtract, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import { PATH_KINDS } from '../../src-shared/results/site.ts';
import type { Receiver, Transmitter } from '../../src-shared/scenario/devices.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { receiverEnd, transmitterEnd } from '../cells/couple.ts';
import { illuminateSide } from '../cells/illuminate.ts';
import { receiveFrom } from '../cells/receive.ts';
import { gammaOf, type Setting } from '../cells/setting.ts';
import { absSquared, type Complex } from '../physics/complex.ts';
import { emitterOf } from '../physics/source.ts';
import { K } from '../physics/wave-batch.ts';
import { listenerOf, traceTo } from '../site/background.ts';
import { Scatterer } from '../site/diffuse/scatterer.ts';
import { USUAL } from '../site/diffuse/tiler.ts';
import { heightAbove } from '../site/geometry/mounts.ts';
import { type Plane, signalOf } from '../site/optics/ray.ts';
import { type Route, seenBy } from '../site/panel/ways.ts';
import type { RaySink } from '../site/rays/tracer.ts';
import type { Trail } from '../site/rays/trail.ts';
import type { StudyContext } from './solver.ts';

export interface Path {
  kind: (typeof PATH_KINDS)[number];
  /** What it meets, from the transmitter on. */
  steps: string[];
  lengthM: number;
  /** From the receiver, back along it. */
  from: Vec3;
  squaredV2PerM2: number;
  phaseRad: number;
  /** Between its ends. */
  cornersM: Vec3[];
}

/** A profile of delay or angle needs more tiles than their sum does. */
const FINE = { ...USUAL, tileRad: USUAL.tileRad / 4, minorShare: 0.002 };

const coherent = (signal: Complex): Pick<Path, 'squaredV2PerM2' | 'phaseRad'> => ({
  squaredV2PerM2: absSquared(signal),
  phaseRad: Math.atan2(signal[1], signal[0]),
});

const nameOf = ({ name, nz }: Plane, isRoof = nz > 0 && name !== 'ground'): string =>
  isRoof ? `roof of ${name}` : name;
const through = (slabs: readonly Plane[]): string[] => slabs.map(({ name }) => `through ${name}`);

/** ℓ: from an antenna, or from where a plane wave has no phase. */
const lengthTo = (emitter: Transmitter, pointM: Vec3): number =>
  emitter.type === 'antenna' ? distance(emitter.position, pointM) : -dot(unit(emitter.from), pointM);

function stepsOf({ count, mirrors, slabs, edge }: Trail): string[] {
  const steps: string[] = [];
  for (let corner = count - 2; corner >= 0; corner--) {
    steps.push(...through(at(slabs, corner).toReversed()));
    const mirror = mirrors[corner];
    if (mirror) steps.push(nameOf(mirror));
    else if (corner > 0 && edge) steps.push(`${edge.along[2] === 0 ? 'edge' : 'corner'} of ${edge.face.name}`);
  }
  return steps;
}

export function sitePaths({ team, scenario, transmitter }: StudyContext, receiver: Receiver): Path[] {
  const paths: Path[] = [];
  const listener = listenerOf(receiver);
  const sink: RaySink = (ray, trail) => {
    const { count, x, y, z, edge, lengthM, isShaded } = trail;
    if (isShaded) return;
    const corners = Array.from({ length: count - 2 }, (_, place) => count - 2 - place);
    paths.push({
      kind: edge ? 'diffracted' : count > 2 ? 'reflected' : 'direct',
      steps: stepsOf(trail),
      lengthM,
      from: [-ray[K]!, -ray[K + 1]!, -ray[K + 2]!],
      ...coherent(signalOf(ray, listener.launch)),
      cornersM: corners.map((corner) => [x[corner]!, y[corner]!, z[corner]!]),
    });
  };
  const tiles: Path[] = [];
  const onTile = (pointM: Vec3, plane: Plane, squared: number): void => {
    tiles.push({
      kind: 'diffuse',
      steps: [nameOf(plane)],
      lengthM: lengthTo(transmitter, pointM) + distance(pointM, receiver.position),
      from: subtract(pointM, receiver.position),
      squaredV2PerM2: squared,
      phaseRad: 0,
      cornersM: [pointM],
    });
  };
  traceTo(team, scenario, transmitter, [receiver], (tracer, scatterer) => {
    tracer.traceDirect(sink);
    tracer.traceIndirect(sink);
    const fine = new Scatterer(tracer, FINE).gather({ ...listener, onTile }).mountedV2PerM2;
    // Half is co-polar. They are scaled to add up to a link's diffuse power, which has the usual tiles.
    const factor = (scatterer.gather(listener).mountedV2PerM2 || fine) / fine / 2;
    for (const tile of tiles) tile.squaredV2PerM2 *= factor;
  });
  return [...paths, ...tiles];
}

/** The middle of the cells that both routes see. */
function middleOf(panel: Panel, routes: readonly Route[]): Vec3 {
  if (routes.every(({ visible }) => !visible)) return panel.centerM;
  let [columns, rows, count] = [0, 0, 0];
  for (let cell = 0; cell < cellCount(panel); cell++) {
    if (routes.some(({ visible }) => visible?.[cell] === 0)) continue;
    columns += cell % panel.columns;
    rows += Math.floor(cell / panel.columns);
    count++;
  }
  return add(panel.centerM, cellOffsetM(panel, columns / count, rows / count));
}

/** From the emitter to a point of the panel. */
function wayOf(route: Route, emitter: Transmitter, pointM: Vec3): Pick<Path, 'steps' | 'lengthM' | 'cornersM'> {
  const { mirror, before, after } = route;
  const imageM = seenBy(route, pointM);
  const steps = [...through(before), ...(mirror ? [nameOf(mirror)] : []), ...through(after)];
  const back = emitter.type === 'antenna' ? subtract(emitter.position, imageM) : emitter.from;
  const cornersM = mirror
    ? [addScaled(imageM, back, -heightAbove(mirror, ...imageM) / heightAbove(mirror, ...back, 0))]
    : [];
  return { steps, lengthM: lengthTo(emitter, imageM), cornersM };
}

/** One for each way in and each way out, timed at the middle of its cells. */
export function surfacePaths(
  context: StudyContext,
  receiver: Receiver,
  surface: Surface,
  side: Side,
  setting?: Setting,
): Path[] {
  const { team, scenario, transmitter } = context;
  const gamma = gammaOf(setting, surface, scenario.frequencyHz);
  const source = transmitterEnd(scenario, transmitter, panelOf(surface));
  const end = receiverEnd(scenario, receiver, panelFacing(surface, side));
  const ends = end.routes.map((route) => ({ ...end, routes: [route] }));
  return (ends.length > 0 ? source.routes : []).flatMap((routeIn) => {
    const aperture = illuminateSide(team, surface, side, gamma, { ...source, routes: [routeIn] });
    return receiveFrom(team, aperture, ends).flatMap(({ signalVPerM, diffuseV2PerM2 }, index): Path[] => {
      const routeOut = at(end.routes, index);
      const middleM = middleOf(aperture.panel, [routeIn, routeOut]);
      const [toPanel, back] = [wayOf(routeIn, transmitter, middleM), wayOf(routeOut, emitterOf(receiver), middleM)];
      const way = {
        steps: [...toPanel.steps, surface.id, ...back.steps.toReversed()],
        lengthM: toPanel.lengthM + back.lengthM,
        from: subtract(seenBy(routeOut, middleM), receiver.position),
        cornersM: [...toPanel.cornersM, middleM, ...back.cornersM],
      };
      return [
        { kind: 'surface', ...way, ...coherent(signalVPerM) },
        { kind: 'diffuse', ...way, squaredV2PerM2: diffuseV2PerM2, phaseRad: 0 },
      ];
    });
  });
}
