// What the scene says in words: the names that it would like to show, and which colour scale.

import { add, addScaled, combine, norm, type Vec3 } from '../../src-shared/math/vector.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import { metresPerPixelAt, project, projectSegment, type View } from './camera.ts';
import { MARKER_RADIUS_PX, type ShownHandle } from './handles.ts';
import { isWithin } from './items.ts';
import type { LabelWish } from './labels.ts';
import { pictureSeen, type Sheet, sheetAt } from './sheets.ts';

const centreM = ({ cornerM, acrossM, downM }: Sheet): Vec3 => add(cornerM, combine(0.5, acrossM, 0.5, downM));

/** The selection's first, so that it always finds a place. */
export function nameWishes(
  handles: readonly ShownHandle[],
  sheets: readonly Sheet[],
  view: View,
  selected: KeyPath | null,
): LabelWish[] {
  const named = handles.filter(({ isDot, item }) => !isDot || isWithin(selected, item));
  const devices = named.map(({ key, kind, label, at, item, radiusPx, isOutside }): LabelWish => ({
    key,
    kind: kind !== 'focus' && isWithin(selected, item) ? 'selected' : isOutside ? 'quiet' : 'name',
    text: label,
    at,
    awayFrom: kind === 'surface' ? undefined : handles[0]?.at,
    // Clear of a small panel's pattern; a large one has room for it.
    clearance: MARKER_RADIUS_PX + 4 + (radiusPx < 70 ? Math.max(0, radiusPx - MARKER_RADIUS_PX) : 0),
  }));
  const maps = sheets.flatMap(({ kind, id, item, cornerM, acrossM }): LabelWish[] => {
    const at = kind === 'map' && project(view, addScaled(cornerM, acrossM, 0.5));
    return at
      ? [{ key: item.join('.'), kind: isWithin(selected, item) ? 'selected' : 'quiet', text: id, at, clearance: 5 }]
      : [];
  });
  return [...devices, ...maps].sort((a, b) => Number(b.kind === 'selected') - Number(a.kind === 'selected'));
}

/** Each picture has a scale of its own. The legend shows that of the selection, or else of the largest in sight. */
export function legendSheet(sheets: readonly Sheet[], view: View, selected: KeyPath | null): Sheet | undefined {
  const sidePx = (sheet: Sheet): number =>
    Math.max(norm(sheet.acrossM), norm(sheet.downM)) / metresPerPixelAt(view, centreM(sheet));
  const isInSight = (sheet: Sheet): boolean =>
    projectSegment(view, sheet.cornerM, add(sheet.cornerM, add(sheet.acrossM, sheet.downM))) !== null ||
    sheetAt([sheet], view, [view.width / 2, view.height / 2]) !== null;
  const seen = sheets.filter((sheet) => pictureSeen(sheet, view) && sidePx(sheet) > 24 && isInSight(sheet));
  return seen.find(({ item }) => isWithin(selected, item)) ?? seen.sort((a, b) => sidePx(b) - sidePx(a))[0];
}
