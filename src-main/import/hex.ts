// OpenSourceRIS boards take a pattern as "!0x" and hex digits, and report theirs as "#0x…". Each bit is a cell's
// state, row by row from the top left, the highest bit first.

import { formatCount, plural, quoted } from '../../src-shared/format.ts';
import type { CellMatrix } from '../../src-shared/scenario/contents.ts';
import { isList, isRecord } from '../../src-shared/scenario/problem.ts';
import { ReadFault, someOf } from '../../src-shared/tables/fault.ts';
import type { MatrixSize } from '../../src-shared/tables/matrix.ts';
import { filledLines, MAX_TABLE_LINES } from '../../src-shared/tables/rows.ts';
import { readJson } from './json-file.ts';

export interface HexPattern {
  id: string;
  description: string;
  /** Without a prefix, and not yet checked. */
  digits: string;
  line?: number;
}

const PREFIX = /^[!#]?\s*0x|^!(?=[\da-f]{16})/i;
const digitsOf = (text: string): string =>
  text
    .trim()
    .replace(PREFIX, '')
    .replace(/\\n$|[\s_]/g, '');

/** { "PATTERNS": [{ "ID", "DESC", "HEX" }] }, the list alone, or one of its items. */
function listedPatterns(text: string, notes: string[]): HexPattern[] {
  const document = readJson(text, notes);
  const items: unknown[] = isList(document) ? document : (Object.values(document as object).find(isList) ?? [document]);
  const patterns = items.map((item, index) => {
    const field = (key: RegExp): string | undefined => {
      const value = Object.entries(isRecord(item) ? item : {}).find(([name]) => key.test(name))?.[1];
      return typeof value === 'string' || typeof value === 'number' ? String(value).trim() : undefined;
    };
    return {
      id: field(/^id$/i) ?? String(index + 1),
      description: field(/^(?:desc|description|name)$/i) ?? '',
      hex: field(/^hex$/i),
    };
  });
  if (patterns.every(({ hex }) => hex === undefined))
    throw new ReadFault(
      'it is JSON, but not a list of patterns such as { "PATTERNS": [{ "ID": "1", "DESC": "…", "HEX": "0x…" }] }.',
    );
  return patterns.map(({ id, description, hex }) => ({ id, description, digits: digitsOf(hex ?? '') }));
}

/** Undefined where the text is a table. */
export function hexPatternsIn(text: string, size: MatrixSize | undefined, notes: string[]): HexPattern[] | undefined {
  if (/^\s*(?:(?:\/\/.*\n|\/\*.*\*\/)\s*){0,20}(?:\[\s*)?\{/.test(text)) return listedPatterns(text, notes);
  const cells = size ? size.rows * size.columns : 256;
  const patterns: HexPattern[] = [];
  let [isPrefixed, isMarked] = [false, false];
  for (const { line, text: whole } of filledLines(text)) {
    const content = whole.trim().replace(/^["']|["']?[,;]{0,99}$/g, '');
    const hasPrefix = PREFIX.test(content);
    if (!hasPrefix && !/^[\da-f]+$/i.test(content)) {
      // A title or a comment may stand above, but a row of numbers makes it a table.
      if (
        /^(?:[#%]|\/\/|$)/.test(content) ||
        (patterns.length === 0 && /^\p{L}/u.test(content) && content.length < 200)
      )
        continue;
      if (!isPrefixed) return undefined;
    }
    isPrefixed ||= hasPrefix;
    isMarked ||= hasPrefix || (/[a-df]/i.test(content) && /\d|^.{16}/.test(content));
    patterns.push({ id: String(patterns.length + 1), description: '', digits: digitsOf(content), line });
    if (patterns.length > MAX_TABLE_LINES) return undefined;
  }
  const [first] = patterns;
  if (!first) return undefined;
  // Digits alone are hex only if they are as many as a pattern has, or too many for a number.
  const isWhole = ({ digits }: HexPattern): boolean => 4 * digits.length === cells;
  const isLong =
    patterns.length === 1 ? isWhole(first) || first.digits.length > 20 : cells >= 64 && patterns.every(isWhole);
  if (!isMarked && !isLong) return undefined;
  if (!isMarked) notes.push('Its digits were read as hex, with four cells to each.');
  const joined = { ...first, digits: patterns.map(({ digits }) => digits).join('') };
  const isWrapped = isWhole(joined) && patterns.every(({ digits }) => digits.length === first.digits.length);
  return isWrapped ? [joined] : patterns;
}

export function chosenPattern(patterns: HexPattern[], entry: string | undefined): HexPattern {
  const named = (some: HexPattern[]): string =>
    someOf(
      some.map(({ id, description }) => (description ? `${quoted(id)} (${quoted(description)})` : quoted(id))),
      30,
    );
  if (entry === undefined) {
    if (patterns.length === 1) return patterns[0]!;
    throw new ReadFault(
      `it holds ${plural(patterns.length, 'pattern')}. Choose one, by its ID or description (entry): ${named(patterns)}.`,
    );
  }
  const wanted = entry.trim().toLowerCase();
  const byId = patterns.filter(({ id }) => id.toLowerCase() === wanted);
  const matches = byId.length > 0 ? byId : patterns.filter(({ description }) => description.toLowerCase() === wanted);
  if (matches.length === 1) return matches[0]!;
  throw new ReadFault(
    matches.length === 0
      ? `it has no pattern ${quoted(entry)}. It holds ${named(patterns)}.`
      : `${quoted(entry)} names several patterns: ${named(matches)}.`,
  );
}

export function statesOfHex({ id, digits, line }: HexPattern, size: MatrixSize | undefined): CellMatrix {
  const subject = line === undefined ? `the pattern ${quoted(id)}` : 'the pattern';
  const stray = /[^\da-f]/iu.exec(digits);
  if (stray)
    throw new ReadFault(`${subject} has ${quoted(stray[0])} as its digit ${stray.index + 1}, which is not hex.`, line);
  const bits = 4 * digits.length;
  const side = Math.sqrt(bits);
  const { rows, columns } =
    size ?? (Number.isInteger(side) ? { rows: side, columns: side } : { rows: 1, columns: bits });
  if (bits !== rows * columns || bits === 0)
    throw new ReadFault(
      `${subject} has ${plural(digits.length, 'hex digit')}, which set ${plural(bits, 'cell')}, but the surface has ${formatCount(rows * columns)}.${bits < rows * columns ? ' Leading zeros must be written.' : ''}`,
      line,
    );
  const values = new Float64Array(bits).map((_, cell) => (parseInt(digits[cell >> 2]!, 16) >> (3 - (cell & 3))) & 1);
  return { rows, columns, values };
}
