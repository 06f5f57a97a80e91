import type { Size } from '../../../../src-shared/charts/chart.ts';
import { clipped } from '../../../../src-shared/charts/rectangles.ts';
import { at, finiteExtent } from '../../../../src-shared/math/arrays.ts';
import { sidesOf } from '../../../../src-shared/site/polygon.ts';
import { COLOURS } from '../page.ts';
import type { Typeface } from '../typeface.ts';
import { type Frame, frameOf, type Sight, type ViewAxes } from './frame.ts';
import { extentOf, isCrowdedWithReceivers, type Item, type Kind } from './items.ts';
import { LabelPlacer } from './labels.ts';
import { drawRays, type StudyRay } from './rays.ts';
import {
  arrow,
  cornersOf,
  DASHED,
  KIND_COLOURS,
  LABEL_SIZE,
  line,
  moved,
  outline,
  polygon,
  type Spot,
  svg,
  symbol,
  text,
  waveArrow,
} from './shapes.ts';
import { type DrawnSite, drawSite, siteAround } from './site.ts';

/** In points, for a direction that lies in the view's plane. */
const ARROW_LENGTHS: Partial<Record<Kind, number>> = { surface: 14, transmitter: 22, receiver: 15, wave: 52, beam: 44 };
/** A shorter arrow points at the reader, and says nothing. */
const LEAST_ARROW = 8;
/** A smaller outline is drawn as a dot. */
const LEAST_OUTLINE = 3.5;
const MAX_LABEL_WIDTH = 84;

function arrowOffset({ kind, direction }: Item, axes: ViewAxes): Spot | undefined {
  if (!direction) return undefined;
  const offset = moved([0, 0], [direction[axes[0]], -direction[axes[1]]], ARROW_LENGTHS[kind] ?? 0);
  return Math.hypot(...offset) < (kind === 'wave' ? 2 : 1) * LEAST_ARROW ? undefined : offset;
}

interface Drawn {
  /** Lines and areas, which lie under every symbol. */
  under: string;
  over: string;
  /** Where its label may go, the best first. */
  spots: Spot[];
}

