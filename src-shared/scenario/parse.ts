import { parseJson, withLines } from './json-text.ts';
import { validateScenario, type Validation } from './validate.ts';

/** From a file's text to a scenario, or to every fault with its line. */
export function parseScenario(text: string): Validation {
  if (text.trim() === '') return { ok: false, problems: [{ path: [], message: 'The file is empty.' }] };
  const { value, syntaxProblems, repeatedKeys } = parseJson(text);
  if (syntaxProblems.length > 0) return { ok: false, problems: syntaxProblems };

  const validation = validateScenario(value);
  if (validation.ok && repeatedKeys.length === 0) return validation;
  const problems = withLines(text, [...repeatedKeys, ...(validation.ok ? [] : validation.problems)]);
  return { ok: false, problems: problems.sort((a, b) => (a.line ?? Number.MAX_VALUE) - (b.line ?? Number.MAX_VALUE)) };
}
