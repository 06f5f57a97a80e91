// The lines that belong to a site: its levels, what is selected in it, and a receiver's rays.

import type { Vec3 } from '../../src-shared/math/vector.ts';
import type { PlanPoint } from '../../src-shared/scenario/contents.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Site } from '../../src-shared/scenario/site.ts';
import type { Ray } from '../../src-shared/studies/channel-statistics.ts';
import { cornersAround, type Solid, type SolidGroup, solidGroups } from '../site/solids.ts';
import type { Box } from './framing.ts';
import { isWithin } from './items.ts';
import { closed, type Stroke, type StrokeStyle } from './strokes.ts';

/** Past this, walls keep the painter's thin line in the top view. */
const MOST_STROKED_WALLS = 2000;
/** Of the diffuse tiles, each of which gets a dot. */
const MOST_DIFFUSE_LINES = 60;

export const atHeight = (ring: readonly PlanPoint[], z: number): Vec3[] => ring.map(([x, y]) => [x, y, z]);

function edgeStrokes({ rings, baseM, topM }: Solid, isPlan: boolean): Stroke[] {
  const lines = rings.flatMap((ring) => [
    closed(atHeight(ring, topM)),
    ...(isPlan
      ? []
      : [closed(atHeight(ring, baseM)), ...ring.map((corner) => [baseM, topM].map((z): Vec3 => [...corner, z]))]),
  ]);
  return lines.map((pointsM) => ({ style: 'selected', pointsM }));
}

const frameStroke = (style: StrokeStyle, [west, south]: Vec3, [east, north]: Vec3, z: number): Stroke => ({
  style,
  pointsM: closed(
    atHeight(
      [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
      ],
      z,
    ),
  ),
});

function selectedStrokes(group: SolidGroup, selected: KeyPath | null, isPlan: boolean): Stroke[] {
  if (group[0]?.kind !== 'imported')
    return group.filter(({ item }) => isWithin(selected, item)).flatMap((solid) => edgeStrokes(solid, isPlan));
  const boxM = cornersAround(group);
  return isWithin(selected, group[0].item) ? [frameStroke('study', boxM[0]!, boxM.at(-1)!, boxM[0]![2])] : [];
}

/** Ground and ceiling have no end, so each is a frame around the floor's box. */
export function siteStrokes(site: Site | undefined, floor: Box, selected: KeyPath | null, isPlan: boolean): Stroke[] {
  if (!site) return [];
  const levels = (['ground', 'ceiling'] as const).flatMap((name): Stroke[] => {
    const [level, isSelected] = [site[name], isWithin(selected, ['site', name])];
    const isShown = isSelected || (name === 'ceiling' && !isPlan);
    return level && isShown ? [frameStroke(isSelected ? 'study' : 'map', floor.lowM, floor.highM, level.heightM)] : [];
  });
  const walls = isPlan && site.walls.length <= MOST_STROKED_WALLS ? site.walls : [];
  return [
    ...walls.map(({ from, to, baseM }): Stroke => ({ style: 'wall', pointsM: atHeight([from, to], baseM) })),
    ...levels,
    ...solidGroups(site).flatMap((group) => selectedStrokes(group, selected, isPlan)),
  ];
}

/** `marked` is a path that the user points at in the channel's table. */
export function rayStrokes(rays: readonly Ray[], marked: number | undefined): Stroke[] {
  const tiles = rays.filter(({ kind }) => kind === 'diffuse');
  const styleOf = ({ kind, isStrong, path }: Ray): StrokeStyle =>
    path === marked ? 'marked' : `${isStrong ? '' : 'weak-'}${kind === 'surface' ? 'beam' : 'ray'}`;
  return [
    ...tiles
      .slice(0, MOST_DIFFUSE_LINES)
      .map(({ cornersM }): Stroke => ({ style: 'diffuse', pointsM: cornersM.slice(-2) })),
    { style: 'diffuse', pointsM: tiles.flatMap(({ cornersM }) => cornersM.slice(-2, -1)), isDots: true },
    ...rays
      .filter(({ kind }) => kind !== 'diffuse')
      .sort((a, b) => Number(a.path === marked) - Number(b.path === marked) || Number(a.isStrong) - Number(b.isStrong))
      .map((ray): Stroke => ({ style: styleOf(ray), pointsM: ray.cornersM })),
  ];
}
