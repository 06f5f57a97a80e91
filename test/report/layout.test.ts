import { range } from 'd3-array';
import { beforeAll, describe, expect, test } from 'vitest';
import { fitFigures } from '../../src-main/export/report/fit.ts';
import { axisOption } from '../../src-shared/charts/axes.ts';
import { LIGHT_THEME } from '../../src-shared/charts/theme.ts';
import { chapterOf, mapStudy, PANEL, read, reportOf, run, smallScenario, write } from './reports.ts';

const MARGIN = 52;
const HEADING_SIZES = [10.5, 13.5];

const overlap = (a, b) => a.left < b.right - 0.5 && b.left < a.right - 0.5 && a.top < b.bottom && b.top < a.bottom;
const bodyOf = ({ words, height }) => words.filter(({ top }) => top < height - MARGIN);

/** `part` is a run of pages that only its end may leave short. */
function expectTidy(pages, part = pages, mostBlank = 1 / 2) {
  for (const page of part) {
    const index = pages.indexOf(page);
    const { words, width, height } = page;
    expect(page.text).toContain(`Page ${index + 1} of ${pages.length}`);
    expect(words.filter(({ left, right }) => left < MARGIN - 1 || right > width - MARGIN + 3)).toEqual([]);
    expect(words.filter((a, place) => words.slice(place + 1).some((b) => overlap(a, b)))).toEqual([]);
    const last = bodyOf(page).reduce((a, b) => (b.bottom > a.bottom ? b : a));
    expect(HEADING_SIZES, `a heading ends page ${index + 1}`).not.toContain(last.size);
    expect(last.text, `a table's head ends page ${index + 1}`).not.toMatch(/^(Part|Name|Receiver)$/);
    if (page !== part.at(-1))
      expect(last.bottom, `page ${index + 1} is too empty`).toBeGreaterThan((1 - mostBlank) * height - MARGIN);
  }
}

test('Letter, the shorter paper, holds long names, 200 receivers and many warnings', async () => {
  const receivers = Array.from({ length: 200 }, (_, index) => ({
    id: index % 50 === 1 ? `${index}`.padEnd(100, 'W') : `rx${index}`,
    position: [(index % 20) - 1.5, Math.floor(index / 20) - 4, 1.5],
  }));
  const points = Array.from({ length: 300 }, (_, index) => [1 + index / 10, 1, 1]);
  const studies = [
    { id: 'link', type: 'link' },
    mapStudy('M'.repeat(90), [3, 0, 2], [6, 6]),
    { id: 'walk', type: 'points', points },
  ];
  const { pages, text } = await reportOf(
    smallScenario({ name: 'W'.repeat(200), surfaces: [{ ...PANEL, id: 'S'.repeat(100) }], receivers, studies }),
    { paper: 'Letter', title: 'Long title '.repeat(20), author: 'A'.repeat(100), notes: 'x'.repeat(500) },
  );
  expect(pages[0]).toMatchObject({ width: 612, height: 792 });
  expectTidy(pages);
  expect(text.match(/\brx199 /g)).toHaveLength(2);
  expect(text).toContain('and 196 more');
  expect(text).toContain('The first 250 of 300 rows are shown.');
});

test('wherever the pages break, no heading is left behind and the summary points to the right pages', async () => {
  const receivers = Array.from({ length: 12 }, (_, index) => ({
    id: `${index} `.padEnd(100, 'long '),
    position: [3, index, 2],
  }));
  const made = run(smallScenario({ name: 'Hall', receivers, studies: [{ id: 'budget', type: 'link' }] }));
  const runs = range(1, 60, 5).map((lines) => ({ ...made, runName: `${lines}`, notes: 'line\n'.repeat(lines) }));
  const { pages } = await read((await write(runs)).bytes);
  expect(pages[0]).toMatchObject({ width: 595.28, height: 841.89 });
  for (const { runName } of runs) {
    const chapter = chapterOf(pages, `Hall (${runName})`);
    expectTidy(pages, chapter);
    const [{ words }] = chapter;
    for (const [row, heading] of [
      ['Link budget: budget', 'Link budget: budget'],
      ['Power audit: ris', 'Power audit'],
    ]) {
      const { bottom } = words.find(({ text }) => text === row);
      const page = pages[words.findLast((word) => Math.abs(word.bottom - bottom) < 1).text - 1];
      expect(chapter).toContain(page);
      expect(page.words.some(({ text, size }) => text === heading && size > 10)).toBe(true);
    }
  }
});

