import { panelFacing, radiatingSides, type Side } from '../../src-shared/cells/sides.ts';
import { quoted } from '../../src-shared/format.ts';
import { cellOffsetM, type Panel, panelOf } from '../../src-shared/geometry/panel.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { SPEED_OF_LIGHT_M_PER_S } from '../../src-shared/math/constants.ts';
import { degrees } from '../../src-shared/math/units.ts';
import { add, addScaled, distance, dot, scale, subtract, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import { type ChannelData, PATH_KINDS } from '../../src-shared/results/site.ts';
import type { Receiver, Transmitter } from '../../src-shared/scenario/devices.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { receiverEnd, transmitterEnd } from '../cells/couple.ts';
import { illuminateSide } from '../cells/illuminate.ts';
import { receiveFrom } from '../cells/receive.ts';
import { gammaOf, type Setting } from '../cells/setting.ts';
import { absSquared, type Complex } from '../physics/complex.ts';
import { receivedPowerW } from '../physics/reception.ts';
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
import { receiverWarnings } from '../validity/receivers.ts';
import { warnOfSite } from '../validity/site.ts';
import type { StudyContext, StudySolver } from './solver.ts';

interface Path {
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

/** A plane wave's ray is drawn from at least this far away. */
const LEAST_DRAWN_M = 10;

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

function sitePaths({ team, scenario, transmitter }: StudyContext, receiver: Receiver): Path[] {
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
function surfacePaths(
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

function tabulate({ transmitter, wavelengthM }: StudyContext, receiver: Receiver, paths: readonly Path[]): ChannelData {
  const labels = paths.map(({ kind, steps }) => (steps.length > 0 ? `${kind}: ${steps.join(' > ')}` : kind));
  const places = new Map([...new Set(labels)].map((label, place) => [label, place]));
  const drawn = paths.map(({ cornersM }) => {
    const [firstM = receiver.position] = cornersM;
    const awayM = Math.max(LEAST_DRAWN_M, distance(firstM, receiver.position));
    const startM =
      transmitter.type === 'antenna' ? transmitter.position : add(firstM, scale(unit(transmitter.from), awayM));
    return [startM, ...cornersM, receiver.position];
  });
  const firstVertex = new Int32Array(paths.length + 1);
  for (const [index, { length }] of drawn.entries()) firstVertex[index + 1] = firstVertex[index]! + length;
  return {
    kinds: Uint8Array.from(paths, ({ kind }) => PATH_KINDS.indexOf(kind)),
    nameIndices: Int32Array.from(labels, (label) => places.get(label)!),
    names: [...places.keys()],
    delayS: Float64Array.from(paths, ({ lengthM }) => lengthM / SPEED_OF_LIGHT_M_PER_S),
    azimuthDeg: Float64Array.from(paths, ({ from }) => degrees(Math.atan2(from[1] + 0, from[0] + 0))),
    elevationDeg: Float64Array.from(paths, ({ from }) =>
      degrees(Math.atan2(from[2] + 0, Math.hypot(from[0], from[1]))),
    ),
    powerW: Float64Array.from(paths, ({ squaredV2PerM2 }) => receivedPowerW(squaredV2PerM2, wavelengthM)),
    phaseDeg: Float64Array.from(paths, ({ phaseRad }) => degrees(phaseRad)),
    verticesM: Float64Array.from(drawn.flat(2)),
    firstVertex,
  };
}

export const solveChannel: StudySolver<'channel'> = (context, study) => {
  const { scenario, transmitter } = context;
  const index = scenario.receivers.findIndex(({ id }) => id === study.receiver);
  const receiver = at(scenario.receivers, index);
  const [setting, tracing, summing] = context.team.split([1, 1, 0]);
  const settings = context.settings(setting);
  for (const warning of receiverWarnings(scenario, transmitter)) if (warning.path[1] === index) context.report(warning);
  warnOfSite(context, [receiver]);

  const bySite = sitePaths({ ...context, team: tracing }, receiver);
  const bySurfaces = scenario.surfaces.flatMap((surface, place) =>
    radiatingSides(surface).flatMap((side) =>
      surfacePaths({ ...context, team: summing }, receiver, surface, side, at(settings, place)[side]),
    ),
  );
  const paths = [...bySite, ...bySurfaces]
    .filter(({ squaredV2PerM2 }) => squaredV2PerM2 > 0)
    .sort((a, b) => a.lengthM - b.lengthM);
  if (paths.length === 0) context.warn(`finds no path to the receiver ${quoted(receiver.id)}.`, 'receiver');
  return tabulate(context, receiver, paths);
};
