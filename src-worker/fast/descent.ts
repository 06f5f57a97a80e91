// The fast method's recursion. A group of points is split until their phases across a patch differ so little that fewer
// sources can stand in for it; and so on with those, until a plain sum is the cheapest way to finish.

import { boxOf, type Group, outlookOf, partsOf, widestCut } from './outlook.ts';
import type { Patch } from './patch.ts';
import { budgetShare, chooseStep, isWorthAStep } from './step.ts';
import type { Summer } from './summer.ts';

/**
 * Adds a patch to points that are far from it, with no more error than `budget` at any of them. No step errs by over
 * `mostShare` of a source's own field either, so that weak regions keep their shape.
 */
export function descend(summer: Summer, patch: Patch, group: Group, budget: number, mostShare: number): void {
  const { arena, costs } = summer;
  if (!isWorthAStep(costs, patch, group.count)) {
    summer.radiate(patch, group);
    return;
  }

  const box = boxOf(arena, group);
  const outlook = outlookOf(box, patch);
  // No field in the group is larger, and each of two axes errs by a share of it.
  const largest = summer.strengthOf(patch) / outlook.clearance;
  const spent = Math.min(budget * budgetShare(patch), 2 * mostShare * largest);
  const error = largest > 0 ? spent / (2 * largest) : mostShare;
  const { condensing, goesOn, splitsFirst } = chooseStep(costs, patch, outlook, group.count, error);

  if (splitsFirst) {
    const [low, high] = partsOf(arena, group, widestCut(box, patch));
    if (low.count > 0 && high.count > 0) {
      descend(summer, patch, low, budget, mostShare);
      descend(summer, patch, high, budget, mostShare);
      return;
    }
  }

  const { top } = arena;
  const condensed = condensing ? summer.condense(patch, outlook, condensing) : patch;
  if (condensing && goesOn) descend(summer, condensed, group, budget - spent, mostShare);
  else summer.radiate(condensed, group);
  arena.top = top;
}
