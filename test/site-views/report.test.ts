import { expect, test } from 'vitest';
import { warningsOf } from '../../src-main/export/report/chapter.ts';
import { comparedCoverage } from '../../src-main/export/report/compared-coverage.ts';
import { pageOf } from '../../src-main/export/report/page.ts';
import { RAY_COLOURS, raysOf } from '../../src-main/export/report/scene/rays.ts';
import { sceneSection } from '../../src-main/export/report/scene/section.ts';
import { SITE_COLOURS } from '../../src-main/export/report/scene/site.ts';
import { Typeface } from '../../src-main/export/report/typeface.ts';
import { coverageStatistics } from '../../src-shared/studies/coverage-statistics.ts';
import { channelOf, COVERAGE, coverageOf, town, wall, withImported, withSite } from './fixtures.ts';

const page = pageOf('A4', await Typeface.load());
const drawingsIn = (content) =>
  typeof content?.svg === 'string'
    ? [content.svg]
    : typeof content === 'object'
      ? Object.values(content ?? {}).flatMap(drawingsIn)
      : [];
const pathsIn = (svg, colour) =>
  [...svg.matchAll(/<path d="([^"]*)"([^>]*)>/g)].filter(([, , look]) => look.includes(colour)).map(([, path]) => path);
const numbersIn = (paths) =>
  paths
    .join(' ')
    .match(/-?[\d.]+/g)
    .map(Number);

test('of a town, the plan shows the part around the devices, cut off at its edges', () => {
  const receivers = [{ id: 'far', position: [105, 105, 1] }];
  const [plan] = drawingsIn(sceneSection(withImported(withSite({}, { receivers }), town(4900)), page));
  const buildings = pathsIn(plan, SITE_COLOURS.building);
  // Nine blocks stand between the devices, and the margins take in a few more.
  expect(buildings.length).toBeGreaterThanOrEqual(9);
  expect(buildings.length).toBeLessThan(60);
  expect(Math.min(...numbersIn(buildings))).toBeGreaterThan(0);
  expect(Math.max(...numbersIn(buildings))).toBeLessThan(page.width / 2);
});

test('with no surface, a channel still gets its views, where the ray turns on the wall', () => {
  const study = { id: 'paths', type: 'channel', receiver: 'desk' };
  const scenario = withSite({ walls: [wall('back', [8, -5], [8, 5])] }, { surfaces: [], studies: [study] });
  const rays = raysOf({ type: 'channel', study, data: channelOf([{ via: [[8, 0.6, 1.4]] }]) });
  const plan = drawingsIn(sceneSection(scenario, page, rays)).find((svg) => svg.includes('Plan: rays of paths'));
  const [wallX] = numbersIn(pathsIn(plan, SITE_COLOURS.wall));
  const legs = pathsIn(plan, RAY_COLOURS.ray).map((path) => numbersIn([path]));
  expect([legs.length, legs[0][2], legs[1][0]]).toEqual([2, wallX, wallX]);
});

test('the overview compares only the runs that share a map and a threshold', () => {
  const chapter = (name, changes) => ({
    run: { scenario: { name } },
    studies: [{ study: { ...COVERAGE, ...changes }, coverage: coverageStatistics(coverageOf(), -80) }],
  });
  const others = [chapter('Wider', { sizeM: [99, 99] }), chapter('Stricter', { thresholdDbm: -70 })];
  const tables = comparedCoverage([chapter('North'), ...others, chapter('South')], page);
  expect(tables.map(({ body }) => body[0].table.body.map(([{ text }]) => text))).toEqual([
    ['Scenario', 'North', 'South'],
  ]);
});

test("notes on the footprints' file do not push a panel's warning off the first page", () => {
  const [note, hidden] = [
    { message: 'note', path: ['site', 'geojson', 'file'] },
    { message: 'hidden', path: ['surfaces', 0] },
  ];
  expect(warningsOf({ run: { audit: { warnings: [note, hidden] } }, studies: [] })).toEqual([hidden, note]);
});
