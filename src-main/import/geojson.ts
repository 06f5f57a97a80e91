import geodesic from 'geographiclib-geodesic';
import { formatCount, formatLength, quoted } from '../../src-shared/format.ts';
import { finiteExtent, sum } from '../../src-shared/math/arrays.ts';
import { toDecimals } from '../../src-shared/math/round.ts';
import { radians } from '../../src-shared/math/units.ts';
import type { Footprint, Footprints, PlanPoint } from '../../src-shared/scenario/contents.ts';
import { MAX_WALLS } from '../../src-shared/scenario/limits.ts';
import { areCourtyardsSound, ringFault, withoutRepeats } from '../../src-shared/site/polygon.ts';
import { type Parsed, ReadFault, someOf } from '../../src-shared/tables/fault.ts';
import { firstTag, heightOf, LEVEL_HEIGHT_M } from './building-tags.ts';
import { type Outline, outlinesIn, type Position, type Remark } from './geojson-features.ts';

/** About 5 km. A larger "building" is in metres or feet, or has a stray corner. */
const MAX_BUILDING_DEG = 0.05;
/** Out to here, the projection stretches no length by more than 0.02%. */
const MAX_REACH_M = 200e3;
const FAR_ORIGIN_M = 10e3;

/** Azimuthal equidistant on the WGS 84 ellipsoid: the distance and bearing from the origin are exact. */
export function projected([originLongitude, originLatitude]: Position, [longitude, latitude]: Position): PlanPoint {
  const { s12 = 0, azi1 = 0 } = geodesic.Geodesic.WGS84.Inverse(originLatitude, originLongitude, latitude, longitude);
  return [s12 * Math.sin(radians(azi1)), s12 * Math.cos(radians(azi1))];
}

/** The short way round, for a town on the 180th meridian. */
const eastOfDeg = (fromDeg: number, toDeg: number): number => ((toDeg - fromDeg + 540) % 360) - 180;
const cornerOf = ({ rings }: Outline): Position => rings[0]![0]!;

function isInDegrees(outline: Outline): boolean {
  const [firstLongitude, firstLatitude] = cornerOf(outline);
  const isNear = ([longitude, latitude]: Position): boolean =>
    Math.abs(longitude) <= 180 &&
    Math.abs(latitude) <= 90 &&
    Math.hypot(eastOfDeg(firstLongitude, longitude) * Math.cos(radians(latitude)), latitude - firstLatitude) <=
      MAX_BUILDING_DEG;
  return outline.rings.every((ring) => ring.every(isNear));
}

/** Refuses a file that is not in degrees, and skips the odd feature that is not, or that lies far from the rest. */
function placedOutlines(outlines: Outline[], remark: Remark): Outline[] {
  const inDegrees = new Set(outlines.filter(isInDegrees));
  const strays = outlines.filter((outline) => !inDegrees.has(outline));
  if (strays.length > inDegrees.size) {
    const [x, y] = cornerOf(strays[0]!);
    const cause =
      Math.abs(x) <= 90 && Math.abs(y) > 90 && Math.abs(y) <= 180
        ? 'Longitude must come before latitude, and both be in degrees.'
        : Math.abs(x) <= 180 && Math.abs(y) <= 90
          ? 'In degrees it would be over 5 km across, so the coordinates seem to be projected.'
          : 'These are projected coordinates, where longitude and latitude are due.';
    throw new ReadFault(
      `the feature ${quoted(strays[0]!.id)} has a corner at (${x}, ${y}). ${cause} Export the file in WGS 84 (EPSG:4326).`,
    );
  }
  for (const { id } of strays) remark('Skipped, as they are not in degrees or are over 5 km across', id);
  const median = [...inDegrees].map(cornerOf).sort((a, b) => a[1] - b[1])[inDegrees.size >> 1]!;
  return [...inDegrees].filter((outline) => {
    const isNear = Math.hypot(...projected(median, cornerOf(outline))) <= MAX_REACH_M;
    if (!isNear) remark(`Skipped, as they lie over ${formatLength(MAX_REACH_M)} from the others`, outline.id);
    return isNear;
  });
}

