// Importing, snapping and comparing are in tutorials/cover-a-street.spec.ts.

import { planView, pointIn } from './plan-view.ts';
import { expect, test } from './workbench.ts';

/** At the equator, where a degree is 111,319.5 m to the east and 110,574.3 m to the north. */
function building(west, south, east, north) {
  const corners = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  const coordinates = [corners.map(([x, y]) => [x / 111319.5, y / 110574.3])];
  return { type: 'Feature', properties: { building: 'yes' }, geometry: { type: 'Polygon', coordinates } };
}
const STREET = [building(-40, 10, -10, 40), building(10, 10, 40, 40), building(-40, -40, 40, -10)];
const BUS_STOP = { type: 'Feature', id: 'bus stop', properties: {}, geometry: { type: 'Point', coordinates: [0, 0] } };

test('a longer file leaves the buildings in place; walls are drawn onto them, and carry a panel', async ({ open }) => {
  const app = await open();
  const { page, button, item, dialog, type, pick } = app;
  const about = (...values) => values.map((value) => expect.closeTo(value, 2));
  async function choose(...features) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.command('importFootprints')]);
    const buffer = Buffer.from(JSON.stringify({ type: 'FeatureCollection', features }));
    await chooser.setFiles({ name: 'street.geojson', mimeType: 'text/plain', buffer });
  }
  await button('New project').click();
  await page.getByRole('checkbox', { name: 'Live preview' }).uncheck();
  await choose(...STREET, BUS_STOP);
  await expect(dialog.getByLabel('Skipped or assumed')).toContainText('bus stop');
  await button('Import', dialog).click();
  await expect(page.getByText('3 buildings')).toBeVisible();
  await choose(...STREET, building(50, 10, 70, 40));
  await expect(dialog).toContainText('4, with 16 walls');
  await button('Import', dialog).click();
  await expect(page.getByText('4 buildings')).toBeVisible();

  await pick('Add transmitter', 'Antenna');
  await type({ 'Position x': '-35', 'Position y': '0' });
  await button('Add surface').click();
  await type({ 'Centre x': '5', 'Centre y': '20', 'Centre z': '2' });
  const plan = await planView(app, { 'Transmitter tx': [-35, 0], 'Surface ris': [5, 20] });

  await button('Draw walls', page.getByLabel('Site tools')).click();
  for (const corner of [
    [10.5, 39.5],
    [0, 35],
    [-10.4, 40.3],
  ])
    await page.mouse.click(...plan.pixelOf(corner));
  await page.keyboard.press('Escape');
  expect(await pointIn(app, 'To', 'xy')).toEqual(about(-10, 40));
  await plan.drag([0, 35], [0, 40]);
  await item('wall').click();
  expect(await pointIn(app, 'To', 'xy')).toEqual([0, 40]);
  await page.keyboard.press('Control+z');
  await item('wall').click();
  expect(await pointIn(app, 'To', 'xy')).toEqual([0, 35]);

  // Onto the wall from (10, 40) to (0, 35), which is then made level.
  await plan.drag([5, 20], [6, 36]);
  await item('wall').click();
  await type({ 'From y': '35' });
  await item('ris').click();
  expect([await pointIn(app, 'Centre', 'yz'), await pointIn(app, 'Normal')]).toEqual([
    [34.998, 2],
    [0, -1, 0],
  ]);

  await item('wall').click();
  await page.keyboard.press('Delete');
  await page.keyboard.press('Delete');
  await expect(page.getByRole('treeitem', { name: 'wall' })).toHaveCount(0);
});
