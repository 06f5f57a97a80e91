// Merges our work with the file as it is now. Each record names the save that last changed it, and each side lists
// the saves that it has seen. That tells who changed what, even where the file does not descend from our last save.

import { randomUUID } from 'node:crypto';
import { plural, quoted } from '../../src-shared/format.ts';
import { nameOf, renamed, runNameOf } from './names.ts';
import { isSameRecord, type Records, type RunRecord, type ScenarioRecord, withoutOrphanRuns } from './records.ts';

export interface Merge {
  records: Records;
  notices: string[];
  /** Where both sides changed a scenario: from its key to that of our version. */
  movedKeys: Map<string, string>;
}

interface Versioned {
  saveId: string | null;
}

/** A record on both sides, and whether each side has a version that the other has not seen. */
interface Pair<T> {
  key: string;
  ours?: T;
  theirs?: T;
  isOursNew: boolean;
  isTheirsNew: boolean;
}

function pairUp<T extends Versioned>(
  ours: Records,
  theirs: Records,
  byKeyOf: (side: Records) => Map<string, T>,
): Pair<T>[] {
  const sideOf = (records: Records) => ({
    byKey: byKeyOf(records),
    seen: new Set<string | null>(records.saves.map((save) => save.id)),
  });
  const [we, they] = [sideOf(ours), sideOf(theirs)];
  return [...new Set([...they.byKey.keys(), ...we.byKey.keys()])].map((key) => {
    const pair = { key, ours: we.byKey.get(key), theirs: they.byKey.get(key) };
    if (pair.ours && pair.theirs && isSameRecord(pair.ours, pair.theirs))
      return { key, ours: pair.theirs, theirs: pair.theirs, isOursNew: false, isTheirsNew: false };
    const isOursNew = pair.ours !== undefined && !they.seen.has(pair.ours.saveId);
    const isTheirsNew = pair.theirs !== undefined && !we.seen.has(pair.theirs.saveId);
    // Two different versions that both sides have seen: neither can be shown to be the later one.
    const isUnclear = pair.ours !== undefined && pair.theirs !== undefined && !isOursNew && !isTheirsNew;
    return { ...pair, isOursNew: isOursNew || isUnclear, isTheirsNew: isTheirsNew || isUnclear };
  });
}

function mergeRuns(pairs: Pair<RunRecord>[], base: Records, { notices, movedKeys }: Merge): RunRecord[] {
  // That we once saw a run and lack it now is no proof that we deleted it: it may have been lost with its file.
  const baseIds = new Set(base.runs.map((run) => run.id));
  const runs = pairs.flatMap(({ key, ours, theirs, isOursNew, isTheirsNew }): RunRecord[] => {
    if (ours && theirs && isOursNew && isTheirsNew && ours.label !== theirs.label)
      notices.push(`The run ${quoted(runNameOf(ours))} keeps your label. The file had ${quoted(theirs.label)}.`);
    if (ours && isOursNew) {
      const scenarioKey = theirs?.scenarioKey ?? movedKeys.get(ours.scenarioKey) ?? ours.scenarioKey;
      return [{ ...ours, scenarioKey, saveId: null }];
    }
    return theirs && (ours || isTheirsNew || !baseIds.has(key)) ? [theirs] : [];
  });
  const added = pairs.filter((pair) => !pair.ours && pair.isTheirsNew).length;
  const deleted = pairs.filter((pair) => !pair.theirs && !pair.isOursNew).length;
  if (added > 0) notices.push(`Added: ${plural(added, 'run')}.`);
  if (deleted > 0) notices.push(`Deleted: ${plural(deleted, 'run')}.`);
  // Only where runs come together, so that a clock that was set back does not reorder them.
  return added > 0 ? runs.sort((a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt)) : runs;
}

/** Our order, unless we left it alone. */
function inOrder(pairs: Pair<ScenarioRecord>[], base: Records, ours: Records): Pair<ScenarioRecord>[] {
  const baseKeys = base.scenarios.map(({ key }) => key);
  const ourKeys = ours.scenarios.map(({ key }) => key);
  const keptKeys = new Set(ourKeys);
  if (baseKeys.filter((key) => keptKeys.has(key)).every((key, index) => key === ourKeys[index])) return pairs;
  const places = new Map(ourKeys.map((key, index) => [key, index]));
  return pairs.toSorted((a, b) => (places.get(a.key) ?? places.size) - (places.get(b.key) ?? places.size));
}

/** `base` is our side as it was last opened or saved. */
export function merge(base: Records, ours: Records, theirs: Records, user: string): Merge {
  const saves = [...new Map([...theirs.saves, ...ours.saves].map((save) => [save.id, save])).values()];
  const result: Merge = { records: { saves, scenarios: [], runs: [] }, notices: [], movedKeys: new Map() };
  const { scenarios } = result.records;
  const tell = (record: ScenarioRecord, news: string): number =>
    result.notices.push(`${quoted(nameOf(record))} ${news}.`);

  const scenarioPairs = pairUp(ours, theirs, (side) => new Map(side.scenarios.map((one) => [one.key, one])));
  const runPairs = pairUp(ours, theirs, (side) => new Map(side.runs.map((run) => [run.id, run])));
  const weRan = new Set(runPairs.map((pair) => pair.isOursNew && pair.ours?.scenarioKey));
  const theyRan = new Set(runPairs.map((pair) => pair.isTheirsNew && pair.theirs?.scenarioKey));
  const baseKeys = new Set(base.scenarios.map(({ key }) => key));
  const theirNewNames = new Set(scenarioPairs.map((pair) => pair.isTheirsNew && pair.theirs && nameOf(pair.theirs)));
  const everyone = (): ScenarioRecord[] => [...ours.scenarios, ...theirs.scenarios, ...scenarios];

  for (const pair of inOrder(scenarioPairs, base, ours)) {
    const { key, ours: our, theirs: their, isOursNew, isTheirsNew } = pair;
    if (our && their && isOursNew && isTheirsNew) {
      // Theirs keeps the key, so that a colleague who works on meets no second conflict.
      const copy = renamed({ ...our, key: randomUUID() }, nameOf(our), everyone(), ` (${user.slice(0, 40)}'s version)`);
      result.movedKeys.set(key, copy.key);
      scenarios.push(their, copy);
      tell(their, `was changed on both sides, and both are kept. Yours is now ${quoted(nameOf(copy))}`);
    } else if (our && (isOursNew || (!their && weRan.has(key)))) {
      const kept = theirNewNames.has(nameOf(our)) ? renamed(our, nameOf(our), everyone()) : { ...our, saveId: null };
      scenarios.push(kept);
      if (nameOf(kept) !== nameOf(our)) tell(our, `is a name on both sides. Yours is now ${quoted(nameOf(kept))}`);
      if (!their && baseKeys.has(key)) tell(kept, 'was not in the file any more, and is kept since you worked on it');
    } else if (their && !our && baseKeys.has(key) && (isTheirsNew || theyRan.has(key))) {
      scenarios.push({ ...their, saveId: null });
      tell(their, 'is kept although you deleted it, since someone else worked on it');
    } else if (their && (our || isTheirsNew || theyRan.has(key))) {
      scenarios.push(their);
      if (isTheirsNew || !our) tell(their, our ? 'was updated' : 'was added');
    } else if (our) tell(our, 'was deleted');
  }
  result.records = withoutOrphanRuns({ ...result.records, runs: mergeRuns(runPairs, base, result) });
  return result;
}
