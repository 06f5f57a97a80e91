// A site's long lists in a line each.

import { rollups } from 'd3-array';
import { formatCount, formatNumber, listOf, plural } from '../../../src-shared/format.ts';
import { finiteExtent } from '../../../src-shared/math/arrays.ts';
import { choiceText } from '../../../src-shared/scenario/choices.ts';
import { loaded } from '../../../src-shared/scenario/contents.ts';
import type { Finish, Site } from '../../../src-shared/scenario/site.ts';
import type { Headline } from '../../../src-shared/studies/presenter.ts';

function describeSpread(values: number[], unit: string): string {
  const [low, high] = finiteExtent(values).map((value) => `${formatNumber(value)}${unit}`) as [string, string];
  return low === high ? low : `${low} to ${high}`;
}

export function summarised(items: (Finish & { heightM: number; thicknessM?: number })[], noun: string): string {
  const materials = rollups(
    items,
    ({ length }) => length,
    ({ material }) => (typeof material === 'string' ? choiceText(material) : 'a given permittivity'),
  ).map(([name, count]) => `${count === items.length ? 'all' : formatCount(count)} of ${name}`);
  const slabs = items.flatMap(({ thicknessM }) => thicknessM ?? []);
  const spread = (key: 'heightM' | 'scattering', unit: string): string =>
    describeSpread(
      items.map((item) => item[key]),
      unit,
    );
  return [
    `${plural(items.length, noun)}, ${spread('heightM', ' m')} high`,
    listOf(materials, 'and'),
    ...(slabs.length > 0 ? [`${formatCount(slabs.length)} that transmit, ${describeSpread(slabs, ' m')} thick`] : []),
    `scattering S = ${spread('scattering', '')}`,
  ].join('; ');
}

/** What its file turned out to hold. */
export function footprintFacts({ geojson }: Site): Headline[] {
  if (!geojson) return [];
  const { buildings, originDeg } = loaded(geojson.content);
  const heightsM = buildings.flatMap(({ heightM }) => heightM ?? []);
  const parts = [
    plural(buildings.length, 'building'),
    ...(heightsM.length > 0
      ? [`${formatCount(heightsM.length)} with a height, ${describeSpread(heightsM, ' m')}`]
      : []),
    `x = y = 0 at longitude ${formatNumber(originDeg[0], 9)}°, latitude ${formatNumber(originDeg[1], 9)}°`,
  ];
  return [{ label: 'In that file', value: parts.join('; ') }];
}