/** Of the box around the buildings, rounded as OpenStreetMap rounds positions. */
function middleOf(outlines: Outline[]): Position {
  const positions = outlines.flatMap(({ rings }) => rings[0]!);
  const middle = (values: number[]): number => sum(finiteExtent(values)) / 2;
  const [startDeg] = positions[0]!;
  const longitude = eastOfDeg(0, startDeg + middle(positions.map(([toDeg]) => eastOfDeg(startDeg, toDeg))));
  return [toDecimals(longitude, 7), toDecimals(middle(positions.map(([, latitude]) => latitude)), 7)];
}

function checkOrigin(originDeg: Position, outlines: Outline[], notes: string[]): void {
  const nearestM = outlines.reduce(
    (least, outline) =>
      least < FAR_ORIGIN_M ? least : Math.min(least, Math.hypot(...projected(originDeg, cornerOf(outline)))),
    Infinity,
  );
  if (nearestM < FAR_ORIGIN_M) return;
  const fault = `lies ${formatLength(nearestM, 3)} from the nearest building. It is [longitude, latitude], and the middle of the file is [${middleOf(outlines).join(', ')}].`;
  if (nearestM > MAX_REACH_M) throw new ReadFault(`the origin ${fault}`);
  notes.push(`The origin ${fault}`);
}

function footprintOf({ id, tags, rings }: Outline, originDeg: Position, remark: Remark): Footprint[] {
  const [outline = [], ...holes] = rings.map((ring) =>
    withoutRepeats(ring.map((position) => projected(originDeg, position))),
  );
  const fault = ringFault(outline);
  if (fault) {
    remark(`Skipped, as their footprints ${fault.kind === 'empty' ? 'are empty' : 'cross themselves'}`, id);
    return [];
  }
  const simple = holes.filter((hole) => !ringFault(hole));
  const courtyards = simple.length > 0 && areCourtyardsSound([outline, ...simple]) ? simple : [];
  if (courtyards.length < holes.length)
    remark('Courtyards filled in, as they are empty, cross a wall or lie outside', id);

  const { heightM, isFromLevels, isOneOfSeveral, unread } = heightOf(tags);
  if (unread !== undefined) remark('Heights or levels that could not be read', `${id}: ${unread}`);
  if (isOneOfSeveral) remark('Given the greatest of several heights or levels', id);
  if (isFromLevels) remark(`Given ${LEVEL_HEIGHT_M} m for each level, as they have no height`, id);
  if (heightM === null) remark('Given the default height, as they have neither height nor levels', id);
  if (
    /^(?:roof|carport|bridge)$/.test(tags.get('building') ?? '') ||
    parseFloat(firstTag(tags, 'min:height', 'building:min:level') ?? '') > 0
  )
    remark('Taken as solid down to the ground, though they are roofs or are raised', id);
  return [{ id, rings: [outline, ...courtyards], heightM }];
}

export function readGeojson(text: string, origin?: Position): Parsed<Footprints> {
  const notes: string[] = [];
  const remarks = new Map<string, string[]>();
  const remark: Remark = (kind, id) => {
    if (!remarks.get(kind)?.push(id)) remarks.set(kind, [id]);
  };
  const remarksAsNotes = (): string[] =>
    [...remarks].map(([kind, ids]) => `${kind} (${formatCount(ids.length)}): ${someOf(ids.map(quoted))}.`);
  const noBuildings = (): ReadFault =>
    new ReadFault(['it holds no building that can be used.', ...remarksAsNotes()].join(' '));

  const all = outlinesIn(text, remark, notes);
  if (all.length === 0) throw noBuildings();
  // Before anything is projected, so that a whole city is refused at once. A ring repeats its first point.
  const walls = sum(all.flatMap(({ rings }) => rings.map((ring) => ring.length - 1)));
  if (walls > MAX_WALLS)
    throw new ReadFault(
      `its buildings have ${formatCount(walls)} walls, and the limit is ${formatCount(MAX_WALLS)}. Export a smaller area.`,
    );
  const outlines = placedOutlines(all, remark);
  if (origin) checkOrigin(origin, outlines, notes);
  const originDeg = origin ?? middleOf(outlines);
  const buildings = outlines.flatMap((outline) => footprintOf(outline, originDeg, remark));
  if (buildings.length === 0) throw noBuildings();
  return { content: { buildings, originDeg: [...originDeg] }, notes: [...notes, ...remarksAsNotes()] };
}
