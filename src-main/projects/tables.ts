// Records to rows and back.

import { quoted } from '../../src-shared/format.ts';
import { InputError } from '../errors.ts';
import { Damage, parseStored, unlessNewer } from './faults.ts';
import { type Connection, seal } from './format.ts';
import { checkRecords, type Records, STUDY_TYPES, withoutOrphanRuns } from './records.ts';

type Row = Record<string, unknown>;
type Table = 'saves' | 'scenarios' | 'runs' | 'results' | 'files';

const rowsOf = (database: Connection, table: Table): Row[] =>
  database.prepare<[], Row>(`SELECT * FROM ${table} ORDER BY position`).all();

export function readRecords(database: Connection, path: string): Records {
  const files = Map.groupBy(rowsOf(database, 'files'), (row) => row.owner);
  const results = Map.groupBy(rowsOf(database, 'results'), (row) => row.owner);
  const readResult = (row: Row): Row => {
    if (!STUDY_TYPES.some((type) => type === row.type)) {
      const type = quoted(String(row.type).slice(0, 40));
      throw new InputError(`${path}: holds a result of the type ${type}, which this Reradia does not know. Update it.`);
    }
    const warnings = parseStored(row.warnings, "a result's list of warnings");
    return { ...row, warnings, arrays: parseStored(row.arrays, "a result's list of arrays") };
  };
  const saves = rowsOf(database, 'saves');
  const stored = {
    saves,
    scenarios: rowsOf(database, 'scenarios').map(({ key, saveId, notes, draft }, index) => ({
      key,
      saveId,
      notes,
      draft: parseStored(draft, `scenario ${index + 1}`),
      files: files.get(key) ?? [],
    })),
    runs: rowsOf(database, 'runs').map((row) => ({
      ...row,
      files: files.get(row.id) ?? [],
      results: (results.get(row.id) ?? []).map(readResult),
    })),
  };
  const lastVersion = (saves.at(-1)?.productVersion as string | undefined) ?? '';
  const records = unlessNewer(lastVersion, `${path}: cannot be read`, () => checkRecords(stored));
  const saveIds = new Set<unknown>(records.saves.map((save) => save.id));
  if (saveIds.size === 0 || ![...records.scenarios, ...records.runs].every(({ saveId }) => saveIds.has(saveId)))
    throw new Damage('its list of saves is incomplete');
  if (withoutOrphanRuns(records).runs.length < records.runs.length) throw new Damage('a run has lost its scenario');
  return records;
}

/** Touches only the rows that differ. Keys that are no column of the table are left out. */
function writeRows(database: Connection, table: Table, rows: Row[]): void {
  const select = database.prepare<[number], unknown[]>(`SELECT * FROM ${table} WHERE position = ?`).raw();
  const columns = select.columns().map((column) => column.name);
  const replace = database.prepare(`REPLACE INTO ${table} VALUES (${columns.map(() => '?').join()})`);
  for (const [position, row] of rows.entries()) {
    const values = columns.map((column) => (column === 'position' ? position : row[column]));
    if (!select.get(position)?.every((value, index) => value === values[index])) replace.run(values);
  }
  database.prepare(`DELETE FROM ${table} WHERE position NOT BETWEEN 0 AND ?`).run(rows.length - 1);
}

export function writeRecords(database: Connection, { saves, scenarios, runs }: Records): void {
  const tables: Record<Table, Row[]> = {
    saves,
    scenarios: scenarios.map((scenario) => ({ ...scenario, draft: JSON.stringify(scenario.draft) })),
    runs,
    results: runs.flatMap((run) =>
      run.results.map((result) => ({
        ...result,
        owner: run.id,
        warnings: JSON.stringify(result.warnings),
        arrays: JSON.stringify(result.arrays),
      })),
    ),
    files: [...scenarios.map(({ key, files }) => ({ id: key, files })), ...runs].flatMap(({ id, files }) =>
      files.map((file) => ({ ...file, owner: id })),
    ),
  };
  for (const [table, rows] of Object.entries(tables)) writeRows(database, table as Table, rows);
  seal(database);
}
