import { expect, parseCsv, test } from './workbench.ts';

/** At the equator, where a degree is 111,319.5 m to the east and 110,574.3 m to the north. */
const building = (west, south, east, north, properties) => ({
  type: 'Feature',
  properties: { building: 'yes', ...properties },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
        [west, south],
      ].map(([x, y]) => [x / 111319.5, y / 110574.3]),
    ],
  },
});
const STREET = {
  type: 'FeatureCollection',
  features: [
    building(-40, 10, -10, 40, { height: '18 m' }),
    building(10, 10, 40, 40, { 'building:levels': '6' }),
    building(-40, -40, 40, -10),
    { type: 'Feature', id: 'bus stop', properties: {}, geometry: { type: 'Point', coordinates: [0, 0] } },
  ],
};

test('footprints are imported and drawn on, and two places of a panel are compared', async ({ open }) => {
  const { page, button, field, choice, item, tab, dialog, type, pick, run, download } = await open();
  const pointOf = (name, axes = 'xyz') =>
    Promise.all([...axes].map(async (axis) => Number(await field(`${name} ${axis}`).inputValue())));
  const about = (...values) => values.map((value) => expect.closeTo(value, 2));
  await button('New project').click();
  await page.getByRole('checkbox', { name: 'Live preview' }).uncheck();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    pick('Add to the site', 'Import footprints…'),
  ]);
  await chooser.setFiles({
    name: 'street.geojson',
    mimeType: 'text/plain',
    buffer: Buffer.from(JSON.stringify(STREET)),
  });
  await expect(dialog).toContainText('3, with 12 walls');
  await expect(dialog.getByLabel('Skipped or assumed')).toContainText('bus stop');
  await button('Import', dialog).click();

  // Two markers at known places give the scale of the top view.
  await button('Add receiver').click();
  await type({ 'Position x': '0', 'Position y': '30' });
  await pick('Add transmitter', 'Antenna');
  await type({ 'Position x': '-35', 'Position y': '0' });
  async function centreOf(name) {
    const { x, y, width, height } = await button(name).boundingBox();
    return [x + width / 2, y + height / 2];
  }
  let pixelOf;
  async function measure() {
    const [[left, middle], [right]] = [await centreOf('Transmitter tx'), await centreOf('Receiver rx')];
    pixelOf = (x, y) => [right + (x * (right - left)) / 35, middle - (y * (right - left)) / 35];
  }
  async function drag(from, to) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 3 });
    await page.mouse.up();
  }
  await measure();

  await button('Draw walls', page.getByLabel('Site tools')).click();
  for (const corner of [
    [10.5, 39.5],
    [0, 35],
    [-10.4, 40.3],
  ])
    await page.mouse.click(...pixelOf(...corner));
  await page.keyboard.press('Escape');
  expect(await pointOf('To', 'xy')).toEqual(about(-10, 40));
  await drag(pixelOf(0, 35), pixelOf(0, 40));
  await item('wall').click();
  expect((await pointOf('To', 'xy'))[1]).toBeCloseTo(40, 0);
  await page.keyboard.press('Control+z');
  await item('wall').click();
  expect((await pointOf('To', 'xy'))[1]).toBeCloseTo(35, 0);
  await page.keyboard.press('Delete');
  await page.keyboard.press('Delete');
  await expect(page.getByRole('treeitem', { name: 'wall' })).toHaveCount(0);

  await button('Add surface').click();
  await drag(await centreOf('Surface ris'), pixelOf(0.3, -9));
  expect([(await pointOf('Centre')).slice(1), await pointOf('Normal')]).toEqual([about(-9.998, 6), about(0, 1, 0)]);

  await pick('Add study', 'Coverage');
  await type({ 'Size width': '80', 'Size height': '80', 'Pixels width': '8', 'Pixels height': '8', Threshold: '-60' });
  await type({ 'Centre x': '0', 'Centre y': '0' });
  await run('Run 1');
  await tab('Scene').click();
  await button('Top view').click();
  await measure();
  await drag(await centreOf('Surface ris'), pixelOf(-9, 25));
  expect(await pointOf('Normal')).toEqual(about(1, 0, 0));
  await item('coverage').click();
  await run('Run 2');

  // Of the 64 points, 9 lie in each small building and 24 in the long one.
  const rows = parseCsv(
    (await download(() => pick('Export', 'CSV'))).bytes.toString().replaceAll(/,(?=,|$)/gm, ',NaN'),
  );
  const levelsDbm = rows.map((row) => row.with_dbm).filter((level) => !Number.isNaN(level));
  expect(levelsDbm).toHaveLength(22);
  await choice('Compare with').selectOption('Run 1');
  await expect(page.getByRole('figure', { name: 'Heatmap: Difference (dB)' })).toBeVisible();
  const covered = `${((100 * levelsDbm.filter((level) => level >= -60).length) / 22).toFixed(1)}%`;
  await expect(
    page
      .getByRole('row', { name: /^Area above −60 dBm/ })
      .getByRole('cell')
      .nth(1),
  ).toHaveText(covered);
});
