import { formatCount, listOf, plural, quoted } from '../../src-shared/format.ts';
import { pointCount, type PointSet } from '../../src-shared/geometry/point-set.ts';
import { at } from '../../src-shared/math/arrays.ts';
import type { Vec3 } from '../../src-shared/math/vector.ts';
import type { LinkRow } from '../../src-shared/results/types.ts';
import type { Receiver } from '../../src-shared/scenario/devices.ts';
import { buildingAround, isEmpty, type Scene, sceneOf, spotAt, spotOf } from '../site/geometry/scene.ts';
import type { StudyContext } from '../studies/solver.ts';
import { buriedWallWarnings, cutPanelWarnings, onWallWarnings } from './placement.ts';
import { hiddenPanelWarnings } from './sight.ts';

/** Beyond this, rounding passes the margin within which a point lies in a wall. */
const FARTHEST_M = 1e7;

function placeOf(scene: Scene, [x, y, z]: Vec3): string {
  const building = buildingAround(scene, x, y, z);
  if (building) return `inside the building ${quoted(building.name)}`;
  if (scene.ground && z < scene.ground.z) return 'below the ground';
  return scene.ceiling && z > scene.ceiling.z ? 'above the ceiling' : 'between buildings that touch';
}

/** Of the study's transmitter, of these receivers and, if it uses them, of the surfaces. */
export function warnOfSite(context: StudyContext, receivers: readonly Receiver[], usesSurfaces = true): void {
  const { scenario, transmitter } = context;
  const scene = sceneOf(scenario);
  if (isEmpty(scene)) return;
  const { x, y, halfX, halfY } = scene.tree;
  if (Math.max(Math.abs(x) + halfX, Math.abs(y) + halfY) > FARTHEST_M) {
    const message =
      'The site reaches over 10,000 km from the origin, where rounding loses rays. Move it to the origin.';
    context.report({ message, path: ['site'] });
  }
  for (const warning of [...buriedWallWarnings(scenario), ...(usesSurfaces ? cutPanelWarnings(scene, scenario) : [])])
    context.report(warning);
  for (const receiver of receivers) {
    const [name, key] = [
      `Receiver ${quoted(receiver.id)}`,
      ['receivers', scenario.receivers.indexOf(receiver), 'position'],
    ];
    for (const warning of onWallWarnings(scene, receiver.position, name, key)) context.report(warning);
    if (!spotAt(scene, receiver.position))
      context.report({
        message: `${name} is ${placeOf(scene, receiver.position)}, where nothing reaches it.`,
        path: key,
      });
  }

  const subject = `Transmitter ${quoted(transmitter.id)}`;
  const path = [
    'transmitters',
    scenario.transmitters.indexOf(transmitter),
    transmitter.type === 'antenna' ? 'position' : 'from',
  ];
  if (!spotOf(scene, transmitter)) {
    const place =
      transmitter.type === 'antenna'
        ? placeOf(scene, transmitter.position)
        : transmitter.from[2] < 0
          ? 'below the ground'
          : 'above the ceiling';
    context.report({ message: `${subject} is ${place}, so nothing of it comes into the site.`, path });
    return;
  }
  if (transmitter.type === 'antenna')
    for (const warning of onWallWarnings(scene, transmitter.position, subject, path)) context.report(warning);
  if (transmitter.type === 'planeWave' && transmitter.from[2] === 0 && (scene.ground ?? scene.ceiling)) {
    const message = `${subject} runs level, so it never meets the ground or the ceiling. At the least slope their reflection would nearly cancel it.`;
    context.report({ message, path });
  }
  for (const surface of usesSurfaces ? scenario.surfaces : [])
    for (const warning of hiddenPanelWarnings(scenario, surface, transmitter)) context.report(warning);
}

/** Where the site's own paths bring no ray, its level is a trace of diffuse power or nothing, and the truth is higher. */
export function warnOfUnreached(context: StudyContext, rows: readonly LinkRow[]): void {
  const { receivers, site } = context.scenario;
  const scene = sceneOf(context.scenario);
  const names = rows
    .filter(
      ({ directW, siteW }, index) => site && directW + siteW === 0 && spotAt(scene, at(receivers, index).position),
    )
    .map(({ receiver }) => quoted(receiver));
  if (names.length === 0) return;
  const listed = names.length > 5 ? plural(names.length, 'receiver') : listOf(names, 'and');
  context.warn(`finds no ray to ${listed} but by way of a panel. ${UNMODELLED}`);
}

export const UNMODELLED =
  'Paths that are not modelled, such as those round two edges, may reach there, so the level without a panel is too low, and its gain overstated.';

/** A map is expected to cut through buildings, but a listed point is not. */
export function warnOfShutPoints(context: StudyContext, points: PointSet, openCount: number): void {
  const count = pointCount(points);
  const where = 'inside a building, below the ground or above the ceiling, where there is no field';
  if (openCount === 0) context.warn(`lies wholly ${where}.`);
  else if (points.kind === 'list' && openCount < count)
    context.warn(`has ${formatCount(count - openCount)} of ${plural(count, 'point')} ${where}.`);
}
