// The parts of a site that can be selected.

import type { KeyPath } from '../../src-shared/scenario/problem.ts';

export const SITE_PARTS = {
  ground: 'Ground',
  ceiling: 'Ceiling',
  walls: 'Wall',
  buildings: 'Building',
  geojson: 'Imported buildings',
};

export type SitePart = keyof typeof SITE_PARTS;
export const SITE_LISTS = ['walls', 'buildings'] as const;
export type SiteList = (typeof SITE_LISTS)[number];

const isPart = (key: unknown): key is SitePart => typeof key === 'string' && Object.hasOwn(SITE_PARTS, key);
export const isSiteList = (key: unknown): key is SiteList => key === 'walls' || key === 'buildings';

/** The part that a key of the site belongs to, or else the site itself. */
export function sitePartOf(path: KeyPath): KeyPath {
  if (isSiteList(path[1])) return path.slice(0, typeof path[2] === 'number' ? 3 : 1);
  return path.slice(0, isPart(path[1]) ? 2 : 1);
}

export const sitePartTitle = ([, part]: KeyPath): string => (isPart(part) ? SITE_PARTS[part] : 'Site');