function drawItem(item: Item, { project }: Frame, axes: ViewAxes, placer: LabelPlacer): Drawn {
  const { kind } = item;
  const centre = project(item.atM);
  const offset = arrowOffset(item, axes);
  const end = offset && moved(centre, offset);
  const drawn: Drawn = { under: '', over: '', spots: [centre] };
  if (end) {
    placer.addLine(centre, end);
    placer.addSymbol(end, kind === 'wave' ? 4.2 : 2);
  }
  if (kind === 'wave') {
    if (!end) return { ...drawn, spots: [] };
    return { ...drawn, under: waveArrow(end, moved(centre, offset, 5 / Math.hypot(...offset))), spots: [end] };
  }
  if (end) drawn.under += arrow(centre, end, KIND_COLOURS[kind], kind === 'beam' ? 1.1 : 0.6);
  if (kind === 'beam') return drawn;
  if (item.fromM) {
    drawn.under += line([project(item.fromM), centre], KIND_COLOURS[kind], 0.7, DASHED);
    placer.addLine(project(item.fromM), centre);
  }
  // The receiver has its own symbol.
  if (kind === 'served') return drawn;
  const corners = item.pointsM?.map(project) ?? [];
  if (corners.some(([x, y]) => 2 * Math.hypot(x - centre[0], y - centre[1]) > LEAST_OUTLINE)) {
    const sides = sidesOf(corners);
    for (const side of sides) placer.addLine(...side);
    const middles = sides.map(([from, to]): Spot => [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
    const spots = kind === 'map' ? [...middles, ...corners] : [centre, ...middles];
    return { ...drawn, under: drawn.under + outline(kind, corners), spots };
  }
  placer.addSymbol(centre, kind === 'transmitter' || kind === 'focus' ? 4.2 : 3);
  return { ...drawn, over: symbol(kind, centre) };
}

/** Dotted, around what the next view shows. */
function closerOutline(closer: Item[], { project }: Frame, placer: LabelPlacer): string {
  const spots = closer.flatMap(extentOf).map(project);
  const [left, right] = finiteExtent(spots.map(([x]) => x));
  const [top, bottom] = finiteExtent(spots.map(([, y]) => y));
  const corners = cornersOf({ left: left - 4, top: top - 4, width: right - left + 8, height: bottom - top + 8 });
  placer.addLine(at(corners, 0), at(corners, 2));
  return polygon(corners, 'none', `stroke="${COLOURS.text}" stroke-width="0.6" stroke-dasharray="1 1.2"`);
}

export interface View {
  title: string;
  axes: ViewAxes;
  items: Item[];
  /** Those of them that a closer view shows too. */
  closer: Item[];
  /** Focus points outside the view, whose beams start in it. */
  beyond: Item[];
  site?: DrawnSite;
  /** Whether the view widens to show the site around its items. */
  framesSite?: boolean;
  rays?: StudyRay[];
}

export function drawView(view: View, size: Size, typeface: Typeface): string {
  const { axes, closer } = view;
  const inCloser = new Set(closer);
  const isCrowded = isCrowdedWithReceivers(view.items);
  const isBare = (item: Item): boolean =>
    (item.kind === 'receiver' && isCrowded) || (inCloser.has(item) && !['surface', 'wave', 'beam'].includes(item.kind));
  const items = view.items.map((item) => (isBare(item) ? { ...item, label: undefined, direction: undefined } : item));
  const sights = items.flatMap((item): Sight[] => [
    ...extentOf(item).map((pointM) => ({ pointM })),
    { pointM: item.atM, offset: arrowOffset(item, axes) },
  ]);
  const turnsM = view.rays?.flatMap(({ cornersM, isStrong }) => (isStrong ? cornersM.slice(1) : [])) ?? [];
  const around = view.site && siteAround(view.site, [...items.flatMap(extentOf), ...turnsM]);
  sights.push(...[...turnsM, ...((view.framesSite && around?.pointsM) || [])].map((pointM) => ({ pointM })));
  const frame = frameOf(view.title, sights, axes, size, typeface);
  const placer = new LabelPlacer(frame.plot);
  const site = view.site && around ? drawSite(view.site, around.near, frame, axes) : [];
  const rays = view.beyond.flatMap(({ fromM, atM }) => {
    const ends = fromM && clipped(frame.project(fromM), frame.project(atM), frame.plot);
    if (ends) placer.addLine(...ends);
    return ends ? [line(ends, KIND_COLOURS.focus, 0.7, DASHED)] : [];
  });
  const drawn = items.map((item) => ({ ...item, ...drawItem(item, frame, axes, placer) }));
  const zoom = closer.length > 0 ? closerOutline(closer, frame, placer) : '';

  let lacksLabels = isCrowded;
  const labels = drawn.map(({ kind, label, spots }) => {
    if (label === undefined || spots.length === 0) return '';
    const name = typeface.fitted(label, LABEL_SIZE, MAX_LABEL_WIDTH);
    const placed = placer.place(spots, { width: typeface.widthOf(name, LABEL_SIZE) + 3, height: LABEL_SIZE + 2.5 });
    lacksLabels ||= !placed;
    if (!placed) return '';
    const { box, leader } = placed;
    return [
      leader ? line(leader, KIND_COLOURS[kind], 0.35) : '',
      polygon(cornersOf(box), '#ffffff', 'fill-opacity="0.75"'),
      text(name, [box.left + 1.5, box.top + LABEL_SIZE + 0.2], KIND_COLOURS[kind]),
    ].join('');
  });
  const layers = (['under', 'over'] as const).flatMap((layer) => drawn.map((item) => item[layer]).reverse());
  const remark = lacksLabels
    ? text('Some names are left out', [size.width - 1, size.height - 4], COLOURS.muted, 'text-anchor="end"')
    : '';
  return svg(size.width, size.height, [
    ...frame.drawing,
    ...site,
    ...drawRays(view.rays ?? [], frame),
    ...rays,
    ...layers,
    zoom,
    ...labels,
    remark,
  ]);
}
