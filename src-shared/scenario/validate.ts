import { CHECKS } from './checks/all.ts';
import { checkSweeps } from './checks/sweeps.ts';
import { explainIssue } from './explain.ts';
import { MAX_PROBLEMS, SCENARIO_VERSION } from './limits.ts';
import { childOf, formatProblem, isRecord, type Problem } from './problem.ts';
import { type Scenario, scenarioSchema } from './schema.ts';

export type Validation = { ok: true; scenario: Scenario } | { ok: false; problems: Problem[] };

function* findProblems(document: unknown, issues: Parameters<typeof explainIssue>[1][]): Iterable<Problem> {
  for (const check of [...CHECKS, checkSweeps]) yield* check(document);
  for (const issue of issues) yield* explainIssue(document, issue);
}

/** Gives the scenario with its defaults filled in, or everything that is wrong with it. */
export function validateScenario(document: unknown): Validation {
  if (!isRecord(document)) {
    return {
      ok: false,
      problems: [{ path: [], message: 'A scenario must be a JSON object that begins { "version": 1, … }.' }],
    };
  }
  const version = childOf(document, 'version');
  if (typeof version === 'number' && version > SCENARIO_VERSION) {
    const message = `is ${version}, so a newer Reradia wrote this scenario. This one reads version ${SCENARIO_VERSION}: update it.`;
    return { ok: false, problems: [{ path: ['version'], message }] };
  }

  const parsed = scenarioSchema.safeParse(document);
  const problems = new Map<string, Problem>();
  for (const problem of findProblems(document, parsed.error?.issues ?? [])) {
    if (problems.size === MAX_PROBLEMS) {
      problems.set('', { path: [], message: `There are more faults than these ${MAX_PROBLEMS}.` });
      break;
    }
    problems.set(formatProblem(problem), problem);
  }
  return parsed.success && problems.size === 0
    ? { ok: true, scenario: parsed.data }
    : { ok: false, problems: [...problems.values()] };
}
