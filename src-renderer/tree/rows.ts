import { FileSliders, History } from '@lucide/vue';
import type { Component } from 'vue';
import type { Collection } from '../../src-shared/scenario/primitives.ts';
import { childOf, type KeyPath } from '../../src-shared/scenario/problem.ts';
import { listAt, samePath, startsWith } from '../editing/edits.ts';
import { COLLECTIONS, itemName, scenarioName } from '../editing/labels.ts';
import { useProject } from '../project/project.ts';
import { useRuns } from '../runs/runs.ts';
import { currentWarnings } from '../runs/shown.ts';
import { useLayout } from '../shell/layout.ts';
import { sitePartOf } from '../site/parts.ts';
import { iconOf } from '../ui/icons.ts';
import { formatWhenBriefly } from '../ui/when.ts';
import { siteRows } from './site-rows.ts';

export interface ItemRow {
  key: string;
  label: string;
  detail?: string;
  icon: Component;
  level: 1 | 2;
  isSelected: boolean;
  isExpanded?: boolean;
  flag?: 'error' | 'warning';
  select(): void;
}

interface HeadingRow {
  key: string;
  heading: string;
  /** What its button adds. */
  collection?: Collection;
  isSite?: boolean;
}

/** Shows more of a long list, or less. */
export interface MoreRow {
  key: string;
  more: string;
  icon: Component;
  show(): void;
}

type Row = ItemRow | HeadingRow | MoreRow;
export type RowAt = (path: KeyPath, label: string, icon: Component) => ItemRow;

function rowsOfActive(): Row[] {
  const [project, runs] = [useProject(), useRuns()];
  const warnings = currentWarnings();
  const rowAt: RowAt = (path, label, icon) => {
    // The site's parts have rows of their own.
    const holds = (other: { path: KeyPath }): boolean =>
      path[0] === 'site'
        ? other.path[0] === 'site' && samePath(sitePartOf(other.path), path)
        : startsWith(other.path, path);
    return {
      key: path.join(' '),
      label,
      icon,
      level: 2,
      isSelected: !runs.pinned && samePath(project.selection, path),
      flag: project.problems.some(holds) ? 'error' : warnings.some(holds) ? 'warning' : undefined,
      select() {
        runs.pinnedId = null;
        project.select(path);
        if (path[0] === 'studies') useLayout().show(`study:${label}`);
      },
    };
  };
  const flagged = [...project.problems, ...warnings].map(({ path }) => path);
  const items = (Object.keys(COLLECTIONS) as Collection[]).flatMap((collection): Row[] => [
    ...(collection === 'studies'
      ? [{ key: 'site heading', heading: 'Site', isSite: true }, ...siteRows(rowAt, flagged)]
      : []),
    { key: collection, heading: COLLECTIONS[collection].title, collection },
    ...listAt(project.draft, [collection]).map((item, index) =>
      rowAt([collection, index], itemName(item, index), iconOf(childOf(item, 'type'), collection)),
    ),
  ]);
  const kept = runs.ofActive.toReversed().map((run): ItemRow => ({
    key: run.id,
    label: runs.nameOf(run),
    detail: formatWhenBriefly(run.createdAt),
    icon: History,
    level: 2,
    isSelected: run.id === runs.pinnedId,
    select: () => (runs.pinnedId = run.id),
  }));
  return kept.length > 0 ? [...items, { key: 'runs', heading: 'Runs' }, ...kept] : items;
}

/** Every scenario, and under the active one its items and runs. */
export function treeRows(): Row[] {
  const [project, runs] = [useProject(), useRuns()];
  return project.scenarios.flatMap(({ key, draft }) => {
    const isExpanded = key === project.activeKey;
    const row: ItemRow = {
      key,
      label: scenarioName(draft),
      icon: FileSliders,
      level: 1,
      isExpanded,
      isSelected: isExpanded && !runs.pinned && project.selection.length === 0,
      select() {
        runs.pinnedId = null;
        project.select([], key);
      },
    };
    return isExpanded ? [row, ...rowsOfActive()] : [row];
  });
}
