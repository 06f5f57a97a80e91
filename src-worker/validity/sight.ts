// A panel that the site hides from its transmitter. What falls on it is computed truly, but is seldom what was meant.

import { formatPercent, listOf, plural, quoted } from '../../src-shared/format.ts';
import { panelOf } from '../../src-shared/geometry/panel.ts';
import { sum } from '../../src-shared/math/arrays.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import type { Route } from '../site/panel/ways.ts';
import { routesToPanel } from '../site/routes.ts';

/** With fewer of its cells lit, a beam loses about 1 dB or more. */
const LEAST_SEEN_SHARE = 0.9;
const MOST_NAMED = 3;

function namesOf(names: string[]): string {
  const distinct = [...new Set(names)];
  return distinct.length > MOST_NAMED ? plural(distinct.length, 'part') + ' of the site' : listOf(distinct, 'and');
}

function detoursOf(routes: readonly Route[]): string {
  const slabs = routes.flatMap(({ mirror, after }) => (mirror ? [] : after.map(({ name }) => quoted(name))));
  const mirrors = routes.flatMap(({ mirror }) =>
    mirror ? [['ground', 'ceiling'].includes(mirror.name) ? `the ${mirror.name}` : quoted(mirror.name)] : [],
  );
  return [
    ...(slabs.length > 0 ? [`through ${namesOf(slabs)}`] : []),
    ...(mirrors.length > 0 ? [`by reflection from ${namesOf(mirrors)}`] : []),
  ].join(', and ');
}

function faultOf(routes: readonly Route[], surface: Surface, transmitter: Transmitter): string | undefined {
  const [name, source] = [quoted(surface.id), `the transmitter ${quoted(transmitter.id)}`];
  if (routes.length === 0)
    return `No cell of ${name} sees ${source}, straight or in one reflection, so it sends nothing.`;
  const clear = routes.filter(({ mirror, after }) => !mirror && after.length === 0);
  if (clear.length === 0)
    return `Surface ${name} is hidden from ${source}, and is lit only ${detoursOf(routes)}. Its levels count that loss, and depend on those materials.`;
  const seen = sum(clear.map(({ visible }) => visible?.reduce((count, flag) => count + flag, 0) ?? cellCount(surface)));
  const share = seen / cellCount(surface);
  return share < LEAST_SEEN_SHARE
    ? `Surface ${name} is partly hidden: ${formatPercent(share)} of its cells see ${source}. The shadow's edge is sharper here than in life.`
    : undefined;
}

/** The audit and the studies word it alike, so that it is shown once. */
export function hiddenPanelWarnings(scenario: Scenario, surface: Surface, transmitter: Transmitter): Warning[] {
  const message = faultOf(routesToPanel(scenario, transmitter, panelOf(surface)), surface, transmitter);
  return message ? [{ message, path: ['surfaces', scenario.surfaces.indexOf(surface), 'center'] }] : [];
}
