import { describe, expect, test } from 'vitest';
import {
  FROM_ABOVE,
  panned,
  pointOnPlane,
  project,
  projectSegment,
  viewOf,
  zoomed,
} from '../../src-renderer/scene/camera.ts';
import { draggedPointM, nudgeDirection, nudgedPointM, roundStepM, snapped } from '../../src-renderer/scene/drag.ts';
import { boxOf, fitted, obliqueHeading, selectionPointsM, sitePointsM } from '../../src-renderer/scene/framing.ts';
import { antenna, example, MAP, near, OBLIQUE, PLAN, room, SIZE } from './fixtures.ts';

describe('the camera', () => {
  test('shows x to the right and y upward from above, at any height', () => {
    expect(project(PLAN, [1, 2, 3.6e7])).toEqual(near([500, 100], 3));
  });

  test('finds the point of the ground that it showed at a pixel, and none above the horizon', () => {
    expect(pointOnPlane(OBLIQUE, project(OBLIQUE, [1, 2, 0]), [0, 0, 0], [0, 0, 1])).toEqual(near([1, 2, 0]));
    expect(pointOnPlane(OBLIQUE, [400, -2000], [0, 0, 0], [0, 0, 1])).toBeNull();
  });

  test('cuts a ray from 36,000 km at the edge of the view', () => {
    expect(projectSegment(PLAN, [3.6e7, 0, 0], [0, 0, 0], 0)).toEqual([near([800, 300], 3), near([400, 300])]);
    expect(projectSegment(PLAN, [5, 0, 0], [9, 0, 0])).toBeNull();
  });

  test('zooms about its anchor, and pans with the pointer', () => {
    expect(project(zoomed(OBLIQUE, 0.3, [1, 2, 1]), [1, 2, 1])).toEqual(near(project(OBLIQUE, [1, 2, 1])));
    expect(project(panned(OBLIQUE, [30, -20]), [0, 0, 0])).toEqual(near([430, 280]));
  });
});

describe('framing', () => {
  test('leaves out maps kilometres down the beam', () => {
    expect(boxOf(sitePointsM(example('steered-beam'))).highM).toEqual(near([100, 50, 3.5]));
  });

  test('leaves out a satellite, but takes a mast and the map beside it', () => {
    const transmitters = [antenna('satellite', [3.6e7, 0, 0]), antenna('mast', [100, 0, 25])];
    const scenario = room({ transmitters, studies: [{ ...MAP, center: [0, 60, 0] }] });
    expect(boxOf(sitePointsM(scenario)).highM).toEqual([100, 64, 25]);
  });

  test('reaches a far map by way of the selection', () => {
    expect(boxOf(selectionPointsM(example('steered-beam'), ['studies', 6])).lowM[0]).toBe(1975);
    expect(selectionPointsM(room(), ['studies', 9])).toEqual([]);
  });

  test.each(['ceiling-panel', 'focusing', 'steered-beam', 'two-beams'])('fills any view with %s', (name) => {
    const pointsM = sitePointsM(example(name));
    for (const size of [
      { width: 420, height: 260 },
      { width: 420, height: 1200 },
      { width: 2000, height: 260 },
    ]) {
      for (const heading of [FROM_ABOVE, { ...obliqueHeading([1, 0, 0]), hasPerspective: true }]) {
        const view = fitted(pointsM, heading, size);
        const { lowM: low, highM: high } = boxOf(pointsM.map((pointM) => [...project(view, pointM), 0]));
        expect(Math.min(low[0], low[1], size.width - high[0], size.height - high[1])).toBeGreaterThan(20);
        expect(Math.max((high[0] - low[0]) / size.width, (high[1] - low[1]) / size.height)).toBeGreaterThan(0.6);
      }
    }
  });
});

describe('moving a point', () => {
  test('steps are round, and so are their multiples', () => {
    expect([0.0011, 0.04, 0.1, 0.6, 170].map(roundStepM)).toEqual([0.002, 0.05, 0.1, 1, 200]);
    expect([snapped(0.31, 0.1), snapped(-0.01, 0.1)]).toEqual([0.3, 0]);
  });

  test('a drag snaps the coordinates that it moves, and no others', () => {
    expect(draggedPointM(PLAN, [1, 1, 1.234], [500, 200], [531, 149], false)).toEqual([1.3, 1.5, 1.234]);
    expect(draggedPointM(PLAN, [1.234, 1, 1], [500, 200], [531, 149], true)).toEqual([1.234, 1, 1.5]);
  });

  test('in perspective the point stays under the pointer', () => {
    const [from, to] = [project(OBLIQUE, [0, 0, 1]), project(OBLIQUE, [-1.5, 2, 1])];
    expect(draggedPointM(OBLIQUE, [0, 0, 1], from, to, false)).toEqual([-1.5, 2, 1]);
    expect(draggedPointM(OBLIQUE, [0, 0, 1], from, [400, -2000], false)).toBeNull();
  });

  test('seen edge on, it only slides sideways', () => {
    const level = viewOf({ ...PLAN, elevationRad: 0.01, hasPerspective: true }, SIZE);
    expect(draggedPointM(level, [0, 0, 0], [400, 300], [500, 290], false)).toEqual([1, 0, 0]);
  });

  test('arrow keys follow the screen, and the opposite key undoes a nudge', () => {
    const fromEast = viewOf({ ...OBLIQUE, azimuthRad: 0.2 }, SIZE);
    expect(nudgeDirection(fromEast, 'ArrowRight')).toEqual(near([0, 1, 0]));
    expect(nudgeDirection(fromEast, 'ArrowUp')).toEqual(near([-1, 0, 0]));
    const there = nudgedPointM(PLAN, [0.001, 0, 0], [1, 0, 0], 10);
    expect([there, nudgedPointM(PLAN, there, [-1, 0, 0], 10)]).toEqual([
      [0.501, 0, 0],
      [0.001, 0, 0],
    ]);
  });
});
