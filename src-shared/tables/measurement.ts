// Two columns of a table, under their headers.

import { plural, quoted } from '../format.ts';
import type { Measurement } from '../scenario/contents.ts';
import { linesNamed, type Parsed, ReadFault, someOf } from './fault.ts';
import { type Cells, decimalMarkOf, isNumber, isText, numberIn } from './numbers.ts';
import { commonest, isCounting, isPointDecimal, linesOf, type Rows, rowsOf, splitCells, widthOf } from './rows.ts';

export interface ColumnChoice {
  xColumn?: string;
  yColumn?: string;
}

interface Columns {
  /** Empty where a column has none. */
  names: string[];
  /** Those that hold numbers, from 0. */
  numeric: number[];
  body: Cells[];
}

/** No level, as Reradia, NumPy and MATLAB write it. */
const GAP = /^(?:|nan|[-−]inf(?:inity)?)$/i;
const UNIT = /^[([]?(?:°|deg\w*|rad|[kMGT]?Hz|[cmk]?m|dB[\wµ/²]*|[mµ]?[VW](?:\/m)?|m²|-)?[)\]]?$/i;
/** What a spreadsheet calls a row that sums up the others. */
const SUMMARY =
  /^(?:(?:grand )?total|sum|mean|average|avg|median|summe|gesamt|ergebnis|mittelwert|somme|moyenne|totale|suma|media|итого?|合計|合计|平均):?$/i;
const LEVEL = /(?<![a-z])dB|v_per_m|V\/m/i;
const AXIS = /°|(?<![a-z])(?:deg|angle|azimuth|elevation|theta|phi|freq|[kmg]?hz|dist)/i;
const SAMPLE_ROWS = 1000;

function numericColumns(rows: Cells[]): number[] {
  const stride = Math.ceil(rows.length / SAMPLE_ROWS);
  const candidates = rows.filter(({ cells }, index) => index % stride === 0 && cells.filter(isNumber).length > 1);
  // A title may hold numbers too.
  const width = commonest(candidates.map(({ cells }) => cells.length));
  const sample = candidates.filter(({ cells }) => cells.length === width);
  const balance: number[] = [];
  for (const { cells } of sample) {
    for (const [column, cell] of cells.entries())
      balance[column] = (balance[column] ?? 0) + Number(isNumber(cell)) - Number(isText(cell)) / 2;
  }
  return balance.flatMap((excess, column) => (excess > 0 ? [column] : []));
}

