// Reading the largest inline matrix, and refusing one that is wrong throughout.

import { parseScenario } from '../src-shared/scenario/parse.ts';
import { figure, secondsOf } from './support/figures.ts';
import { steeredPanel } from './support/steered-panel.ts';

const SIDE = 2000;

for (const [name, value, isValid] of [
  ['phases', '123.45', true],
  ['quoted phases, refused', '"123.45"', false],
] as const) {
  const listOf = (item: string): string => `[${Array<string>(SIDE).fill(item).join()}]`;
  const text = JSON.stringify(
    steeredPanel(SIDE, 1, { modes: [{ profile: { type: 'matrix', phaseDeg: [[]] } }] }),
  ).replace('[[]]', listOf(listOf(value)));
  const seconds = await secondsOf(() => {
    if (parseScenario(text).ok !== isValid) throw new Error(`The matrix of ${name} was misjudged.`);
  });
  figure(`Four million ${name}`, seconds, 's', { under: 5 });
  figure('  JSON.parse alone', await secondsOf(() => JSON.parse(text)), 's');
}
