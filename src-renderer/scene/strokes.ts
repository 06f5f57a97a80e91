// The lines of the scene. They are drawn as SVG, which keeps them sharp, themed and free of WebGL.

import { beamsOf } from '../../src-shared/geometry/beams.ts';
import { cornersM, panelOf } from '../../src-shared/geometry/panel.ts';
import {
  addScaled,
  areParallel,
  combine,
  cross,
  distance,
  subtract,
  unit,
  type Vec3,
} from '../../src-shared/math/vector.ts';
import type { PlacedAntenna, Transmitter } from '../../src-shared/scenario/devices.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { isMapStudy, mapCornersM } from '../../src-shared/studies/map-plane.ts';
import { isAlongRay, studyPointsM } from '../../src-shared/studies/places.ts';
import { floorHeightM } from '../site/solids.ts';
import { metresPerPixelAt, type Pixel, pixelDistance, project, projectSegment, type View } from './camera.ts';
import { arrowLengthM, isCrowd, placedHandles } from './handles.ts';
import { hubM, isWithin } from './items.ts';

export type StrokeStyle =
  | 'drop'
  | 'map'
  | 'panel'
  | 'selected'
  | 'wavefront'
  | 'incident'
  | 'beam'
  | 'sends'
  | 'hears'
  | 'study'
  | 'null'
  | 'wall'
  | 'corner'
  | 'middle'
  | 'snap'
  | 'ray'
  | 'weak-ray'
  | 'weak-beam'
  | 'diffuse'
  | 'marked';

export interface Stroke {
  style: StrokeStyle;
  pointsM: Vec3[];
  /** How far along it an arrowhead stands, from 0 to 1. */
  arrowAt?: number;
  /** A dot at each point, and no line. */
  isDots?: boolean;
}

const AIM_PX = 36;
const ARROWHEAD_PX = 9;
const DOT_RADII_PX: Partial<Record<StrokeStyle, number>> = { drop: 2, diffuse: 1.75, middle: 3, corner: 4.5, snap: 9 };

export const closed = (pointsM: Vec3[]): Vec3[] => [...pointsM, pointsM[0]!];

function incidentStrokes(source: Transmitter, center: Vec3, view: View): Stroke[] {
  if (source.type === 'antenna') return [{ style: 'incident', pointsM: [source.position, center], arrowAt: 0.55 }];
  const from = unit(source.from);
  const lengthM = arrowLengthM(view, center);
  const across: Vec3 = areParallel(from, [0, 0, 1]) ? [1, 0, 0] : unit(cross(from, [0, 0, 1]));
  const at = (along: number, aside: number): Vec3 => addScaled(center, combine(along, from, aside, across), lengthM);
  return [
    ...[0.66, 0.74, 0.82].map((along): Stroke => ({
      style: 'wavefront',
      pointsM: [at(along, -0.24), at(along, 0.24)],
    })),
    { style: 'incident', pointsM: [at(1, 0), center], arrowAt: 0.6 },
    ...[-0.17, 0.17].map((aside): Stroke => ({
      style: 'incident',
      pointsM: [at(0.88, aside), at(0.4, aside)],
      arrowAt: 1,
    })),
  ];
}

function beamStrokes(scenario: Scenario, surface: Surface, view: View): Stroke[] {
  const { center } = surface;
  return beamsOf(scenario, surface).map((beam): Stroke => {
    if ('direction' in beam)
      return {
        style: 'beam',
        pointsM: [center, addScaled(center, beam.direction, 1.15 * arrowLengthM(view, center))],
        arrowAt: 1,
      };
    const pointsM = [center, beam.pointM];
    return beam.kind === 'suppressed' ? { style: 'null', pointsM } : { style: 'beam', pointsM, arrowAt: 0.55 };
  });
}

function aimStrokes({ position, antenna }: PlacedAntenna, style: StrokeStyle, view: View): Stroke[] {
  const along = (direction: Vec3, pixels: number): Vec3 =>
    addScaled(position, unit(direction), pixels * metresPerPixelAt(view, position));
  if (antenna.pattern === 'dipole') return [{ style, pointsM: [along(antenna.axis, -22), along(antenna.axis, 22)] }];
  if (!antenna.aimAt || distance(antenna.aimAt, position) === 0) return [];
  return [{ style, pointsM: [position, along(subtract(antenna.aimAt, position), AIM_PX)], arrowAt: 1 }];
}

