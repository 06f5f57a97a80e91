import { loadFiles } from '../../src-main/import/load-files.ts';
import { formatProblem } from '../../src-shared/scenario/problem.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';

function scenarioOf(outcome) {
  if (!outcome.ok) throw new Error(outcome.problems.map(formatProblem).join('\n'));
  return outcome.scenario;
}

export const checked = (input) => scenarioOf(validateScenario(input));

/** `files` has the text of each file that the scenario names. */
function loading(input, files = {}) {
  const validation = validateScenario(input);
  return validation.ok ? loadFiles(validation.scenario, (name) => files[name] && Buffer.from(files[name])) : validation;
}

/** Checked, and with its files read. */
export const load = (input, files?) => scenarioOf(loading(input, files));

export const faultsOf = (input, files?) => loading(input, files).problems?.map(formatProblem) ?? [];
