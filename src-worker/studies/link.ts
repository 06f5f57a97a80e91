import { at, sum } from '../../src-shared/math/arrays.ts';
import { linkRows } from '../cells/receive.ts';
import { warnOfSite, warnOfUnreached } from '../site/warnings.ts';
import { receiverWarnings } from '../validity/receivers.ts';
import { settingsOf, type StudySolver } from './solver.ts';

export const solveLink: StudySolver<'link'> = (context) => {
  const { scenario, transmitter } = context;
  const { receivers, noise } = scenario;
  const others = noise ? scenario.transmitters.filter(({ id }) => id !== transmitter.id) : [];
  const [setting, checking, own, ...steps] = context.team.split([1, 0, 2, ...others.map(() => 2)]);
  const settings = settingsOf(context, setting);
  for (const warning of receiverWarnings(scenario, transmitter)) context.report(warning);

  warnOfSite({ ...context, team: checking }, receivers);

  const rows = linkRows(own, scenario, settings, transmitter, receivers);
  warnOfUnreached(context, rows);
  if (!noise) return { data: { rows } };
  // Other transmitters carry other signals, so they add in watts.
  const interference = others.map((other, index) => linkRows(at(steps, index), scenario, settings, other, receivers));
  const interferenceW = (index: number): number => sum(interference.map((each) => at(each, index).totalW));
  return { data: { rows: rows.map((row, index) => ({ ...row, interferenceW: interferenceW(index) })), noise } };
};
