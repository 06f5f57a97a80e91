// These run at each keystroke, on sites of thousands of walls. So they read numbers directly, and not through the schema.

import { formatCount, formatNumber, formatSi, plural, quoted } from '../../format.ts';
import { sum } from '../../math/arrays.ts';
import { buildingsOf } from '../../site/buildings.ts';
import { type MaterialName, MATERIALS } from '../../site/materials.ts';
import { areTouching, placeIn, type Ring, ringFault, withoutRepeats } from '../../site/polygon.ts';
import type { PlanPoint } from '../contents.ts';
import { MAX_WALLS } from '../limits.ts';
import { frequencySchema, point } from '../primitives.ts';
import { childOf, formatPath, isList, isRecord, type KeyPath, type Problem, valueAt } from '../problem.ts';
import type { Scenario } from '../schema.ts';
import { type Item, itemsOf, wellFormed } from './parts.ts';

interface Block {
  id: string;
  rings: readonly Ring[];
  topM: number;
}

const numberAt = (parent: unknown, ...path: KeyPath): number | undefined => {
  const value = valueAt(parent, path);
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
};

const isPlanPoint = (value: unknown): value is PlanPoint =>
  isList(value) && value.length === 2 && Number.isFinite(value[0]) && Number.isFinite(value[1]);

const metres = (valueM: number): string => `${formatNumber(valueM, 9)} m`;
const corner = (place: PlanPoint): string => `(${place.map((valueM) => formatNumber(valueM, 9)).join(', ')})`;
const nameOf = ({ value, path }: Item): string => (typeof value.id === 'string' ? quoted(value.id) : formatPath(path));

function* checkWallCount(count: number): Iterable<Problem> {
  if (count <= MAX_WALLS) return;
  yield {
    path: ['site'],
    message: `has ${formatCount(count)} walls, counting each side of a building. The limit is ${formatCount(MAX_WALLS)}.`,
  };
}

function* checkDistinctIds(items: Item[]): Iterable<Problem> {
  const seen = new Map<unknown, KeyPath>();
  for (const { value, path } of items) {
    const first = seen.get(value.id);
    if (!first) seen.set(value.id, path);
    else if (typeof value.id === 'string')
      yield {
        path: [...path, 'id'],
        message: `is ${quoted(value.id)}, which duplicates the id of ${formatPath(first)}. Give each its own id.`,
      };
  }
}

/** Once for each material, however many walls are made of it. */
function* checkBands(document: unknown, items: Item[]): Iterable<Problem> {
  const frequencyHz = wellFormed(frequencySchema, childOf(document, 'frequencyHz'));
  if (frequencyHz === undefined) return;
  for (const name of Object.keys(MATERIALS) as MaterialName[]) {
    const [fromGhz, toGhz] = MATERIALS[name].bandGhz;
    if (frequencyHz / 1e9 >= fromGhz && frequencyHz / 1e9 <= toGhz) continue;
    const [first, ...others] = items.filter(({ value }) => value.material === name);
    if (!first) continue;
    const also = others.length > 0 ? `, here and in ${plural(others.length, 'other place')}` : '';
    yield {
      path: [...first.path, 'material'],
      message: `is ${quoted(name)}, which ITU-R P.2040-3 gives from ${fromGhz} to ${toGhz} GHz, and the frequency is ${formatSi(frequencyHz, 'Hz', 12)}. Give your own permittivity and conductivitySPerM${also}.`,
    };
  }
}

/** Yields the faults, and returns the sound buildings. */
function* checkFootprints(buildings: Item[], groundM: number): Generator<Problem, Block[]> {
  const blocks: Block[] = [];
  for (const building of buildings) {
    const { footprint } = building.value;
    if (!isList(footprint) || !footprint.every(isPlanPoint)) continue;
    const ring = withoutRepeats(footprint);
    const fault = ringFault(ring);
    if (!fault) {
      const { id } = building.value;
      blocks.push({
        id: typeof id === 'string' ? id : formatPath(building.path),
        rings: [ring],
        topM: groundM + (numberAt(building.value, 'heightM') ?? -Infinity),
      });
      continue;
    }
    const name = nameOf(building);
    const sides = fault.kind === 'crossing' && fault.sides.map(([from, to]) => `from ${corner(from)} to ${corner(to)}`);
    yield {
      path: [...building.path, 'footprint'],
      message: sides
        ? `of ${name} crosses itself: the side ${sides.join(' meets the side ')}. List the corners in order around it.`
        : `of ${name} is empty. Give three or more corners that are not on one line.`,
    };
  }
  return blocks;
}

