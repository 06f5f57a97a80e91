import type { OptimisedLevel } from '../../src-shared/results/types.ts';
import type { Receiver, Transmitter } from '../../src-shared/scenario/devices.ts';
import { receiverOf, transmitterOf } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Mode, Profile } from '../../src-shared/scenario/surface.ts';

export type Goal = Extract<Profile, { type: 'optimize' }>;

export const goalsOf = (modes: readonly Mode[]): Goal[] =>
  modes.flatMap(({ share, profile }) => (share > 0 && profile.type === 'optimize' ? [profile] : []));

export const hasGoals = ({ surfaces }: Scenario): boolean => surfaces.some(({ modes }) => goalsOf(modes).length > 0);

/** Links from one transmitter that a goal raises, or lowers. */
export interface Aim {
  role: OptimisedLevel['role'];
  transmitter: Transmitter;
  receivers: Receiver[];
}

/** The served links come first. An interferer's links to the served receivers are suppressed like any other. */
export function aimsOf(scenario: Scenario, { source, maximize, suppress, interferers = [] }: Goal): Aim[] {
  const aim = (role: Aim['role'], from: string | undefined, to: string[]): Aim => ({
    role,
    transmitter: transmitterOf(scenario, from),
    receivers: to.map((id) => receiverOf(scenario, id)),
  });
  const aims = [
    aim('served', source, maximize),
    aim('suppressed', source, suppress),
    ...interferers.map((id) => aim('suppressed', id, maximize)),
  ];
  return aims.filter(({ receivers }) => receivers.length > 0);
}
