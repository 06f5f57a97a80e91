import type { Size } from '../../src-shared/charts/chart.ts';
import { cornersM, heightM, panelOf, widthM } from '../../src-shared/geometry/panel.ts';
import { radians } from '../../src-shared/math/units.ts';
import { addScaled, clamp, combine, distance, type Vec3 } from '../../src-shared/math/vector.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { isMapStudy } from '../../src-shared/studies/map-plane.ts';
import { studyPointsM } from '../../src-shared/studies/places.ts';
import { cornersAround, solidsOf } from '../site/solids.ts';
import { type Camera, FROM_ABOVE, panned, project, type View, viewOf, zoomed } from './camera.ts';
import { placedHandles } from './handles.ts';
import { builtPointsM, hubM, isWithin } from './items.ts';

export interface Box {
  lowM: Vec3;
  highM: Vec3;
}

export type Heading = Pick<Camera, 'azimuthRad' | 'elevationRad' | 'hasPerspective'>;

/** Anything this near to the first surface belongs to its site. */
const SITE_RADIUS_M = 300;
/** Farther off, a device or a study joins the picture if that makes it no more than so many times as wide. */
const DEVICE_GROWTH = 8;
const STUDY_GROWTH = 3;
const EMPTY_REACH_M = 25;
/** Of a site too large to show whole, at least this much shows around the first surface. */
const TOWN_REACH_M = 80;

const each = (value: (axis: 0 | 1 | 2) => number): Vec3 => [value(0), value(1), value(2)];

export const boxOf = (pointsM: readonly Vec3[]): Box => ({
  lowM: each((axis) => pointsM.reduce((low, pointM) => Math.min(low, pointM[axis]), Infinity)),
  highM: each((axis) => pointsM.reduce((high, pointM) => Math.max(high, pointM[axis]), -Infinity)),
});

export const diagonalM = ({ lowM, highM }: Box): number => distance(lowM, highM);

const squareAround = (pointM: Vec3, reachM: number): Vec3[] =>
  [-reachM, reachM].map((offsetM) => addScaled(pointM, [1, 1, 0], offsetM));

const deviceGroups = (scenario: Scenario): Vec3[][] => [
  ...scenario.surfaces.map((surface) => cornersM(panelOf(surface))),
  ...placedHandles(scenario).flatMap(({ kind, pointM }) => (kind === 'surface' ? [] : [[pointM]])),
];

const mapGroups = (scenario: Scenario): Vec3[][] =>
  scenario.studies.flatMap((study) => (isMapStudy(study) ? [studyPointsM(scenario, study)] : []));

/** A site may have nothing in it yet, or one antenna or panel. Then there is this much around its middle to draw in. */
function withRoom(scenario: Scenario, pointsM: Vec3[]): Vec3[] {
  if (pointsM.length > (scenario.site ? 4 : 1) && diagonalM(boxOf(pointsM)) > 0) return pointsM;
  return [...pointsM, ...squareAround(hubM(scenario), EMPTY_REACH_M)];
}

export const allPointsM = (scenario: Scenario): Vec3[] =>
  withRoom(scenario, [...deviceGroups(scenario), ...mapGroups(scenario), builtPointsM(scenario)].flat());

/** The first surface and what lies around it, without a satellite, a map kilometres down the beam, or a whole city. */
export function sitePointsM(scenario: Scenario): Vec3[] {
  const panel = scenario.surfaces[0] && panelOf(scenario.surfaces[0]);
  const centerM = hubM(scenario);
  const candidate = (pointsM: Vec3[], isDevice: boolean) => {
    const { lowM, highM } = boxOf(pointsM);
    const nearestM = each((axis) => clamp(centerM[axis], lowM[axis], highM[axis]));
    return { pointsM, isDevice, gapM: distance(centerM, nearestM) };
  };
  const candidates = [
    ...deviceGroups(scenario).map((pointsM) => candidate(pointsM, true)),
    ...mapGroups(scenario).map((pointsM) => candidate(pointsM, false)),
  ].sort((a, b) => Number(b.isDevice) - Number(a.isDevice) || a.gapM - b.gapM);

  const siteM: Vec3[] = [];
  let reachM = panel ? Math.max(widthM(panel), heightM(panel)) : 0;
  for (const { pointsM, isDevice, gapM } of candidates) {
    const isAlone = siteM.length <= 4;
    const limitM = Math.max(
      isDevice || isAlone ? SITE_RADIUS_M : 0,
      reachM * (isDevice ? DEVICE_GROWTH : STUDY_GROWTH),
    );
    if (gapM > limitM) continue;
    siteM.push(...pointsM);
    reachM = Math.max(reachM, ...pointsM.map((pointM) => distance(pointM, centerM)));
  }
  const builtM = builtPointsM(scenario);
  const limitM = Math.max(SITE_RADIUS_M, STUDY_GROWTH * reachM);
  if (siteM.length <= 1 || builtM.every((pointM) => distance(pointM, centerM) <= limitM))
    return withRoom(scenario, [...siteM, ...builtM]);
  return [...siteM, ...squareAround(centerM, TOWN_REACH_M)];
}

