// Adding, duplicating and deleting the parts of a site. Each is one step of undo.

import type { Draft } from '../../src-shared/api/project.ts';
import type { PlanPoint } from '../../src-shared/scenario/contents.ts';
import { isRecord, type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';
import { spanAlong } from '../../src-shared/site/outlines.ts';
import { toast } from '../dialogs/dialogs.ts';
import { insertItem, listAt, setValue } from '../editing/edits.ts';
import { itemName } from '../editing/labels.ts';
import { freePartId, newBuilding, newLevel, newWall, withGround } from '../editing/site-starters.ts';
import { useProject } from '../project/project.ts';
import { useRuns } from '../runs/runs.ts';
import { useLayout } from '../shell/layout.ts';
import { siteOfDraft } from './drafted.ts';
import { isSiteList, type SiteList, sitePartTitle } from './parts.ts';
import { shifted } from './plan.ts';
import { sceneRequests } from './requests.ts';
import { cornersOfPart } from './reshaping.ts';

function change(draft: Draft, selection: KeyPath): void {
  useRuns().pinnedId = null;
  useProject().changeActive({ draft }, { selection });
}

export function showScene(): void {
  if (!useLayout().isSceneShown) useLayout().show('scene');
}

export function addLevel(level: 'ground' | 'ceiling'): void {
  const { draft } = useProject();
  change(setValue(draft, ['site', level], newLevel(draft, level)), ['site', level]);
}

/** Opens the top view with the tool in hand. */
export function startDrawing(list: SiteList): void {
  const { draft } = useProject();
  if (draft.site === undefined) change(withGround(draft), ['site']);
  showScene();
  sceneRequests.draw = list;
}

export function addDrawn(list: SiteList, corners: PlanPoint[]): void {
  const { draft } = useProject();
  const index = listAt(draft, ['site', list]).length;
  const part = list === 'walls' ? newWall(draft, corners[0]!, corners[1]!) : newBuilding(draft, corners);
  change(insertItem(withGround(draft), ['site', list], index, part), ['site', list, index]);
}

/** The copy stands beside it: next to a building, and parallel to a wall. */
export function duplicateSitePart(): void {
  const { draft, selection } = useProject();
  const [, list, index] = selection;
  const part = valueAt(draft, selection);
  if (!isSiteList(list) || typeof index !== 'number' || !isRecord(part)) return;
  const corners = cornersOfPart(siteOfDraft(draft), selection);
  const points = corners.map(({ point }) => point);
  const [widthM, depthM] = [spanAlong(points, 0), spanAlong(points, 1)];
  const by: PlanPoint = list === 'buildings' ? [Math.ceil(1.25 * widthM), 0] : widthM > depthM ? [0, 2] : [2, 0];
  const copy = { ...part, id: freePartId(draft, itemName(part, index)) };
  const moved = corners.reduce(
    (next, { path, point }) => setValue(next, path.with(2, index + 1), shifted(point, by)),
    insertItem(draft, ['site', list], index + 1, copy),
  );
  change(moved, ['site', list, index + 1]);
}

export function removeSitePart(): void {
  const { draft, selection } = useProject();
  const [, list = '', index] = selection;
  const isListed = typeof index === 'number';
  const name = isListed
    ? `“${itemName(valueAt(draft, selection), index)}”`
    : `the ${sitePartTitle(selection).toLowerCase()}`;
  const left = listAt(draft, ['site', list]).length - 1;
  const next =
    isListed && left > 0 ? ['site', list, Math.min(index, left - 1)] : selection.slice(0, selection.length > 1 ? 1 : 0);
  change(setValue(draft, selection, undefined), next);
  toast(`Deleted ${name}. Undo brings it back.`);
}
