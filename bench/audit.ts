// The power audit on threads that have just started, as in a command.

import { coldSeconds } from './support/cold.ts';
import { figure, leastOf } from './support/figures.ts';
import { steeredPanel } from './support/steered-panel.ts';

for (const [side, runs, under] of [
  [140, 5, 0.2],
  [1000, 2, 5],
] as const) {
  for (const radiation of ['huygens', 'reciprocal'] as const) {
    const seconds = await leastOf(runs, () => coldSeconds('audit', steeredPanel(side, 1, { radiation })));
    figure(`${side} × ${side} cells, ${radiation}`, seconds, 's', { under });
  }
}
