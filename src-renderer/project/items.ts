// Adding, duplicating and deleting scenarios and their items.

import { unpinned } from '../../src-shared/api/pins.ts';
import type { ScenarioEntry } from '../../src-shared/api/project.ts';
import { plural } from '../../src-shared/format.ts';
import type { SchemaNode } from '../../src-shared/scenario/json-schema.ts';
import type { Collection } from '../../src-shared/scenario/primitives.ts';
import { isRecord, valueAt } from '../../src-shared/scenario/problem.ts';
import { ask, toast } from '../dialogs/dialogs.ts';
import { freeName, idsOf, insertItem, listAt, withoutItem } from '../editing/edits.ts';
import type { Holding } from '../editing/held-files.ts';
import { isCollection, itemName, scenarioName } from '../editing/labels.ts';
import { newItem } from '../editing/starters.ts';
import { useRuns } from '../runs/runs.ts';
import { duplicateSitePart, removeSitePart } from '../site/actions.ts';
import { useProject } from './project.ts';

/** A name that is taken gets a number. A pinned draft, such as a run's, brings its files. */
export function addScenarios(additions: readonly (Holding & { notes?: string })[]): void {
  const project = useProject();
  const scenarios: ScenarioEntry[] = [...project.scenarios];
  for (const addition of additions) {
    const { draft, files } = unpinned(addition.draft);
    const name = freeName(
      scenarioName(draft),
      scenarios.map((entry) => scenarioName(entry.draft)),
      ' ',
    );
    scenarios.push({
      key: crypto.randomUUID(),
      draft: { ...draft, name },
      notes: addition.notes ?? '',
      files: addition.files ?? files,
    });
  }
  project.change({ scenarios, activeKey: scenarios.at(-1)?.key, selection: [] });
}

function insert(collection: Collection, index: number, item: unknown): void {
  const project = useProject();
  project.changeActive(
    { draft: insertItem(project.draft, [collection], index, item) },
    { selection: [collection, index] },
  );
}

export function addItem(collection: Collection, kind: SchemaNode): void {
  const { draft, statesBandHz } = useProject();
  insert(collection, listAt(draft, [collection]).length, newItem(draft, collection, kind, statesBandHz));
}

export function duplicateSelected(): void {
  if (useProject().selection[0] === 'site') {
    duplicateSitePart();
    return;
  }
  const { draft, selection, active } = useProject();
  const [collection, index] = selection;
  const item = valueAt(draft, selection);
  if (isCollection(collection) && isRecord(item)) {
    insert(collection, Number(index) + 1, {
      ...item,
      id: freeName(itemName(item, Number(index)), idsOf(draft, collection), '-'),
    });
  } else if (active) addScenarios([active]);
}

export async function removeSelected(): Promise<void> {
  const project = useProject();
  const { draft, selection, active, scenarios } = project;
  const [collection, index] = selection;
  if (!active) return;
  if (collection === 'site') {
    removeSitePart();
    return;
  }
  const name = isCollection(collection) ? itemName(valueAt(draft, selection), Number(index)) : scenarioName(draft);
  if (isCollection(collection)) {
    const left = listAt(draft, [collection]).length - 1;
    project.changeActive(
      { draft: withoutItem(draft, collection, Number(index)) },
      { selection: left > 0 ? [collection, Math.min(Number(index), left - 1)] : [] },
    );
  } else {
    const runCount = useRuns().ofActive.length;
    const message = `Its ${plural(runCount, 'run')} will go too. Undo brings runs back only until the project is saved.`;
    if (runCount > 0 && !(await ask(`Delete “${name}”?`, message, { remove: 'Delete' }))) return;
    const rest = scenarios.filter((entry) => entry !== active);
    project.change({
      scenarios: rest,
      activeKey: rest[Math.min(scenarios.indexOf(active), rest.length - 1)]?.key,
      selection: [],
    });
  }
  toast(`Deleted “${name}”. Undo brings it back.`);
}
