import { at, sum } from '../../src-shared/math/arrays.ts';
import { linkRows } from '../cells/link.ts';
import { receiverWarnings } from '../validity/receivers.ts';
import { warnOfSite, warnOfUnreached } from '../validity/site.ts';
import { interferersOf, type StudySolver } from './solver.ts';

export const solveLink: StudySolver<'link'> = (context) => {
  const { scenario, transmitter } = context;
  const { receivers, noise } = scenario;
  const others = interferersOf(context);
  const [setting, own, ...steps] = context.team.split([1, 2, ...others.map(() => 2)]);
  const settings = context.settings(setting);
  for (const warning of receiverWarnings(scenario, transmitter)) context.report(warning);
  warnOfSite(context, receivers);

  const rows = linkRows(own, scenario, settings, transmitter, receivers);
  warnOfUnreached(context, rows);
  if (!noise) return { rows };
  const interference = others.map((other, index) => linkRows(at(steps, index), scenario, settings, other, receivers));
  const interferenceW = (index: number): number => sum(interference.map((each) => at(each, index).totalW));
  return { rows: rows.map((row, index) => ({ ...row, interferenceW: interferenceW(index) })), noise };
};
