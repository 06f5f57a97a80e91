import { describe, expect, test } from 'vitest';
import { pixelDistance, viewOf } from '../../src-renderer/scene/camera.ts';
import { floorGrid, planGrid } from '../../src-renderer/scene/grid.ts';
import { placedHandles, showHandles } from '../../src-renderer/scene/handles.ts';
import { placeLabels } from '../../src-renderer/scene/labels.ts';
import { overlap } from '../../src-shared/charts/rectangles.ts';
import { mapSheets, panelSheets, sheetAt } from '../../src-renderer/scene/sheets.ts';
import { strokesOf } from '../../src-renderer/scene/strokes.ts';
import { subtract, unit } from '../../src-shared/math/vector.ts';
import { antenna, example, MAP, near, OBLIQUE, PLAN, room, SIZE, SURFACE } from './fixtures.ts';

const cellsOf = (columns, rows) => ({
  columns,
  rows,
  phaseDeg: new Float32Array(columns * rows),
  magnitude: new Float32Array(columns * rows).fill(1),
});

describe('sheets', () => {
  test("a panel's picture starts at its top left, seen from the front", () => {
    // Someone who looks along −x has +y to the right.
    expect(panelSheets(room(), {})[0]).toMatchObject({
      cornerM: near([0, -0.1, 2.1]),
      acrossM: near([0, 0.2, 0]),
      downM: near([0, 0, -0.2]),
    });
  });

  test('cells of another size are not shown, and the same cells are drawn once', () => {
    const cells = { ris: cellsOf(2, 2) };
    expect(panelSheets(room(), { ris: cellsOf(4, 1) })[0].picture).toBeNull();
    expect(panelSheets(room(), cells)[0].picture.rgba).toBe(panelSheets(room(), cells)[0].picture.rgba);
  });

  test('a cell that is off is blank', () => {
    const cells = { ...cellsOf(2, 2), magnitude: Float32Array.of(1, 0, 1, 1) };
    const { rgba } = panelSheets(room(), { ris: cells })[0].picture;
    expect([3, 7, 11, 15].map((alpha) => rgba[alpha])).toEqual([255, 0, 255, 255]);
  });

  test('a long panel keeps within the texture limit', () => {
    const scenario = room({ surfaces: [{ ...SURFACE, columns: 100_000, pitchM: [1e-5, 0.1] }] });
    expect(panelSheets(scenario, { ris: cellsOf(100_000, 2) })[0].picture).toMatchObject({ width: 2048, height: 2 });
  });

  test('a click takes the smaller of two maps in one plane, and nothing beside them', () => {
    const sheets = mapSheets(
      room({ studies: [{ ...MAP, id: 'close', center: [2, 0, 0], sizeM: [1, 1] }, MAP] }),
      [],
      null,
    );
    expect(
      [
        [600, 300],
        [700, 300],
        [400, 300],
      ].map((pixel) => sheetAt(sheets, PLAN, pixel)?.sheet.id),
    ).toEqual(['close', 'floor', undefined]);
  });
});

describe('lines', () => {
  const styled = (scenario, style, selected = null) =>
    strokesOf(scenario, PLAN, selected, true).filter((stroke) => stroke.style === style);
  const direction = ({ pointsM }) => unit(subtract(pointsM[1], pointsM[0]));
  const [cos30, sin30] = [Math.sqrt(3) / 2, 0.5];

  test('a wave from −30° leaves a mirror at 30°, and a steered panel at 60°', () => {
    for (const arrow of styled(example('mirror'), 'incident'))
      expect(direction(arrow)).toEqual(near([-cos30, sin30, 0]));
    expect(styled(example('mirror'), 'beam').map(direction)).toEqual([near([cos30, sin30, 0])]);
    expect(styled(example('steered-beam'), 'beam').map(direction)).toEqual([near([sin30, cos30, 0])]);
  });

  test('a spreading study shows its ray only while selected', () => {
    const scenario = example('steered-beam');
    expect(styled(scenario, 'study')).toEqual([]);
    expect(styled(scenario, 'study', ['studies', 2])[0].pointsM[1]).toEqual(near([1e4 * sin30, 1e4 * cos30, 0]));
  });

  test("the top view's ticks stand at their values", () => {
    const { stepM, labels } = planGrid(PLAN);
    expect(stepM).toBe(0.5);
    expect(labels.find(({ key }) => key === 'x-1.5')).toMatchObject({ text: '−1.5', at: [250, expect.anything()] });
    expect(labels.find(({ key }) => key === 'y2').at[1]).toBe(100);
  });

  test.each([1e-7, 1, 1e7])('the floor has tens of lines at %d m a pixel', (metresPerPixel) => {
    const { lines } = floorGrid(viewOf({ ...OBLIQUE, metresPerPixel }, SIZE), [
      { lowM: [-50, -50, 0], highM: [50, 50, 9] },
    ]);
    expect(lines).toMatch(/^(M[-\d. ]+L[-\d. ]+){4,150}$/);
  });
});

describe('markers and labels', () => {
  const wide = viewOf({ ...PLAN, metresPerPixel: 0.02 }, SIZE);

  test('each focus has a name and a key of its own', () => {
    const foci = placedHandles(example('two-beams')).filter(({ kind }) => kind === 'focus');
    expect(foci.map(({ name }) => name)).toEqual(['Focus 1 of ris', 'Focus 2 of ris']);
    expect(foci[1].pointPath).toEqual(['surfaces', 0, 'modes', 1, 'profile', 'point']);
  });

  test('a focus steps aside for the receiver on it, and a satellite waits at the edge', () => {
    const scenario = room({ transmitters: [antenna('satellite', [3.6e7, 0, 2])] });
    const [, satellite, desk, focus] = showHandles(placedHandles(scenario), wide);
    expect(satellite).toMatchObject({ isOutside: true, at: near([786, 300], 2) });
    expect([desk.at, focus.trueAt]).toEqual([near([600, 150]), near([600, 150])]);
    expect(pixelDistance(desk.at, focus.at)).toBeGreaterThan(22);
  });

  test('a crowd of receivers are dots, each at its true place', () => {
    const receivers = Array.from({ length: 40 }, (_, index) => ({ id: `ue${index}`, position: [4, 3, 1 + index] }));
    const shown = showHandles(placedHandles(room({ receivers })), wide).filter(({ isDot }) => isDot);
    expect(shown.map(({ at }) => at)).toEqual(Array(40).fill(near([600, 150])));
  });

  test('crowded labels never overlap, and the first keeps its place', () => {
    const wishes = Array.from({ length: 40 }, (_, index) => ({
      key: `${index}`,
      kind: 'name',
      text: 'desk',
      at: [400 + index, 300],
      clearance: 15,
    }));
    const labels = placeLabels(wishes, [], SIZE, () => 30);
    expect(labels[0].key).toBe('0');
    expect(labels.length).toBeGreaterThan(3);
    for (const label of labels) expect(labels.filter((other) => overlap(label, other))).toEqual([label]);
  });
});
