// A panel that is on a wall goes with it.

import type { Draft } from '../../src-shared/api/project.ts';
import type { PlanPoint } from '../../src-shared/scenario/contents.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import { areTouching } from '../../src-shared/site/polygon.ts';
import { listAt, samePath, setValue, startsWith } from '../editing/edits.ts';
import { drawableScenario, siteOfDraft } from './drafted.ts';
import { type Edit, frontOfPanel, mountOf, STAND_OFF_M } from './mounting.ts';
import { SITE_LISTS } from './parts.ts';
import { between, inPlan, leftness, nearestShare, planDistance, tidied } from './plan.ts';
import { type Corner, cornersOfPart } from './reshaping.ts';
import { type SolidGroup, solidsOf } from './solids.ts';

/**
 * Finds the panels on the sides that end at these corners. Given the corners' edits, it then gives the panels': each keeps
 * its share of the way along its side. Given none, it puts them back.
 */
export function carrier(
  solids: SolidGroup,
  surfaces: readonly Surface[],
  corners: Corner[],
): (edits: Edit[]) => Edit[] {
  const riders = surfaces.flatMap((surface, index) => {
    const mount = mountOf(solids, surface);
    if (!mount || mount.solid.kind === 'imported') return [];
    const ends = mount.side.map((end) =>
      corners.find(({ path, point }) => startsWith(path, mount.solid.item) && areTouching(point, end)),
    );
    return ends.some(Boolean) ? [{ surface, index, side: mount.side, ends }] : [];
  });
  return (edits) =>
    riders.flatMap(({ surface, index, side, ends }): Edit[] => {
      const placed = (center: readonly number[], normal: readonly number[]): Edit[] => [
        [['surfaces', index, 'center'], [...center]],
        [['surfaces', index, 'normal'], [...normal]],
      ];
      const endAt = (end: 0 | 1): PlanPoint =>
        (edits.find(([path]) => samePath(path, ends[end]?.path ?? []))?.[1] as PlanPoint | undefined) ?? side[end];
      const [from, to] = [endAt(0), endAt(1)];
      const isAtRest = areTouching(from, side[0]) && areTouching(to, side[1]);
      if (isAtRest || areTouching(from, to)) return placed(surface.center, surface.normal);
      const turn = (leftness(...side, inPlan(frontOfPanel(surface))) > 0 ? -1 : 1) / planDistance(from, to);
      const [outX, outY] = [turn * (to[1] - from[1]), turn * (from[0] - to[0])];
      const [x, y] = between(from, to, nearestShare(...side, inPlan(surface.center)));
      return placed(
        [tidied(x + STAND_OFF_M * outX), tidied(y + STAND_OFF_M * outY), surface.center[2]],
        [tidied(outX), tidied(outY), 0],
      );
    });
}

export const withEdits = (draft: Draft, edits: Iterable<Edit>): Draft =>
  [...edits].reduce((next, [path, value]) => setValue(next, path, value), draft);

/** The edited draft, with the panels still on a wall or a building whose figures were typed. */
export function withCarriedPanels(before: Draft, after: Draft): Draft {
  if (before.site === after.site) return after;
  const edited = SITE_LISTS.flatMap((list) => {
    const [was, is] = [listAt(before, ['site', list]), listAt(after, ['site', list])];
    // Places in a list name the same parts only while its length stays.
    return was.length === is.length
      ? was.flatMap((part, index) => (part === is[index] ? [] : [['site', list, index]]))
      : [];
  });
  const scenario = edited.length === 1 && drawableScenario(before);
  if (!scenario) return after;
  const [from, to] = [cornersOfPart(scenario.site, edited[0]!), cornersOfPart(siteOfDraft(after), edited[0]!)];
  if (from.length !== to.length) return after;
  const carried = carrier(solidsOf(scenario.site), scenario.surfaces, from);
  return withEdits(after, carried(to.map(({ path, point }) => [path, point])));
}
