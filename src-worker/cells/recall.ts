// A run asks for the same cells again and again: for its audit, for each study and for their pattern. The optimiser is
// slow, so a thread keeps its latest result.

import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { hasGoals } from '../optimiser/goal.ts';
import { sharedFloat64, sharedUint16 } from '../parallel/shared-memory.ts';
import type { Team } from '../parallel/team.ts';
import { setCells } from './set-cells.ts';
import type { Setting, Settings } from './setting.ts';

let latest: { scenario: Scenario; settings: Settings; tookMs: number } | undefined;

/** Of plain objects, lists and typed arrays. */
function isSameData(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || a === b) return Object.is(a, b);
  if (a.constructor !== b.constructor) return false;
  if (Array.isArray(a) || ArrayBuffer.isView(a)) {
    const [own, other] = [a as unknown[], b as unknown[]];
    return own.length === other.length && own.every((item, index) => isSameData(item, other[index]));
  }
  return a.constructor === Object && isSameData(Object.entries(a), Object.entries(b));
}

function copyOf(setting: Setting): Setting {
  if ('gamma' in setting) {
    const gamma = sharedFloat64(setting.gamma.length);
    gamma.set(setting.gamma);
    return { gamma };
  }
  const states = sharedUint16(setting.states.length);
  states.set(setting.states);
  return { states };
}

/** Sets the cells for one request, and times that request as if it had not been spared the optimiser. */
export class TimedRequest {
  #startMs = performance.now();

  get seconds(): number {
    return (performance.now() - this.#startMs) / 1000;
  }

  readonly setCells = (team: Team, whole: Scenario): Settings => {
    if (!hasGoals(whole)) return setCells(team, whole);
    // The optimiser sees only what is compared, so a new key counts without being listed.
    const scenario: Scenario = { ...whole, studies: [] };
    delete scenario.name;
    if (latest && isSameData(latest.scenario, scenario)) this.#startMs -= latest.tookMs;
    else {
      const startMs = performance.now();
      const settings = setCells(team, scenario);
      // A clone, since what is traced of a site lives as long as the site's own object.
      latest = { settings, tookMs: performance.now() - startMs, scenario: structuredClone(scenario) };
    }
    // Answers share their memory with other threads.
    return latest.settings.map((sides) =>
      Object.fromEntries(Object.entries(sides).map(([side, setting]) => [side, copyOf(setting)])),
    );
  };
}
