import { plural } from '../../src-shared/format.ts';
import { parseScenario } from '../../src-shared/scenario/parse.ts';
import { formatProblem, type Problem } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { InputError } from '../errors.ts';
import { decodeText } from './decode-text.ts';
import { readUserFile } from './read-file.ts';

/** "file:line: message", as editors link them. */
export function problemsError(fileName: string, problems: readonly Problem[]): InputError {
  const lines = problems.map(
    (problem) => `${fileName}${problem.line ? `:${problem.line}` : ''}: ${formatProblem(problem)}`,
  );
  return new InputError(
    problems.length > 1
      ? [`${fileName} has ${plural(problems.length, 'error')}:`, ...lines].join('\n')
      : lines.join(''),
  );
}

export async function readScenarioFile(
  path: string,
  encoding?: string,
): Promise<{ scenario: Scenario; assumedEncoding?: string }> {
  const { text, assumedEncoding } = decodeText(await readUserFile(path), encoding);
  if (text.includes('\0')) throw new InputError(`${path}: is not a text file. A scenario is JSON.`);
  const parsed = parseScenario(text);
  if (!parsed.ok) throw problemsError(path, parsed.problems);
  return { scenario: parsed.scenario, assumedEncoding };
}
