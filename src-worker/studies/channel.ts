import { radiatingSides } from '../../src-shared/cells/sides.ts';
import { quoted } from '../../src-shared/format.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { SPEED_OF_LIGHT_M_PER_S } from '../../src-shared/math/constants.ts';
import { degrees } from '../../src-shared/math/units.ts';
import { add, distance, scale, unit } from '../../src-shared/math/vector.ts';
import { type ChannelData, PATH_KINDS } from '../../src-shared/results/site.ts';
import type { Receiver } from '../../src-shared/scenario/devices.ts';
import { receivedPowerW } from '../physics/reception.ts';
import { receiverWarnings } from '../validity/receivers.ts';
import { warnOfSite } from '../validity/site.ts';
import { type Path, sitePaths, surfacePaths } from './channel-paths.ts';
import type { StudyContext, StudySolver } from './solver.ts';

/** A plane wave's ray is drawn from at least this far away. */
const LEAST_DRAWN_M = 10;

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
  const [setting, summing] = context.team.split([1, 1]);
  const settings = context.settings(setting);
  for (const warning of receiverWarnings(scenario, transmitter)) if (warning.path[1] === index) context.report(warning);
  warnOfSite(context, [receiver]);

  const bySite = sitePaths(context, receiver);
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
