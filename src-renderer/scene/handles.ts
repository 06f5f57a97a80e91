import { cornersM, panelOf } from '../../src-shared/geometry/panel.ts';
import { addScaled, distance, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { metresPerPixelAt, type Pixel, pixelDistance, project, projectSegment, type View } from './camera.ts';
import { hubM } from './items.ts';

/** A thing with a marker. */
export interface Handle {
  key: string;
  kind: 'surface' | 'transmitter' | 'wave' | 'receiver' | 'focus';
  /** For a screen reader. */
  name: string;
  label: string;
  /** What a click selects. */
  item: KeyPath;
  /** The key of its point; null if it has none to move. */
  pointPath: KeyPath | null;
  pointM: Vec3;
  /** Half of its own size. */
  radiusM?: number;
  /** One of so many receivers that it is only a dot. */
  isDot?: boolean;
}

export interface ShownHandle extends Handle {
  /** Where its marker is. */
  at: Pixel;
  /** Where it truly is, if the marker stands aside for another. */
  trueAt: Pixel | null;
  /** Out of sight: the marker waits at the edge, in its direction. */
  isOutside: boolean;
  radiusPx: number;
}

export const MARKER_RADIUS_PX = 11;
const EDGE_INSET_PX = 14;
const ASIDE_PX = 26;
const MOST_RECEIVER_MARKERS = 30;

export const isCrowd = (receivers: Scenario['receivers']): boolean => receivers.length > MOST_RECEIVER_MARKERS;

function handle(kind: Handle['kind'], name: string, label: string, pointPath: KeyPath, pointM: Vec3): Handle {
  return { key: pointPath.join('.'), kind, name, label, item: pointPath.slice(0, 2), pointPath, pointM };
}

/** Everything that has a point to move. */
export function placedHandles({ surfaces, transmitters, receivers }: Scenario): Handle[] {
  return [
    ...surfaces.map((surface, index) => ({
      ...handle('surface', `Surface ${surface.id}`, surface.id, ['surfaces', index, 'center'], surface.center),
      radiusM: distance(cornersM(panelOf(surface))[0]!, surface.center),
    })),
    ...transmitters.flatMap((device, index) =>
      device.type === 'antenna'
        ? handle(
            'transmitter',
            `Transmitter ${device.id}`,
            device.id,
            ['transmitters', index, 'position'],
            device.position,
          )
        : [],
    ),
    ...receivers.map(({ id, position }, index) => ({
      ...handle('receiver', `Receiver ${id}`, id, ['receivers', index, 'position'], position),
      isDot: isCrowd(receivers),
    })),
    ...surfaces.flatMap(({ id, modes }, index) =>
      modes.flatMap(({ profile }, mode) => {
        if (profile.type !== 'focus') return [];
        const number = modes.length > 1 ? ` ${mode + 1}` : '';
        const path = ['surfaces', index, 'modes', mode, 'profile', 'point'];
        return handle('focus', `Focus${number} of ${id}`, `focus${number}`, path, profile.point);
      }),
    ),
  ];
}

/** How long to draw what has a direction but no end: the same on the screen at any zoom. */
export const arrowLengthM = (view: View, atM: Vec3): number =>
  Math.max(80, 0.3 * Math.min(view.width, view.height)) * metresPerPixelAt(view, atM);

/** A plane wave has no place. Its marker stands at the tail of its arrow to the first surface. */
export function waveHandles(scenario: Scenario, view: View): Handle[] {
  const center = hubM(scenario);
  return scenario.transmitters.flatMap((device, index) => {
    if (device.type !== 'planeWave') return [];
    const pointM = addScaled(center, unit(device.from), arrowLengthM(view, center));
    return {
      ...handle('wave', `Transmitter ${device.id}`, device.id, ['transmitters', index], pointM),
      pointPath: null,
    };
  });
}

/** The corners hold the toolbar, the legend, the compass and the grid's spacing. */
function clearOfCorners([x, y]: Pixel, { width, height }: View): Pixel {
  if (y < 64 && (x < 210 || x > width - 300)) return [x, 64];
  if (y > height - 76 && (x < 80 || x > width - 110)) return [x, height - 76];
  return [x, y];
}

/** Gives each marker a place of its own in the view, so that a focus on a receiver can still be picked up. */
export function showHandles(handles: readonly Handle[], view: View): ShownHandle[] {
  const taken: Pixel[] = [];
  const isFree = (pixel: Pixel): boolean => taken.every((other) => pixelDistance(pixel, other) > MARKER_RADIUS_PX + 3);
  const isInside = ([x, y]: Pixel): boolean => x >= 0 && y >= 0 && x <= view.width && y <= view.height;
  // Rays start at the first surface, so a marker at the edge stays on its ray while that is in sight.
  const originM =
    handles[0] && projectSegment(view, handles[0].pointM, handles[0].pointM, EDGE_INSET_PX)
      ? handles[0].pointM
      : view.targetM;
  return handles.map((handle) => {
    const projected = project(view, handle.pointM);
    const isOutside = !projected || !isInside(projected);
    const wanted = isOutside
      ? clearOfCorners(projectSegment(view, originM, handle.pointM, EDGE_INSET_PX)?.[1] ?? [0, 0], view)
      : projected;
    if (handle.isDot) return { ...handle, at: wanted, trueAt: null, isOutside, radiusPx: 0 };
    const around = [3, 1, 5, 7, 4, 0, 2, 6].map((eighth): Pixel => {
      const angleRad = (eighth * Math.PI) / 4;
      return [wanted[0] + ASIDE_PX * Math.cos(angleRad), wanted[1] - ASIDE_PX * Math.sin(angleRad)];
    });
    const at = [wanted, ...around].find((pixel) => isInside(pixel) && isFree(pixel)) ?? wanted;
    taken.push(at);

    return {
      ...handle,
      at,
      trueAt: at === wanted || isOutside ? null : wanted,
      isOutside,
      radiusPx: isOutside ? 0 : (handle.radiusM ?? 0) / metresPerPixelAt(view, handle.pointM),
    };
  });
}
