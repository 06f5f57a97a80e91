import { group } from 'd3-array';
import type { Content } from 'pdfmake/interfaces.js';
import { transmitterOf } from '../../../../src-shared/scenario/lookup.ts';
import { childOf } from '../../../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../../../src-shared/scenario/schema.ts';
import type { Study } from '../../../../src-shared/scenario/studies.ts';
import { spanAlong } from '../../../../src-shared/site/outlines.ts';
import {
  MOST_DRAWN_RAYS,
  MOST_DRAWN_TILES,
  STRONG_WITHIN_DB,
} from '../../../../src-shared/studies/channel-statistics.ts';
import { type Block, caption, GUTTER, section } from '../blocks.ts';
import { FLEX_SHARES, flexible } from '../fit.ts';
import type { Page } from '../page.ts';
import { extentOf, type Item, itemsOf, type Kind, zoomLevels } from './items.ts';
import { itemEntries, key, RAY_ENTRIES, siteEntries } from './key.ts';
import type { StudyRay } from './rays.ts';
import { LABEL_SIZE } from './shapes.ts';
import { drawnSite } from './site.ts';
import { drawView, type View } from './view.ts';

const LEVEL_NAMES = ['', ', closer', ', closest'];
const LEAST_HEIGHT = 135;

/** The side view looks across the scene's longer side. */
function longerAxis(items: Item[]): 0 | 1 {
  const pointsM = items.flatMap(extentOf);
  return spanAlong(pointsM, 1) > 1.5 * spanAlong(pointsM, 0) ? 1 : 0;
}

type Subject = Omit<View, 'title' | 'axes' | 'site'>;

const note = (...sentences: (string | false)[]): Content => ({
  ...caption(sentences.filter(Boolean).join(' ')),
  marginBottom: 6,
});

/** The surfaces, and the two ends of the study's rays. */
function raySubject(study: Study, rays: StudyRay[], all: Item[], scenario: Scenario): Subject {
  const source = transmitterOf(scenario, study.transmitter).id;
  const ends: Partial<Record<Kind, unknown>> = {
    receiver: childOf(study, 'receiver'),
    transmitter: source,
    wave: source,
  };
  const items = all.filter(({ kind, label }) => kind === 'surface' || (kind in ends && ends[kind] === label));
  return { items, closer: [], beyond: [], framesSite: true, rays };
}

/** `scenario` has only the studies that the report holds. Each channel's rays get a pair of views of their own. */
export function sceneSection(scenario: Scenario, page: Page, rays: StudyRay[] = []): Content[] {
  const all = itemsOf(scenario);
  const site = scenario.site && drawnSite(scenario.site);
  const levels = zoomLevels(all);
  const [width, usual] = [(page.width - GUTTER) / 2, levels.length > 1 ? 170 : 215];
  const across = longerAxis(all);

  const pairOf = (suffix: string, subject: Subject, ...under: Content[]): Block => {
    const drawAt = (height: number): Content => {
      const views = [
        drawView({ ...subject, site, title: `Plan${suffix}`, axes: [0, 1] }, { width, height }, page.typeface),
        drawView(
          { ...subject, site, title: `Side view${suffix}`, axes: [across, 2] },
          { width, height },
          page.typeface,
        ),
      ];
      return { columns: views.map((svg) => ({ svg, width })), columnGap: GUTTER, marginBottom: 3 };
    };
    const standIn = drawAt(usual);
    const draw = (height: number): Content => (height === usual ? standIn : drawAt(height));
    const range = { least: LEAST_HEIGHT, usual, most: FLEX_SHARES.most * usual };
    return { headings: [], body: [flexible(standIn, { ...range, draw }), ...under] };
  };

  const legend = key([...itemEntries(all), ...(site ? siteEntries(site) : [])], page);
  const explanation = note(
    'Each view is to scale; symbols and arrows are not. A thin arrow shows where a surface faces or an antenna is aimed.',
    levels.length > 1 && 'A dotted frame holds what the next view shows.',
  );
  const ofLevels = levels.map((items, level) => {
    const shown = new Set(items);
    const beyond = all.filter((item) => item.fromM && !shown.has(item));
    const subject = { items, closer: levels[level + 1] ?? [], beyond, framesSite: level === 0 };
    const under = [...(level === 0 ? [legend] : []), ...(level === levels.length - 1 ? [explanation] : [])];
    return pairOf(LEVEL_NAMES[level] ?? '', subject, ...under);
  });

  const rayExplanation = [
    key(RAY_ENTRIES, page),
    note(
      `The ${MOST_DRAWN_RAYS} strongest rays and ${MOST_DRAWN_TILES} strongest tiles at most.`,
      `A ray is thick within ${STRONG_WITHIN_DB} dB of the strongest.`,
    ),
  ];
  const byStudy = group(rays, ({ studyId }) => studyId);
  const ofRays = scenario.studies
    .filter(({ id }) => byStudy.has(id))
    .map((study, index) =>
      pairOf(
        `: rays of ${page.typeface.fitted(study.id, LABEL_SIZE, width / 2)}`,
        raySubject(study, byStudy.get(study.id) ?? [], all, scenario),
        ...(index === 0 ? rayExplanation : []),
      ),
    );
  return section('Scene', [...ofLevels, ...ofRays]);
}
