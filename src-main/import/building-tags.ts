// What a feature's properties say of a building, by OpenStreetMap's conventions.

import { isRecord } from '../../src-shared/scenario/problem.ts';

export const LEVEL_HEIGHT_M = 3;
const MAX_HEIGHT_M = 1000;
const FOOT_M = 0.3048;

export type Tags = Map<string, string>;

/** Keys are in lower case, with ":" for the "_" that some tools put in its place. */
export function tagsOf(properties: unknown): Tags {
  const tags: Tags = new Map();
  const add = (key: string, value: unknown): void => {
    const text =
      typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? String(value).trim() : '';
    if (text !== '' && text !== 'nan') tags.set(key.trim().toLowerCase().replaceAll('_', ':'), text);
  };
  if (!isRecord(properties)) return tags;
  // osmtogeojson can nest the tags, and GDAL packs the rarer ones into one string.
  for (const source of [properties, properties.tags])
    if (isRecord(source)) for (const key in source) add(key, source[key]);
  for (const [, key = '', value] of tags.get('other:tags')?.matchAll(/"([^"]{1,99})"=>"((?:[^"\\]|\\.){0,99})"/g) ?? [])
    add(key, value?.replaceAll('\\', ''));
  return tags;
}

export const firstTag = (tags: Tags, ...keys: string[]): string | undefined =>
  keys.map((key) => tags.get(key)).find((value) => value !== undefined);

export const isSet = (tags: Tags, key: string): boolean => !/^(?:no|false|0)$/i.test(tags.get(key) ?? 'no');

/** "1,200" may be either of two numbers. */
const decimal = (digits: string): number =>
  /^(?:\d+(?:\.\d*|,\d\d?)?|\.\d+)(?:e[+-]?\d+)?$/i.test(digits) ? Number(digits.replace(',', '.')) : NaN;

function lengthM(text: string): number {
  const [, feet = '', inches = '0'] =
    /^([\d.,]+) ?(?:['’′]|ft\.?|feet|foot) ?(?:([\d.,]+) ?(?:["”″]|''|in)?)?$/i.exec(text) ?? [];
  return feet
    ? (decimal(feet) + decimal(inches) / 12) * FOOT_M
    : decimal(text.replace(/ ?(?:m\.?|м|met(?:er|re)s?)$/i, ''));
}

export interface Height {
  heightM: number | null;
  isFromLevels: boolean;
  /** Of "3;4" or "10-12", the greatest counts. */
  isOneOfSeveral: boolean;
  /** A tag that was there, and could not be used. */
  unread?: string;
}

export function heightOf(tags: Tags): Height {
  const sources = [
    { text: firstTag(tags, 'height', 'building:height', 'height:m', 'est:height'), read: lengthM, isFromLevels: false },
    {
      text: firstTag(tags, 'building:levels', 'levels', 'num:floors'),
      read: (text: string) => decimal(text) * LEVEL_HEIGHT_M,
      isFromLevels: true,
    },
  ];
  let unread: string | undefined;
  for (const { text, read, isFromLevels } of sources) {
    if (text === undefined) continue;
    const parts = text
      .slice(0, 100)
      .replace(/\s+/g, ' ')
      .replace(/^[~≈] ?/, '')
      .split(/ ?; ?|, |(?<=\d) ?[-–] ?(?=\d)/);
    // A unit at the end holds for all, as in "30-40 ft".
    const unit = /(?<=\d)\D*$/.exec(parts.at(-1)!)?.[0] ?? '';
    const heightM = Math.max(...parts.map((part) => read(/^[\d.,]+$/.test(part) ? part + unit : part)));
    if (heightM >= 0.01 && heightM <= MAX_HEIGHT_M)
      return { heightM, isFromLevels, isOneOfSeveral: parts.length > 1, unread };
    unread ??= text;
  }
  return { heightM: null, isFromLevels: false, isOneOfSeveral: false, unread };
}
