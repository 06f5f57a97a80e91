// A link study of 100 × 100 optimised cells and 4 receivers, on threads that have just started, as in a command.

import { scenarioOf } from '../src-main/runs/drafts.ts';
import { coldSeconds } from './support/cold.ts';
import { figure, leastOf } from './support/figures.ts';

const IDS = ['a', 'b', 'c', 'd'];
const PLACES = [
  [40, 15, 0],
  [25, -5, 4],
  [50, 45, -6],
  [40, 16.5, 0],
];
const HORN = { pattern: 'cosine', gainDbi: 20, aimAt: [0, 0, 0] };
const LOSSY = {
  states: [0, 1, 2, 3, 4, 5, 6, 7].map((state) => ({ magnitude: 0.7 + state / 30, phaseDeg: 38 * state })),
};

function linkSeconds(cell: unknown, profile: unknown): Promise<number> {
  const scenario = scenarioOf({
    version: 1,
    frequencyHz: 1e10,
    transmitters: [{ id: 'tx', type: 'antenna', position: [20, -15, 0], powerDbm: 30, antenna: HORN }],
    surfaces: [
      {
        id: 'ris',
        center: [0, 0, 0],
        normal: [1, 0, 0],
        columns: 100,
        rows: 100,
        pitchM: [0.015, 0.015],
        cell,
        modes: [{ profile }],
      },
    ],
    receivers: IDS.map((id, index) => ({ id, position: PLACES[index], antenna: HORN })),
    studies: [{ id: 'link', type: 'link' }],
  });
  return leastOf(3, () => coldSeconds('study', scenario));
}

figure('Peer: plain focusing', await linkSeconds({ phaseBits: 2 }, { type: 'focus', point: PLACES[0] }), 's');
for (const [name, cell] of [
  ['continuous', undefined],
  ['2 bits', { phaseBits: 2 }],
  ['8 lossy states', LOSSY],
] as const) {
  for (const served of [4, 2]) {
    const profile = { type: 'optimize', maximize: IDS.slice(0, served), suppress: IDS.slice(served) };
    figure(`${served} served, ${4 - served} suppressed, ${name}`, await linkSeconds(cell, profile), 's', { under: 1 });
  }
}
