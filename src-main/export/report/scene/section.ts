import type { Content } from 'pdfmake/interfaces.js';
import { transmitterOf } from '../../../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../../../src-shared/scenario/schema.ts';
import { spanAlong } from '../../../../src-shared/site/outlines.ts';
import {
  MOST_DRAWN_RAYS,
  MOST_DRAWN_TILES,
  STRONG_WITHIN_DB,
} from '../../../../src-shared/studies/channel-statistics.ts';
import { type Block, caption, GUTTER, section } from '../blocks.ts';
import type { Page } from '../page.ts';
import { extentOf, type Item, itemsOf, zoomLevels } from './items.ts';
import { itemEntries, key, RAY_ENTRIES, siteEntries } from './key.ts';
import type { StudyRay } from './rays.ts';
import { LABEL_SIZE } from './shapes.ts';
import { drawnSite } from './site.ts';
import { drawView, type View } from './view.ts';

const LEVEL_NAMES = ['', ', closer', ', closest'];

/** The side view looks across the scene's longer side. */
function longerAxis(items: Item[]): 0 | 1 {
  const pointsM = items.flatMap(extentOf);
  return spanAlong(pointsM, 1) > 1.5 * spanAlong(pointsM, 0) ? 1 : 0;
}

/** `scenario` has only the studies that the report holds. Each channel's rays get a pair of views of their own. */
export function sceneSection(scenario: Scenario, page: Page, rays: StudyRay[] = []): Content[] {
  const all = itemsOf(scenario);
  const site = scenario.site && drawnSite(scenario.site);
  const levels = zoomLevels(all);
  const size = { width: (page.width - GUTTER) / 2, height: levels.length > 1 ? 170 : 215 };
  const across = longerAxis(all);
  const pairOf = (suffix: string, view: Omit<View, 'title' | 'axes'>) => [
    drawView({ ...view, site, title: `Plan${suffix}`, axes: [0, 1] }, size, page.typeface),
    drawView({ ...view, site, title: `Side view${suffix}`, axes: [across, 2] }, size, page.typeface),
  ];
  const blockOf = (views: { svg: string }[], ...more: Content[]): Block => ({
    headings: [],
    body: [
      { columns: views.map((view) => ({ svg: view.svg, width: size.width })), columnGap: GUTTER, marginBottom: 3 },
      ...more,
    ],
  });
  const note = (...sentences: (string | false)[]): Content => ({
    ...caption(sentences.filter(Boolean).join(' ')),
    marginBottom: 6,
  });

  const rows = levels.map((items, level) => {
    const shown = new Set(items);
    const beyond = all.filter((item) => item.fromM && !shown.has(item));
    return pairOf(LEVEL_NAMES[level] ?? '', {
      items,
      closer: levels[level + 1] ?? [],
      beyond,
      framesSite: level === 0,
    });
  });
  const explanation = [
    key([...itemEntries(all), ...(site ? siteEntries(site) : [])], page),
    note(
      'Each view is to scale; symbols and arrows are not. A thin arrow shows where a surface faces or an antenna is aimed.',
      levels.length > 1 && 'A dotted frame holds what the next view shows.',
      rows.flat().some(({ lacksLabels }) => lacksLabels) && 'Names are left out where there is no room for them.',
    ),
  ];

  const channels = scenario.studies
    .filter((study) => study.type === 'channel')
    .filter(({ id }) => rays.some(({ studyId }) => studyId === id));
  const rayBlocks = channels.map(({ id, receiver, transmitter }, index) => {
    const ends = { receiver, transmitter: transmitterOf(scenario, transmitter).id };
    const items = all.filter(
      ({ kind, label }) =>
        kind === 'surface' ||
        (label === ends[kind === 'receiver' ? kind : 'transmitter'] &&
          ['receiver', 'transmitter', 'wave'].includes(kind)),
    );
    const suffix = `: rays of ${page.typeface.fitted(id, LABEL_SIZE, size.width / 2)}`;
    const views = pairOf(suffix, {
      items,
      closer: [],
      beyond: [],
      framesSite: true,
      rays: rays.filter(({ studyId }) => studyId === id),
    });
    return index > 0
      ? blockOf(views)
      : blockOf(
          views,
          key(RAY_ENTRIES, page),
          note(
            `The ${MOST_DRAWN_RAYS} strongest rays and ${MOST_DRAWN_TILES} strongest tiles at most. A ray is thick within ${STRONG_WITHIN_DB} dB of the strongest.`,
          ),
        );
  });
  return section('Scene', [
    ...rows.map((views, level) => blockOf(views, ...(level === 0 ? explanation : []))),
    ...rayBlocks,
  ]);
}
