import type { Axis, Heatmap, Marker } from '../charts/chart.ts';
import { cornersM, panelOf } from '../geometry/panel.ts';
import { at } from '../math/arrays.ts';
import { cornersAbout, cross, dot, norm, subtract, unit, type Vec3 } from '../math/vector.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { Study } from '../scenario/studies.ts';

/** Any study over a rectangle of pixels. */
export type MapStudy = Extract<Study, { pixels: unknown }>;

export const isMapStudy = (study: Study): study is MapStudy => 'pixels' in study;

/** Whether two maps have the same pixels in the same places. */
export function haveSameGrid(a: MapStudy, b: MapStudy): boolean {
  return (['center', 'uAxis', 'vAxis', 'sizeM', 'pixels'] as const).every((key) => String(a[key]) === String(b[key]));
}

/** From the top left of the map's picture, clockwise. */
export const mapCornersM = ({ center, uAxis, vAxis, sizeM }: MapStudy): Vec3[] =>
  cornersAbout(center, unit(uAxis), sizeM[0], unit(vAxis), sizeM[1]);

/** A map's picture: its two axes, and where a point of the world falls on them. */
export interface MapPlane {
  x: Axis;
  y: Axis;
  project(pointM: Vec3): [number, number];
  distanceM(pointM: Vec3): number;
}

/** Along a world axis, in world coordinates; otherwise from the map's centre. */
function axisAlong(direction: Vec3, centerM: Vec3, sizeM: number, name: string): Axis {
  const world = direction.findIndex((part) => Math.abs(part) > 1 - 1e-12);
  if (world < 0) return { label: `Along ${name} from the centre (m)`, from: -sizeM / 2, to: sizeM / 2 };
  const halfM = (Math.sign(at(direction, world)) * sizeM) / 2;
  return { label: `${at('xyz', world)} (m)`, from: at(centerM, world) - halfM, to: at(centerM, world) + halfM };
}

export function mapPlane({ center, uAxis, vAxis, sizeM }: MapStudy): MapPlane {
  const [u, v] = [unit(uAxis), unit(vAxis)];
  const x = axisAlong(u, center, sizeM[0], 'u');
  const y = axisAlong(v, center, sizeM[1], 'v');
  const normal = cross(u, v);
  const onAxis = (axis: Axis, offsetM: number): number =>
    (axis.from + axis.to) / 2 + Math.sign(axis.to - axis.from) * offsetM;
  return {
    x,
    y,
    project(pointM) {
      // By the dual basis, in case the axes are not at right angles.
      const offsetM = subtract(pointM, center);
      const area = dot(normal, normal);
      return [onAxis(x, dot(offsetM, cross(v, normal)) / area), onAxis(y, dot(offsetM, cross(normal, u)) / area)];
    },
    distanceM: (pointM) => Math.abs(dot(subtract(pointM, center), normal)) / norm(normal),
  };
}

/** The devices, projected onto the map. One that is farther from the plane than half the map's size is left out. */
function deviceMarkers(study: MapStudy, scenario: Scenario): Marker[] {
  const plane = mapPlane(study);
  const marker = (kind: Marker['kind'], label: string, pointM: Vec3, outlineM?: Vec3[]): Marker[] =>
    plane.distanceM(pointM) > Math.max(...study.sizeM) / 2
      ? []
      : [{ kind, label, at: plane.project(pointM), outline: outlineM?.map((cornerM) => plane.project(cornerM)) }];
  return [
    ...scenario.surfaces.flatMap((surface) => {
      const corners = cornersM(panelOf(surface));
      return marker('surface', surface.id, surface.center, [...corners, at(corners, 0)]);
    }),
    ...scenario.transmitters.flatMap((device) =>
      device.type === 'antenna' ? marker('transmitter', device.id, device.position) : [],
    ),
    ...scenario.receivers.flatMap((device) => marker('receiver', device.id, device.position)),
    ...scenario.surfaces.flatMap(({ modes }) =>
      modes.flatMap(({ profile }) => (profile.type === 'focus' ? marker('focus', 'focus', profile.point) : [])),
    ),
  ];
}

/** All of a map's chart but its values: the axes, the devices and the walls. */
export function mapFrame(
  study: MapStudy,
  scenario: Scenario,
  outlinesM?: Float64Array,
): Omit<Heatmap, 'values' | 'scale'> {
  const plane = mapPlane(study);
  const walls = outlinesM && new Float64Array((2 * outlinesM.length) / 3);
  for (let end = 0; outlinesM && 3 * end < outlinesM.length; end++)
    walls?.set(plane.project([outlinesM[3 * end]!, outlinesM[3 * end + 1]!, outlinesM[3 * end + 2]!]), 2 * end);
  const [columns, rows] = study.pixels;
  const markers = deviceMarkers(study, scenario);
  return { kind: 'heatmap', x: plane.x, y: plane.y, columns, rows, trueAspect: true, markers, walls };
}
