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
import { iconOf } from '../ui/icons.ts';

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

export interface HeadingRow {
  key: string;
  heading: string;
  /** What its button adds. */
  collection?: Collection;
}

function rowsOfActive(): (ItemRow | HeadingRow)[] {
  const [project, runs] = [useProject(), useRuns()];
  const warnings = currentWarnings();
  const flagOf = (path: KeyPath): ItemRow['flag'] => {
    if (project.problems.some((problem) => startsWith(problem.path, path))) return 'error';
    return warnings.some((warning) => startsWith(warning.path, path)) ? 'warning' : undefined;
  };
  const items = (Object.keys(COLLECTIONS) as Collection[]).flatMap((collection) => [
    { key: collection, heading: COLLECTIONS[collection].title, collection },
    ...listAt(project.draft, [collection]).map((item, index): ItemRow => ({
      key: `${collection} ${index}`,
      label: itemName(item, index),
      icon: iconOf(childOf(item, 'type'), collection),
      level: 2,
      isSelected: !runs.pinned && samePath(project.selection, [collection, index]),
      flag: flagOf([collection, index]),
      select() {
        runs.pinnedId = null;
        project.select([collection, index]);
        if (collection === 'studies') useLayout().show(`study:${itemName(item, index)}`);
      },
    })),
  ]);
  const kept = runs.ofActive.toReversed().map((run): ItemRow => ({
    key: run.id,
    label: runs.nameOf(run),
    detail: new Date(run.createdAt).toLocaleString(
      undefined,
      new Date(run.createdAt).toDateString() === new Date().toDateString()
        ? { timeStyle: 'short' }
        : { month: 'short', day: 'numeric' },
    ),
    icon: History,
    level: 2,
    isSelected: run.id === runs.pinnedId,
    select: () => (runs.pinnedId = run.id),
  }));
  return kept.length > 0 ? [...items, { key: 'runs', heading: 'Runs' }, ...kept] : items;
}

/** Every scenario, and under the active one its items and runs. */
export function treeRows(): (ItemRow | HeadingRow)[] {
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
