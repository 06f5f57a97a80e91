import { sum } from '../math/arrays.ts';
import type { Receiver, Transmitter } from './devices.ts';
import type { Scenario } from './schema.ts';
import type { Surface } from './surface.ts';

function byIdOrFirst<T extends { id: string }>(items: readonly T[], id: string | undefined): T {
  const item = id === undefined ? items[0] : items.find((candidate) => candidate.id === id);
  if (!item) throw new Error(`The scenario was not validated: it has no item "${id ?? ''}".`);
  return item;
}

export const transmitterOf = (scenario: Scenario, id?: string): Transmitter => byIdOrFirst(scenario.transmitters, id);
export const receiverOf = (scenario: Scenario, id: string): Receiver => byIdOrFirst(scenario.receivers, id);
export const surfaceOf = (scenario: Scenario, id?: string): Surface => byIdOrFirst(scenario.surfaces, id);

export const cellCount = (surface: Pick<Surface, 'columns' | 'rows'>): number => surface.columns * surface.rows;
export const totalCellCount = (surfaces: readonly Pick<Surface, 'columns' | 'rows'>[]): number =>
  sum(surfaces.map(cellCount));