function studyStrokes(scenario: Scenario, selected: KeyPath | null, showsMaps: boolean): Stroke[] {
  return scenario.studies.flatMap((study, index): Stroke[] => {
    const isSelected = isWithin(selected, ['studies', index]);
    if (isMapStudy(study) && (showsMaps || isSelected))
      return [{ style: isSelected ? 'selected' : 'map', pointsM: closed(mapCornersM(study)) }];
    if (!isSelected) return [];
    const pointsM = studyPointsM(scenario, study);
    if (!isAlongRay(study) || pointsM.length === 0) return [{ style: 'study', pointsM, isDots: true }];
    return [
      { style: 'study', pointsM: [pointsM[0]!, pointsM.at(-1)!] },
      { style: 'study', pointsM: pointsM.slice(1), isDots: true },
    ];
  });
}

/** From the lowest layer to the highest. Where true rays are drawn, `showsBeams` leaves out the intended ones. */
export function strokesOf(
  scenario: Scenario,
  view: View,
  selected: KeyPath | null,
  showsMaps: boolean,
  showsBeams = true,
): Stroke[] {
  const { surfaces, transmitters, receivers } = scenario;
  const lit = showsBeams ? surfaces : [];
  const floorM = floorHeightM(scenario.site);
  const waves = surfaces.length > 0 ? [] : transmitters.filter(({ type }) => type === 'planeWave');
  return [
    ...placedHandles(scenario).flatMap(({ pointM, isDot, item }): Stroke[] => {
      const footM: Vec3 = [pointM[0], pointM[1], floorM];
      if (pointM[2] === floorM || (isDot && !isWithin(selected, item))) return [];
      return [
        { style: 'drop', pointsM: [pointM, footM] },
        { style: 'drop', pointsM: [footM], isDots: true },
      ];
    }),
    ...studyStrokes(scenario, selected, showsMaps),
    ...surfaces.map((surface, index): Stroke => ({
      style: isWithin(selected, ['surfaces', index]) ? 'selected' : 'panel',
      pointsM: closed(cornersM(panelOf(surface))),
    })),
    ...lit.flatMap((surface) => transmitters.flatMap((source) => incidentStrokes(source, surface.center, view))),
    ...waves.flatMap((source) => incidentStrokes(source, hubM(scenario), view)),
    ...lit.flatMap((surface) => beamStrokes(scenario, surface, view)),
    ...transmitters.flatMap((device) => (device.type === 'antenna' ? aimStrokes(device, 'sends', view) : [])),
    ...receivers.flatMap((device, index) =>
      isCrowd(receivers) && !isWithin(selected, ['receivers', index]) ? [] : aimStrokes(device, 'hears', view),
    ),
  ];
}

export const pixelText = ([x, y]: Pixel): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
export const segmentPath = (ends: readonly [Pixel, Pixel] | null): string =>
  ends ? `M${pixelText(ends[0])}L${pixelText(ends[1])}` : '';

/** On the part that is in sight, so that a ray from far away keeps its arrow. */
function arrowheadPath([from, to]: [Pixel, Pixel], share: number): string {
  const length = pixelDistance(from, to);
  if (length < 2 * ARROWHEAD_PX) return '';
  const [x, y] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const corner = (behind: number, aside: number): string => {
    const along = share * length - behind;
    return pixelText([from[0] + along * x - aside * y, from[1] + along * y + aside * x]);
  };
  return `M${corner(-2, 0)}L${corner(ARROWHEAD_PX - 2, 3.8)}L${corner(ARROWHEAD_PX - 2, -3.8)}Z`;
}

export interface StrokePaths {
  style: StrokeStyle;
  /** SVG path data: what is stroked, and what is filled. */
  lines: string;
  shapes: string;
}

/** One pair of paths for each style. */
export function strokePaths(strokes: readonly Stroke[], view: View): StrokePaths[] {
  const byStyle = new Map<StrokeStyle, StrokePaths>();
  for (const { style, pointsM, arrowAt, isDots } of strokes) {
    const paths = byStyle.get(style) ?? { style, lines: '', shapes: '' };
    byStyle.set(style, paths);
    for (const [index, pointM] of pointsM.entries()) {
      if (isDots) {
        const pixel = projectSegment(view, pointM, pointM) && project(view, pointM);
        const radius = DOT_RADII_PX[style] ?? 3.5;
        if (pixel) paths.shapes += `M${pixelText([pixel[0], pixel[1] - radius])}a${radius} ${radius} 0 1 0 .01 0Z`;
      } else if (index > 0) {
        const ends = projectSegment(view, pointsM[index - 1]!, pointM);
        paths.lines += segmentPath(ends);
        if (ends && arrowAt !== undefined) paths.shapes += arrowheadPath(ends, arrowAt);
      }
    }
  }
  return [...byStyle.values()];
}
