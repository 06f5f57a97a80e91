// The coverage that several runs give the same map, side by side.

import { groups } from 'd3-array';
import { at } from '../../../src-shared/math/arrays.ts';
import { comparedPlaces } from '../../../src-shared/studies/coverage-comparison.ts';
import { type Block, subheading, textTable } from './blocks.ts';
import { type Chapter, chapterNames } from './chapter.ts';
import type { Page } from './page.ts';

const NOTE = 'Shares are of the open area of the same map. The change is from the first row, in percentage points.';

/** A table for each map and threshold that several runs share, since shares of different areas do not compare. */
export function comparedCoverage(chapters: readonly Chapter[], page: Page): Block[] {
  const names = chapterNames(chapters);
  const maps = chapters.flatMap(({ studies }, chapter) =>
    studies.flatMap(({ study, coverage }) =>
      study.type === 'coverage' && coverage ? [{ chapter, study, statistics: coverage }] : [],
    ),
  );
  return groups(maps, ({ study: { center, uAxis, vAxis, sizeM, pixels, thresholdDbm } }) =>
    String([center, uAxis, vAxis, sizeM, pixels, thresholdDbm]),
  ).flatMap(([, alike]) => {
    const chapterCount = new Set(alike.map(({ chapter }) => chapter)).size;
    if (chapterCount < 2) return [];
    const places = alike.map((map) => ({
      ...map,
      name: at(names, map.chapter) + (alike.length > chapterCount ? `: ${map.study.id}` : ''),
    }));
    const { id } = at(alike, 0).study;
    const headings = [subheading(`Coverage compared${id === 'coverage' ? '' : `: ${id}`}`)];
    return [{ headings, ...textTable(comparedPlaces(places), page, NOTE) }];
  });
}