test('figures give way, so that no page is left a third blank', async () => {
  const studies = ['a', 'b', 'c'].map((id) => mapStudy(id, [3, 1, 2], [4, 4]));
  const made = run(smallScenario({ name: 'Hall', studies }));
  const runs = [0, 15, 30].map((lines) => ({ ...made, runName: `${lines}`, notes: 'line\n'.repeat(lines) }));
  const { pages } = await read((await write(runs)).bytes);
  for (const { runName } of runs) expectTidy(pages, chapterOf(pages, `Hall (${runName})`), 1 / 3);
});

describe('figures on a page of 700 points', () => {
  const figure = { least: 200, usual: 300, most: 350 };
  const text = (height) => ({ height, isLong: false, figures: [] });
  const heightAmong = (before, after) =>
    fitFigures([text(before), { ...text(300), figures: [figure] }, text(after)], 700).get(figure) ?? 300;

  test.each([
    ['keeps its size where all fits', 100, 100, 300],
    ['shrinks into the room that is left', 450, 100, 247],
    ['shrinks to let the next block in', 300, 150, 247],
    ['shrinks to save a last page', 370, 50, 277],
    ['grows into room that the next block cannot use', 370, 400, 327],
    ['goes to the next page where it would be too small', 550, 100, 300],
  ])('one %s', (_name, before, after, height) => expect(heightAmong(before, after)).toBeCloseTo(height));
});

describe('the scene', () => {
  /** A view's words, which run from its title to the next one's. */
  function viewOf(pages, title) {
    const words = pages.flatMap((page) => page.words).filter(({ size }) => size === 7);
    const rest = words.slice(words.findIndex(({ text }) => text === title) + 1);
    const end = rest.findIndex(({ text }) => /^(Plan|Side view)/.test(text));
    return end < 0 ? rest : rest.slice(0, end);
  }

  /** Where the tick labels put a point, and their points a metre along both axes. */
  function axesOf(words) {
    const ticks = words
      .map((word) => ({ ...word, value: Number(word.text.replace('−', '-')) }))
      .filter(({ value }) => Number.isFinite(value));
    const across = ticks.filter(({ bottom }) => bottom === ticks[0].bottom);
    const up = ticks.filter((tick) => !across.includes(tick));
    const line =
      ([a, b], place) =>
      (value) =>
        place(a) + ((place(b) - place(a)) * (value - a.value)) / (b.value - a.value);
    return {
      x: line(across, ({ left, right }) => (left + right) / 2),
      y: line(up, ({ top, bottom }) => (top + bottom) / 2),
    };
  }

  const scenario = smallScenario({
    receivers: [
      { id: 'desk', position: [3, 2, 1] },
      { id: 'chair', position: [3.05, 2, 1] },
      { id: 'lamp', position: [3, 2.05, 1] },
    ],
    studies: [mapStudy('town', [3064, 2571, 2], [50, 80])],
  });

  let pages;
  beforeAll(async () => void ({ pages } = await reportOf(scenario)));

  test('a 0.2 m panel and a map 4 km away each get a view, with every name and no collision', () => {
    expectTidy(pages);
    const namesIn = (title) => viewOf(pages, title).map(({ text }) => text);
    for (const view of ['Plan', 'Side view']) {
      expect(namesIn(view)).toEqual(expect.arrayContaining(['ris', 'town']));
      expect(namesIn(`${view}, closer`)).toEqual(expect.arrayContaining(['ris', 'tx', 'desk', 'chair', 'lamp']));
    }
  });

  test.each([
    ['Plan', 'town', 3064, 2571],
    ['Plan, closer', 'tx', 2, -1],
    ['Side view, closer', 'tx', 2, 2],
  ])('"%s" is to scale, and %s is where its axes say', (title, name, acrossM, upM) => {
    const words = viewOf(pages, title);
    const { x, y } = axesOf(words);
    expect((x(1) - x(0)) / (y(0) - y(1))).toBeCloseTo(1, 1);
    const { left, right, top, bottom } = words.find(({ text }) => text === name);
    const gap = Math.hypot(
      Math.max(0, left - x(acrossM), x(acrossM) - right),
      Math.max(0, top - y(upM), y(upM) - bottom),
    );
    expect(gap).toBeLessThan(12);
  });
});

test('a short axis has enough ticks to give its scale', () => {
  const { axisTick } = axisOption({ label: 'x (m)', from: -80, to: 80 }, 190, 'x', LIGHT_THEME, false);
  expect(axisTick.customValues).toEqual([-50, 0, 50]);
});
