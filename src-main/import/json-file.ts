import { visit } from 'jsonc-parser';
import { parseJson } from '../../src-shared/scenario/json-text.ts';
import { ReadFault } from '../../src-shared/tables/fault.ts';

/** Comments, trailing commas and NaN leave no doubt, so they get a note. Any other fault is refused with its line. */
export function readJson(text: string, notes: string[]): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The slower parser knows the line.
  }
  // Python writes a missing number as NaN.
  const mended = /NaN|Infinity/.test(text)
    ? text.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|NaN|-?Infinity/g, (token) => (token.startsWith('"') ? token : 'null'))
    : text;
  const { value, syntaxProblems } = parseJson(mended);
  if (syntaxProblems[0]) throw new ReadFault(syntaxProblems[0].message);
  let firstLine: number | undefined;
  visit(
    text,
    { onError: (_code, _offset, _length, line) => void (firstLine ??= line + 1) },
    { disallowComments: true },
  );
  notes.push(
    `It is not valid JSON at line ${firstLine ?? 1}. It was read without any comments, trailing commas and NaNs.`,
  );
  return value;
}