/** With a margin on the ground. */
export function floorBox(pointsM: readonly Vec3[]): Box {
  const box = boxOf(pointsM);
  const marginM = 0.04 * diagonalM(box);
  return { lowM: addScaled(box.lowM, [1, 1, 0], -marginM), highM: addScaled(box.highM, [1, 1, 0], marginM) };
}

/** With the corners of the floor below them, unless they are far above it for their size. */
export function withFloor(pointsM: Vec3[], floorM: number): Vec3[] {
  const box = floorBox(pointsM);
  const { lowM, highM } = box;
  if (Math.max(lowM[2] - floorM, floorM - highM[2]) > diagonalM(box)) return pointsM;
  return [...pointsM, ...[lowM, highM].flatMap(([x]) => [lowM, highM].map(([, y]): Vec3 => [x, y, floorM]))];
}

/** Empty if the selection has no place of its own. */
export function selectionPointsM(scenario: Scenario, selected: KeyPath | null): Vec3[] {
  const [collection, index] = selected ?? [];
  if (selected && collection === 'site')
    return cornersAround(solidsOf(scenario.site).filter(({ item }) => isWithin(item, selected)));
  if (typeof index !== 'number') return [];
  const study = collection === 'studies' && scenario.studies[index];
  if (study) return studyPointsM(scenario, study);
  const surface = collection === 'surfaces' && scenario.surfaces[index];
  if (surface) return cornersM(panelOf(surface));
  // A point has no size: show it with as much around it as it takes to keep its bearings.
  const aroundM = diagonalM(boxOf(sitePointsM(scenario))) / 8;
  return placedHandles(scenario)
    .filter(({ item }) => isWithin(selected, item))
    .flatMap(({ pointM }) => squareAround(pointM, aroundM));
}

/** From above, and to the left of the front of a panel with this normal. */
export function obliqueHeading(normal: Vec3, asideDeg = 62): Omit<Heading, 'hasPerspective'> {
  const frontRad = Math.hypot(normal[0], normal[1]) > 1e-6 ? Math.atan2(normal[1], normal[0]) : 0;
  return { azimuthRad: frontRad - radians(asideDeg), elevationRad: radians(30) };
}

/** The closest view that shows every point, with room at the edges for the toolbar, the ticks and the labels. */
export function fitted(pointsM: readonly Vec3[], heading: Heading, size: Size): View {
  const box = boxOf(pointsM);
  const isPlan = heading.elevationRad === FROM_ABOVE.elevationRad;
  const room = (side: number, least: number): number => Math.max(side / 3, side - 2 * Math.max(least, side * 0.06));
  const [roomX, roomY] = [room(size.width, 66), room(size.height, isPlan ? 44 : 30)];
  const metresPerPixel = Math.max(diagonalM(box), 1e-4) / Math.min(roomX, roomY);
  let view = viewOf({ ...heading, targetM: combine(0.5, box.lowM, 0.5, box.highM), metresPerPixel }, size);
  // Perspective makes the picture's size depend on the distance, so close in by steps.
  for (let step = 0; step < 16; step++) {
    const { lowM: low, highM: high } = boxOf(pointsM.map((pointM) => [...(project(view, pointM) ?? [0, 0]), 0]));
    view = panned(view, [(size.width - low[0] - high[0]) / 2, (size.height - low[1] - high[1]) / 2]);
    const filled = Math.max((high[0] - low[0]) / roomX, (high[1] - low[1]) / roomY);
    if (filled < 1e-6) break;
    view = zoomed(view, Math.sqrt(filled), view.targetM);
  }
  return view;
}