/** A header's names may hold the spaces that part the values, and a comment need not use the same separator. */
function namesIn(text: string, separator: string, width: number): string[] | undefined {
  const spaced = (gap: RegExp): string[] => text.trim().split(gap);
  const ways =
    separator === ' ' && !text.includes('"')
      ? [spaced(/(?<!\s)\s+(?![\s([])/), spaced(/\s{2,}|\t/), splitCells(text, ' ')]
      : [];
  return [...ways, ...[separator, ',', ';', '\t'].map((other) => splitCells(text, other))].find(
    (cells) => cells.length === width || (separator !== ' ' && cells.length > width),
  );
}

function headerOf(table: Rows, above: Cells[], body: Cells[], width: number): { names: string[]; used: Cells[] } {
  const { separator, lines, comments } = table;
  const isIndexed = (): boolean => isCounting(body.map(({ cells }) => cells[0]!));
  const namesOf = (text: string): string[] | undefined => {
    const names = namesIn(text, separator, width);
    if (names) return names.filter((name) => name !== '').length > 1 ? names : undefined;
    // R and pandas write no name above the rows' numbers.
    const fewer = width > 2 ? namesIn(text, separator, width - 1) : undefined;
    return fewer && isIndexed() ? ['', ...fewer] : undefined;
  };
  const namesAt = (row: Cells | undefined): string[] | undefined =>
    row && namesOf(lines.find(({ line }) => line === row.line)!.text);
  const [last, before] = [namesAt(above.at(-1)), namesAt(above.at(-2))];
  if (last && before && last.every((cell) => UNIT.test(cell))) {
    const withUnit = (name: string, unit = ''): string =>
      /^-?$/.test(unit) || name.includes(`(${unit})`) || name.toLowerCase().endsWith(`_${unit.toLowerCase()}`)
        ? name
        : `${name} (${unit.replace(/[()[\]]/g, '')})`;
    return { names: before.map((name, column) => withUnit(name, last[column])), used: above.slice(-2) };
  }
  if (last) return { names: last, used: above.slice(-1) };
  const header = above.at(-1);
  if (
    header &&
    separator === ',' &&
    widthOf(header) > 1 &&
    widthOf(header) < width &&
    !body.some(({ cells }) => cells.join().includes('.'))
  ) {
    throw new ReadFault(
      `this row has ${plural(width, 'value')} under ${plural(widthOf(header), 'header')}. Commas cannot both part values and mark decimals.`,
      body[0]!.line,
    );
  }
  const comment = comments.findLast(({ line, text }) => line < body[0]!.line && /[\p{L}\d]/u.test(text));
  return { names: (comment && namesOf(comment.text)) ?? [], used: [] };
}

function noColumnsFault(rows: Cells[]): ReadFault {
  const fault = 'two columns of numbers are due';
  const row = rows.slice(1).find(({ cells }) => cells.some((cell) => isText(cell) && /\d/.test(cell)));
  const cell = row?.cells.find((text) => isText(text) && /\d/.test(text));
  return cell
    ? new ReadFault(`${quoted(cell)} is not a number, and ${fault}.`, row?.line)
    : new ReadFault(`${fault}, and it has fewer.`);
}

function columnsOf(table: Rows, notes: string[]): Columns {
  const { rows, separator } = table;
  const numeric = numericColumns(rows);
  const hasText = ({ cells }: Cells): boolean => numeric.some((column) => isText(cells[column] ?? ''));
  const numberCount = ({ cells }: Cells): number => numeric.filter((column) => isNumber(cells[column] ?? '')).length;
  const startsAsNumber = ({ cells }: Cells): boolean => /^[-+−.]?\d/.test(cells[numeric[0]!] ?? '');
  let from = rows.findIndex((row) => !hasText(row) && numberCount(row) > 1);
  if (from < 0) throw noColumnsFault(rows);
  const width = commonest(rows.slice(from, from + SAMPLE_ROWS).map(({ cells }) => cells.length));

  // Rows with a gap or a slip belong to the data, where a slip is named: those under a header, and those that start as a number does.
  const header = rows
    .slice(0, from)
    .findLastIndex(
      (row) => numberCount(row) === 0 && numeric.every((column) => isText(row.cells[column] ?? '') || column === 0),
    );
  const looksLikeData = (row: Cells): boolean =>
    !hasText(row) || (row.cells.length === width && numberCount(row) > 0 && (header >= 0 || startsAsNumber(row)));
  while (from > header + 1 && looksLikeData(rows[from - 1]!) && rows[from - 1]!.cells.length >= Math.min(width, 2))
    from--;

  // Unless told otherwise, pandas heads its columns 0, 1, …
  const { cells: top, line } = rows[from]!;
  const isNumbered = header < 0 && top[0] === '' && top[1] === '0' && isCounting(top.slice(1));
  if (isNumbered) from++;
  else if (
    header < 0 &&
    from === 0 &&
    table.comments.length === 0 &&
    top.every((cell, column) => cell === String(column))
  )
    throw new ReadFault(
      `${quoted(top.join(', '))} may be the columns' numbers or a point. Put a line of names above the values.`,
      line,
    );

  const isSummary = ({ cells }: Cells): boolean =>
    cells.some((cell, column) => SUMMARY.test(cell) && cell !== rows[from]?.cells[column]);
  const isFooter = (row: Cells): boolean =>
    (numberCount(row) === 0 && !startsAsNumber(row)) ||
    isSummary(row) ||
    (separator === ' ' && row.cells.length !== width && isText(row.cells[0]!));
  const to = Math.max(from, rows.findLastIndex((row) => !isFooter(row)) + 1);
  const [above, body] = [rows.slice(0, from), rows.slice(from, to)];
  if (body.length === 0) throw new ReadFault('there are no values under this header.', line);
  const filled = Math.min(
    width,
    body.reduce((most, row) => Math.max(most, widthOf(row)), 0),
  );
  const { names, used } = headerOf(table, above, body, filled);
  const usual = names.length > 0 ? Math.max(width, names.length) : width;
  const ragged = body.find((row) => widthOf(row) > usual || row.cells.length < filled);
  if (ragged && !hasText(ragged))
    throw new ReadFault(
      `this row has ${plural(widthOf(ragged), 'value')}, and the others have ${filled}.`,
      ragged.line,
    );
  if (ragged)
    throw new ReadFault(
      `${quoted(ragged.cells.join(separator))} is not a row of ${plural(filled, 'value')}.`,
      ragged.line,
    );
  const skipped = [...above.filter((row) => !used.includes(row)), ...rows.slice(to)];
  if (skipped.length > 0) notes.push(`Text on ${linesNamed(skipped)} was skipped.`);
  const [namesRow] = used;
  if (namesRow && numberCount(namesRow) > 0)
    notes.push(`Line ${namesRow.line} was taken as the header, though it holds a number.`);
  return { names, numeric, body };
}

const described = ({ names }: Columns, column: number): string =>
  names[column] ? `${column + 1} (${quoted(names[column])})` : String(column + 1);

const choices = (columns: Columns): string =>
  `Columns of numbers: ${someOf(
    columns.numeric.map((column) => described(columns, column)),
    20,
  )}.`;

function columnNamed(columns: Columns, key: string, wanted: string, notes: string[]): number {
  const loosely = (name: string): string =>
    name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s_()[\]]+/g, '');
  const withoutUnit = (name: string): string => loosely(name.replace(/[([][^([]*$/, ''));
  const number = /^\d+$/.test(wanted.trim()) ? Number(wanted) : 0;
  const ways = [
    (name: string) => name === wanted,
    ...[loosely, withoutUnit].map((spelling) => (name: string) => name !== '' && spelling(name) === loosely(wanted)),
  ];
  for (const isMatch of ways) {
    const matches = columns.names.flatMap((name, column) => (isMatch(name) ? [column] : []));
    if (matches.length > 1)
      throw new ReadFault(
        `${plural(matches.length, 'column')} are headed ${quoted(wanted)}. Give the number of one as ${key}. ${choices(columns)}`,
      );
    const [match] = matches;
    if (match === undefined) continue;
    if (number > 0 && number !== match + 1)
      notes.push(`${key} ${quoted(wanted)} was taken as the header of column ${match + 1}.`);
    return match;
  }
  if (number >= 1 && number <= columns.body[0]!.cells.length) return number - 1;
  throw new ReadFault(`it has no column ${quoted(wanted)}, which ${key} names. ${choices(columns)}`);
}

function chosenColumns(columns: Columns, choice: ColumnChoice, notes: string[]): [x: number, y: number] {
  const [x, y] = (['xColumn', 'yColumn'] as const).map((key) =>
    choice[key] === undefined ? undefined : columnNamed(columns, key, choice[key], notes),
  );
  if (x !== undefined && x === y) throw new ReadFault(`both xColumn and yColumn name column ${described(columns, x)}.`);
  if (x !== undefined && y !== undefined) return [x, y];

  const { names, numeric, body } = columns;
  const cellsIn = (column: number): string[] => body.map(({ cells }) => cells[column] ?? '');
  const isIndex = (column: number): boolean =>
    names.length > 0 &&
    column === numeric[0] &&
    /^(?:|#|index|id|row|n[or]\.?|unnamed: 0)$/i.test(names[column] ?? '') &&
    (names[column] === '' || isCounting(cellsIn(column)));
  const varies = (column: number): boolean => new Set(cellsIn(column)).size > 1;
  const needed = x === undefined && y === undefined ? 2 : 1;
  const all = numeric.filter((column) => column !== x && column !== y);
  const unindexed = all.length > needed ? all.filter((column) => !isIndex(column)) : all;
  // A cut through a pattern has an angle that stays the same. The last column may be a level that does.
  const free =
    unindexed.length > needed ? unindexed.filter((column) => varies(column) || column === numeric.at(-1)) : unindexed;
  if (free.length !== needed) {
    const one = x === undefined ? 'X column (xColumn)' : 'Y column (yColumn)';
    const wanted = needed === 2 ? 'X and Y columns (xColumn and yColumn)' : one;
    throw new ReadFault(`choose its ${wanted}, by header or number. ${choices(columns)}`);
  }
  const chosen: [number, number] = [x ?? free[0]!, y ?? free.at(-1)!];
  const isLevel = (column: number): boolean => LEVEL.test(names[column] ?? '');
  if (needed === 2 && isLevel(chosen[0]) && AXIS.test(names[chosen[1]] ?? '') && !isLevel(chosen[1])) {
    notes.push(
      `Column ${described(columns, chosen[0])} was read against column ${described(columns, chosen[1])}, as their headers suggest.`,
    );
    return [chosen[1], chosen[0]];
  }
  if (free.length < unindexed.length)
    notes.push(
      `Column ${described(columns, chosen[1])} was read against column ${described(columns, chosen[0])}, since the others do not vary.`,
    );
  return chosen;
}

export function readMeasurement(text: string, choice: ColumnChoice = {}): Parsed<Measurement> {
  const table = rowsOf(linesOf(text));
  const notes: string[] = [];
  const columns = columnsOf(table, notes);
  const [xColumn, yColumn] = chosenColumns(columns, choice, notes);
  const only = (...some: number[]): Cells[] =>
    columns.body.map(({ line, cells }) => ({ line, cells: some.map((column) => cells[column] ?? '') }));
  const clues = { isPointDecimal: isPointDecimal(table.separator), smallValues: only(yColumn) };
  const mark = decimalMarkOf(only(...new Set([xColumn, yColumn, ...columns.numeric])), clues, notes);

  const [x, y, gaps]: [number[], number[], Cells[]] = [[], [], []];
  for (const row of columns.body) {
    const [xCell = '', yCell = ''] = [row.cells[xColumn], row.cells[yColumn]];
    const isGap = GAP.test(yCell);
    const at = isGap && GAP.test(xCell) ? NaN : numberIn(xCell, mark, row.line, xColumn + 1);
    if (isGap) gaps.push(row);
    else {
      x.push(at);
      y.push(numberIn(yCell, mark, row.line, yColumn + 1));
    }
  }
  if (x.length === 0) throw new ReadFault(`column ${described(columns, yColumn)} holds no numbers.`);
  if (gaps.length > 0)
    notes.push(`There is no value on ${linesNamed(gaps)}, which ${gaps.length === 1 ? 'was' : 'were'} left out.`);
  const [xName = '', yName = ''] = [columns.names[xColumn], columns.names[yColumn]];
  return { content: { xName, yName, x: Float64Array.from(x), y: Float64Array.from(y) }, notes };
}

/** The columns of numbers, by header where that names one alone, and otherwise by number. */
export function columnChoices(text: string): string[] {
  const { names, numeric } = columnsOf(rowsOf(linesOf(text)), []);
  return numeric.map((column) => {
    const name = names[column] ?? '';
    return name !== '' && name.length <= 200 && names.indexOf(name) === names.lastIndexOf(name)
      ? name
      : String(column + 1);
  });
}
