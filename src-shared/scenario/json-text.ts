import { printParseErrorCode, visit } from 'jsonc-parser';
import { quoted } from '../format.ts';
import { MAX_PROBLEMS } from './limits.ts';
import { isList, type KeyPath, type Problem } from './problem.ts';

const OPTIONS = { allowTrailingComma: true };
const MAX_DEPTH = 64;
const MAX_SYNTAX_PROBLEMS = 10;

const SYNTAX_FAULTS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'Keys and text go in straight double quotes, and numbers have a decimal point and no unit',
  InvalidNumberFormat: 'A number is malformed',
  PropertyNameExpected: 'A key in double quotes is expected',
  ValueExpected: 'A value is expected',
  ColonExpected: 'A colon is expected after the key',
  CommaExpected: 'A comma is missing before this',
  CloseBraceExpected: 'A closing } is missing',
  CloseBracketExpected: 'A closing ] is missing',
  EndOfFileExpected: 'There is more text after the last closing bracket',
  UnexpectedEndOfComment: 'A comment is not closed with */',
  UnexpectedEndOfString: 'A closing " is missing',
  UnexpectedEndOfNumber: 'A number needs a digit after its decimal point or exponent',
  InvalidUnicode: '\\u must be followed by four hex digits',
  InvalidEscapeCharacter: 'A backslash in text must be written \\\\',
  InvalidCharacter: 'Text may not hold a tab or a line break',
};

class TooDeep extends Error {}

export interface ParsedJson {
  value: unknown;
  /** Where there are any, the value is not to be trusted. */
  syntaxProblems: Problem[];
  /** JSON would keep the last silently. */
  repeatedKeys: Problem[];
}

/** Outside strings and comments, the spaces that a web page or a word processor leaves count as plain ones. */
function withPlainSpaces(text: string): string {
  const odd = /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/;
  if (!odd.test(text)) return text;
  const token = new RegExp(String.raw`"(?:[^"\\\n]|\\.)*"|//.*|/\*[^]*?\*/|${odd.source}`, 'g');
  return text.replace(token, (match) => (match.length === 1 ? ' ' : match));
}

/** JSON as people write it: comments and trailing commas are allowed. */
export function parseJson(original: string): ParsedJson {
  const text = withPlainSpaces(original);
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  const syntaxProblems: Problem[] = [];
  const repeatedKeys: Problem[] = [];
  let key = '';

  const store = (value: unknown): void => {
    const parent = open.at(-1);
    if (isList(parent)) parent.push(value);
    // Not an assignment, which for the key "__proto__" would set the prototype.
    else Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
  };
  const enter = (container: (typeof open)[number]): void => {
    store(container);
    if (open.push(container) > MAX_DEPTH) throw new TooDeep();
  };
  const leave = (): void => void open.pop();

  try {
    visit(
      text,
      {
        onObjectBegin: () => enter({}),
        onArrayBegin: () => enter([]),
        onObjectEnd: leave,
        onArrayEnd: leave,
        onLiteralValue: store,
        onObjectProperty(name, _offset, _length, line, _column, parentPath) {
          key = name;
          if (!Object.hasOwn(open.at(-1) ?? {}, name) || repeatedKeys.length === MAX_PROBLEMS) return;
          repeatedKeys.push({ path: [...parentPath(), name], line: line + 1, message: 'is given twice. Keep one.' });
        },
        onError(code, offset, length, line, column) {
          // What follows a fault on its line is mostly its echo.
          if (syntaxProblems.length === MAX_SYNTAX_PROBLEMS || syntaxProblems.at(-1)?.line === line + 1) return;
          const found = length > 0 ? quoted(text.slice(offset, offset + length)) : 'the end of the file';
          const fault = SYNTAX_FAULTS[printParseErrorCode(code)] ?? 'This is not allowed';
          syntaxProblems.push({
            path: [],
            line: line + 1,
            message: `Invalid JSON at line ${line + 1}, column ${column + 1}, at ${found}. ${fault}.`,
          });
        },
      },
      OPTIONS,
    );
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    syntaxProblems.push({ path: [], message: `Invalid JSON: brackets are nested more than ${MAX_DEPTH} deep.` });
  }
  return { value: root[0], syntaxProblems, repeatedKeys };
}

/** Gives each problem the line of its key or, for a key that is missing, of the nearest object around it. */
export function withLines(text: string, problems: readonly Problem[]): Problem[] {
  const prefixes = (path: KeyPath): string[] => path.map((_, index) => JSON.stringify(path.slice(0, index + 1)));
  const lines = new Map<string, number | undefined>(
    problems.flatMap(({ path }) => prefixes(path).map((prefix) => [prefix, undefined])),
  );
  const note = (path: KeyPath, line: number): boolean => {
    const key = JSON.stringify(path);
    if (lines.has(key)) lines.set(key, lines.get(key) ?? line + 1);
    return path.length === 0 || lines.has(key);
  };
  // Returning false skips the children, so that a large matrix costs nothing more.
  const onValue = (_offset: number, _length: number, line: number, _column: number, path: () => KeyPath): boolean =>
    note(path(), line);
  visit(
    withPlainSpaces(text),
    {
      onObjectBegin: onValue,
      onArrayBegin: onValue,
      // Without these two, the parser would never stop skipping.
      onObjectEnd: () => undefined,
      onArrayEnd: () => undefined,
      onLiteralValue: (_value, ...place) => void onValue(...place),
      onObjectProperty: (name, _offset, _length, line, _column, parentPath) => void note([...parentPath(), name], line),
    },
    OPTIONS,
  );
  return problems.map((problem) => ({
    ...problem,
    line:
      problem.line ??
      prefixes(problem.path)
        .map((prefix) => lines.get(prefix))
        .findLast((line) => line !== undefined),
  }));
}
