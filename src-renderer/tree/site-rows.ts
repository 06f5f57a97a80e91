import { ChevronDown, ChevronUp, LandPlot } from '@lucide/vue';
import { shallowReactive } from 'vue';
import { plural } from '../../src-shared/format.ts';
import { type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';
import { listAt } from '../editing/edits.ts';
import { itemName } from '../editing/labels.ts';
import { useProject } from '../project/project.ts';
import { SITE_ICONS } from '../site/additions.ts';
import { SITE_PARTS, type SiteList } from '../site/parts.ts';
import type { ItemRow, MoreRow, RowAt } from './rows.ts';

const [FIRST_ROWS, MORE_ROWS] = [6, 100];
const MOST_FLAGGED_ROWS = 20;

/** How many of each list are in sight. */
const shownCounts = shallowReactive<Record<SiteList, number>>({ walls: FIRST_ROWS, buildings: FIRST_ROWS });

/** Of thousands: the first few, those that need attention, and the selection with its neighbours for the arrow keys. */
function listRows(list: SiteList, rowAt: RowAt, flagged: KeyPath[]): (ItemRow | MoreRow)[] {
  const { draft, selection } = useProject();
  const parts = listAt(draft, ['site', list]);
  const indexIn = ([root, key, index]: KeyPath): number[] =>
    root === 'site' && key === list && typeof index === 'number' ? [index] : [];
  const wanted = new Set([
    ...Array(Math.min(parts.length, shownCounts[list])).keys(),
    ...flagged.flatMap(indexIn).slice(0, MOST_FLAGGED_ROWS),
    ...indexIn(selection).flatMap((index) => [index - 1, index, index + 1]),
  ]);
  const indices = [...wanted].filter((index) => index >= 0 && index < parts.length).sort((a, b) => a - b);
  const rows = indices.map((index) => rowAt(['site', list, index], itemName(parts[index], index), SITE_ICONS[list]));
  const hidden = parts.length - rows.length;
  const noun = SITE_PARTS[list].toLowerCase();
  const more = (label: string, icon: MoreRow['icon'], count: number): MoreRow => ({
    key: `${list} ${count}`,
    more: label,
    icon,
    show: () => void (shownCounts[list] = count),
  });
  return [
    ...rows,
    ...(hidden > 0 ? [more(plural(hidden, `more ${noun}`), ChevronDown, shownCounts[list] + MORE_ROWS)] : []),
    ...(shownCounts[list] > FIRST_ROWS && parts.length > FIRST_ROWS
      ? [more(`Fewer ${noun}s`, ChevronUp, FIRST_ROWS)]
      : []),
  ];
}

/** `flagged` are the keys with an error or a warning. */
export function siteRows(rowAt: RowAt, flagged: KeyPath[]): (ItemRow | MoreRow)[] {
  const { draft } = useProject();
  if (draft.site === undefined) return [];

  const singles = (['ground', 'ceiling', 'geojson'] as const)
    .filter((part) => valueAt(draft, ['site', part]) !== undefined)
    .map((part) => rowAt(['site', part], SITE_PARTS[part], SITE_ICONS[part]));
  return [
    rowAt(['site'], 'Whole site', LandPlot),
    ...singles,
    ...listRows('buildings', rowAt, flagged),
    ...listRows('walls', rowAt, flagged),
  ];
}
