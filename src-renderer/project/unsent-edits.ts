import type { ScenarioEntry } from '../../src-shared/api/project.ts';

/** Where a merge kept both versions of a scenario: from its key, which the colleague's keeps, to that of ours. */
export type MovedKeys = Partial<Record<string, string>>;

/** The service's scenarios, with the edits that were made while it saved on top of them. */
export function withUnsentEdits(
  stored: readonly ScenarioEntry[],
  unsent: readonly ScenarioEntry[],
  movedKeys: MovedKeys,
): readonly ScenarioEntry[] {
  if (unsent.length === 0) return stored;
  const byKey = new Map(stored.map((entry) => [entry.key, entry]));
  for (const entry of unsent) {
    const copy = byKey.get(movedKeys[entry.key] ?? '');
    const edited = copy ? { ...entry, key: copy.key, draft: { ...entry.draft, name: copy.draft.name } } : entry;
    byKey.set(edited.key, edited);
  }
  return [...byKey.values()];
}
