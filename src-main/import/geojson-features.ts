// From GeoJSON (RFC 7946) to the polygons that are buildings, still in degrees.

import { quoted } from '../../src-shared/format.ts';
import { childOf, isList, isRecord, valueAt } from '../../src-shared/scenario/problem.ts';
import { ReadFault } from '../../src-shared/tables/fault.ts';
import { firstTag, isSet, type Tags, tagsOf } from './building-tags.ts';
import { readJson } from './json-file.ts';

export type Position = [longitudeDeg: number, latitudeDeg: number];

export interface Outline {
  id: string;
  tags: Tags;
  /** The outline and then the courtyards. */
  rings: Position[][];
}

/** Files a feature under a remark, which the notes then give once. */
export type Remark = (remark: string, id: string) => void;

const LAND_KEYS = ['landuse', 'natural', 'leisure', 'highway', 'waterway', 'boundary', 'place', 'amenity', 'railway'];

/** osmium and ogr2ogr can write a feature on each line. */
function sequenceIn(text: string): unknown[] | undefined {
  // eslint-disable-next-line no-control-regex -- RFC 8142 begins each with a record separator.
  const lines = /^\x1e|^\{.*\}\n\{/.test(text) ? text.replaceAll('\x1e', '').split('\n') : undefined;
  return lines?.flatMap((line, index) => {
    try {
      return line.trim() === '' ? [] : [JSON.parse(line) as unknown];
    } catch {
      throw new ReadFault('this is not valid JSON.', index + 1);
    }
  });
}

function featuresIn(text: string, notes: string[]): unknown[] {
  if (text.trimStart().startsWith('<')) throw new ReadFault('it is XML. Export the map as GeoJSON.');
  const document = sequenceIn(text) ?? readJson(text, notes);
  const system = valueAt(document, ['crs', 'properties', 'name']);
  // WGS 84, and the datums in degrees that lie within metres of it.
  if (
    typeof system === 'string' &&
    !/CRS:?8[34]h?$|\b(?:4326|4979|4258|4269|4283|4490|4612|4674|6668|7844)$/i.test(system)
  )
    throw new ReadFault(
      `its coordinates are in ${quoted(system)}, and longitude and latitude are due. Export it in WGS 84 (EPSG:4326).`,
    );
  const features = isList(document) ? document : childOf(document, 'features');
  if (isList(features)) return features;
  if (childOf(document, 'type') === 'Feature') return [document];
  if (childOf(document, 'coordinates') ?? childOf(document, 'geometries')) return [{ geometry: document }];
  const other = childOf(document, 'elements')
    ? "Overpass's own JSON"
    : childOf(document, 'arcs')
      ? 'TopoJSON'
      : 'JSON with no "features"';
  throw new ReadFault(`it is ${other}. Export the map as GeoJSON.`);
}

function polygonsOf(geometry: unknown, isNested = false): unknown[] {
  const [type, coordinates, members] = ['type', 'coordinates', 'geometries'].map((key) => childOf(geometry, key));
  if (type === 'Polygon') return [coordinates];
  if (type === 'MultiPolygon') return isList(coordinates) && coordinates.length > 0 ? coordinates : [undefined];
  return isList(members) && !isNested ? members.flatMap((member) => polygonsOf(member, true)) : [];
}

const isPosition = (value: unknown): value is Position =>
  isList(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);
const isRings = (value: unknown): value is Position[][] =>
  isList(value) && value.length > 0 && value.every((ring) => isList(ring) && ring.length > 0 && ring.every(isPosition));

export function outlinesIn(text: string, remark: Remark, notes: string[]): Outline[] {
  const features = featuresIn(text, notes).map((feature, index) => {
    const { id, properties, geometry } = isRecord(feature) ? feature : ({} as Record<string, unknown>);
    const tags = tagsOf(properties);
    const name =
      typeof id === 'string' || typeof id === 'number'
        ? String(id)
        : firstTag(tags, '@id', 'id', 'osm:id', 'osm:way:id', 'name');
    return {
      id: name?.replace(/\p{Cc}/gu, ' ').slice(0, 80) || `feature ${index + 1}`,
      tags,
      polygons: polygonsOf(geometry),
    };
  });
  const key = ['building', 'building:part'].find((tag) =>
    features.some(({ tags, polygons }) => polygons.length > 0 && isSet(tags, tag)),
  );
  const isBuilding = (tags: Tags): boolean =>
    key ? isSet(tags, key) : !tags.has('building') && !LAND_KEYS.some((tag) => tags.has(tag));

  const outlines: Outline[] = [];
  const uses = new Map<string, number>();
  const unique = (id: string): string => {
    const count = (uses.get(id) ?? 0) + 1;
    uses.set(id, count);
    return count === 1 ? id : unique(`${id} (${count})`);
  };
  for (const { id, tags, polygons } of features) {
    if (polygons.length === 0)
      remark(
        isSet(tags, 'building')
          ? 'Skipped, as buildings drawn as points or lines'
          : 'Skipped, as points, lines or no geometry',
        id,
      );
    else if (!isBuilding(tags))
      remark(
        isSet(tags, 'building:part') ? 'Skipped, as parts of buildings' : 'Skipped, as areas that are not buildings',
        id,
      );
    else if (tags.get('location') === 'underground') remark('Skipped, as underground', id);
    else {
      for (const rings of polygons) {
        if (isRings(rings)) outlines.push({ id: unique(id), tags, rings });
        else remark('Skipped, as their coordinates are empty or malformed', id);
      }
    }
  }
  if (!key && outlines.length > 0)
    notes.push('No polygon has a "building" tag, so all that are not tagged as land were taken as buildings.');
  return outlines;
}