function placedTransmitters(document: unknown) {
  return itemsOf(document, 'transmitters').flatMap((item) => {
    const position = wellFormed(point, item.value.position);
    return position ? [{ name: nameOf(item), path: [...item.path, 'position'], position }] : [];
  });
}

/** On a wall or a roof is outside. */
function* checkOutdoors(document: unknown, blocks: Block[], groundM: number): Iterable<Problem> {
  for (const { name, path, position } of placedTransmitters(document)) {
    const [x, y, z] = position;
    const around = blocks.find(({ rings, topM }) => z >= groundM && z < topM && placeIn(rings, [x, y]) === 'inside');
    if (!around) continue;
    yield {
      path,
      message: `puts ${name} inside the building ${quoted(around.id)}, which is opaque. Move it outside, or above the roof at ${metres(around.topM)}.`,
    };
  }
}

function* checkLevels(document: unknown, groundM = -Infinity, ceilingM = Infinity): Iterable<Problem> {
  if (ceilingM <= groundM) {
    yield {
      path: ['site', 'ceiling', 'heightM'],
      message: `is ${metres(ceilingM)}, and must be above the ground, which is at ${metres(groundM)}.`,
    };
    return;
  }
  for (const { name, path, position } of placedTransmitters(document)) {
    const puts = `puts ${name} at z = ${metres(position[2])}`;
    if (position[2] < groundM) yield { path, message: `${puts}, below the ground at ${metres(groundM)}.` };
    if (position[2] > ceilingM) yield { path, message: `${puts}, above the ceiling at ${metres(ceilingM)}.` };
  }
}

export function* checkSite(document: unknown): Iterable<Problem> {
  const site = childOf(document, 'site');
  if (site === undefined) {
    const surfaces = childOf(document, 'surfaces');
    if (isList(surfaces) && surfaces.length === 0)
      yield { path: ['surfaces'], message: 'is empty. Add a surface: only a scenario with a site may have none.' };
    return;
  }
  const [walls, buildings] = [itemsOf(site, 'walls', ['site']), itemsOf(site, 'buildings', ['site'])];
  const sideCount = ({ value: { footprint } }: Item): number =>
    isList(footprint) && footprint.every(isPlanPoint) ? withoutRepeats(footprint).length : 0;
  const wallCount = walls.length + sum(buildings.map(sideCount));
  yield* checkWallCount(wallCount);
  if (wallCount > MAX_WALLS) return;

  yield* checkDistinctIds([...walls, ...buildings]);
  for (const wall of walls) {
    const { from, to } = wall.value;
    if (isPlanPoint(from) && isPlanPoint(to) && areTouching(from, to))
      yield {
        path: [...wall.path, 'to'],
        message: `is the same point as from, so the wall ${nameOf(wall)} has no length.`,
      };
  }
  const others = ['ground', 'ceiling', 'geojson'].flatMap((key) => {
    const value = childOf(site, key);
    return isRecord(value) ? [{ value, path: ['site', key] }] : [];
  });
  yield* checkBands(document, [...others, ...walls, ...buildings]);
  const groundM = numberAt(site, 'ground', 'heightM');
  yield* checkLevels(document, groundM, numberAt(site, 'ceiling', 'heightM'));
  yield* checkOutdoors(document, yield* checkFootprints(buildings, groundM ?? 0), groundM ?? 0);
}

/** What depends on the imported footprints. */
export function* checkLoadedSite(scenario: Scenario): Iterable<Problem> {
  const { site } = scenario;
  if (!site?.geojson) return;
  const buildings = buildingsOf(site);
  const typedCount = sum(site.buildings.map(({ footprint }) => withoutRepeats(footprint).length));
  const imported = buildings.slice(site.buildings.length);
  const importedCount = sum(imported.flatMap(({ rings }) => rings.map((ring) => ring.length)));
  yield* checkWallCount(site.walls.length + typedCount + importedCount);
  yield* checkOutdoors(scenario, imported, site.ground?.heightM ?? 0);
}
