// The site in a view of the scene. It may reach far past the view, and is cut off at its edges.

import { clipped } from '../../../../src-shared/charts/rectangles.ts';
import { finiteExtent } from '../../../../src-shared/math/arrays.ts';
import { clamp, type Vec3 } from '../../../../src-shared/math/vector.ts';
import type { PlanPoint } from '../../../../src-shared/scenario/contents.ts';
import type { Site } from '../../../../src-shared/scenario/site.ts';
import { type Building, buildingsOf } from '../../../../src-shared/site/buildings.ts';
import { extentAlong, spanAlong } from '../../../../src-shared/site/outlines.ts';
import { sidesOf } from '../../../../src-shared/site/polygon.ts';
import type { Frame, ViewAxes } from './frame.ts';
import { area, cornersOf, DASHED, line, polygon, type Spot } from './shapes.ts';

export const SITE_COLOURS = { building: '#dfe3ea', edge: '#8a94a6', wall: '#4a5464', level: '#8a7a5c' };

/** A site joins the view whole if that makes the view no more than so many times as wide. */
const MOST_GROWTH = 2;

type Solid = Pick<Building, 'rings' | 'baseM' | 'topM'> & { isWall: boolean };

export interface DrawnSite {
  blocks: Solid[];
  levelsM: { ground?: number; ceiling?: number };
}

export const drawnSite = (site: Site): DrawnSite => ({
  blocks: [
    ...buildingsOf(site).map((building) => ({ ...building, isWall: false })),
    ...site.walls.map(({ from, to, baseM, heightM }) => ({
      rings: [[from, to]],
      baseM,
      topM: baseM + heightM,
      isWall: true,
    })),
  ],
  levelsM: { ground: site.ground?.heightM, ceiling: site.ceiling?.heightM },
});

const widthOf = (points: readonly (PlanPoint | Vec3)[]): number => Math.max(spanAlong(points, 0), spanAlong(points, 1));

/**
 * What a view of these points must show of the site too, and which blocks stand among them. A side view shows only
 * those, or a town would be one grey band.
 */
export function siteAround({ blocks, levelsM }: DrawnSite, pointsM: Vec3[]): { pointsM: Vec3[]; near: Solid[] } {
  const corners = blocks.flatMap(({ rings }) => rings[0] ?? []);
  const isWhole = widthOf(pointsM) === 0 || widthOf([...corners, ...pointsM]) <= MOST_GROWTH * widthOf(pointsM);
  const shown = isWhole ? [...corners, ...pointsM] : pointsM;
  const marginM = isWhole ? 0 : 0.15 * widthOf(pointsM);
  const [xs, ys] = ([0, 1] as const).map((axis) => {
    const [lowM, highM] = extentAlong(shown, axis);
    return [lowM - marginM, highM + marginM] as const;
  }) as [PlanPoint, PlanPoint];
  const near = blocks.filter(({ rings: [outline = []] }) =>
    ([0, 1] as const).every((axis) => {
      const [[lowM, highM], ends] = [extentAlong(outline, axis), axis === 0 ? xs : ys];
      return lowM <= ends[1] && highM >= ends[0];
    }),
  );
  const heightsM = finiteExtent(
    near.flatMap(({ baseM, topM }) => [baseM, topM]),
    [levelsM.ground ?? NaN, levelsM.ceiling ?? NaN],
    pointsM.map(([, , z]) => z),
  );
  return { near, pointsM: ([0, 1] as const).map((end) => [xs[end], ys[end], heightsM[end]]) };
}

/** Moving each corner into the plot would tilt the sides that cross its edge, so each gets its crossings first. */
function ringInPlot(ring: Spot[], { plot }: Frame): Spot[] {
  const bounds = [
    [plot.left, plot.left + plot.width],
    [plot.top, plot.top + plot.height],
  ] as const;
  return sidesOf(ring).flatMap(([from, to]) => {
    const crossings = ([0, 1] as const).flatMap((axis) =>
      bounds[axis].map((bound) => (bound - from[axis]) / (to[axis] - from[axis])),
    );
    return [0, ...crossings.filter((share) => share > 0 && share < 1).sort((a, b) => a - b)].map((share): Spot => [
      clamp(from[0] + share * (to[0] - from[0]), ...bounds[0]),
      clamp(from[1] + share * (to[1] - from[1]), ...bounds[1]),
    ]);
  });
}

const wallLine = (from: Spot, to: Spot, { plot }: Frame, width: number): string => {
  const ends = clipped(from, to, plot);
  return ends ? line(ends, SITE_COLOURS.wall, width, 'stroke-linecap="square"') : '';
};

function inPlan({ rings, isWall }: Solid, frame: Frame): string {
  const spots = rings.map((ring) => ring.map((corner) => frame.project([...corner, 0])));
  if (isWall) return wallLine(spots[0]![0]!, spots[0]![1]!, frame, 1.3);
  const inPlot = spots.map((ring) => ringInPlot(ring, frame));
  const isOutside = ([0, 1] as const).some((axis) => spanAlong(inPlot[0] ?? [], axis) === 0);
  return isOutside ? '' : area(inPlot, SITE_COLOURS.building, `stroke="${SITE_COLOURS.edge}" stroke-width="0.4"`);
}

function fromTheSide(
  { rings: [outline = []], baseM, topM, isWall }: Solid,
  frame: Frame,
  axis: 0 | 1,
  opacity: number,
): string {
  const [lowM, highM] = extentAlong(outline, axis);
  const [[left, top], [right, bottom]] = [frame.project([lowM, lowM, topM]), frame.project([highM, highM, baseM])];
  if (isWall && right - left < 0.5) return wallLine([left, top], [left, bottom], frame, 0.9);
  const corners = ringInPlot(cornersOf({ left, top, width: right - left, height: bottom - top }), frame);
  return polygon(
    corners,
    SITE_COLOURS.edge,
    `fill-opacity="${opacity}" stroke="${SITE_COLOURS.edge}" stroke-width="0.3"`,
  );
}

export const levelLine = (name: 'ground' | 'ceiling', ends: [Spot, Spot]): string =>
  line(ends, SITE_COLOURS.level, 0.9, name === 'ceiling' ? DASHED : '');

export function drawSite(
  { blocks, levelsM }: DrawnSite,
  near: Solid[],
  frame: Frame,
  [across, up]: ViewAxes,
): string[] {
  if (up === 1) return blocks.map((block) => inPlan(block, frame));
  const { left, top, width, height } = frame.plot;
  const levels = (['ground', 'ceiling'] as const).flatMap((name) => {
    const [, y] = frame.project([0, 0, levelsM[name] ?? NaN]);
    return y >= top && y <= top + height
      ? [
          levelLine(name, [
            [left, y],
            [left + width, y],
          ]),
        ]
      : [];
  });
  const opacity = near.length > 30 ? 0.05 : 0.12;
  return [...near.map((block) => fromTheSide(block, frame, across, opacity)), ...levels];
}
