import { join } from 'node:path';
import { expect, parseCsv, referenceRows, test, type Workbench } from './workbench.ts';

const coarse = referenceRows('anomalous/coarse');
const spreading = referenceRows('anomalous/spreading');

/** The reference's 8 × 6 map has 1.23 V/m in column 4 of row 4. */
async function expectReferenceOnHeatmap(app: Workbench) {
  await app.item('coarse').click();
  await app.choice('Unit').selectOption({ label: 'V/m, peak' });
  await app.pointAt(app.heatmap, 4.5 / 8, 4.5 / 6);
  await expect(app.reading).toContainText('x 26 m, y 45.25 m');
  expect(await app.read('V/m')).toBeCloseTo(coarse[4 * 8 + 4].total_v_per_m, 2);
}

async function expectReferenceOnSpreading(app: Workbench) {
  await app.item('spreading').click();
  await app.page.getByRole('figure', { name: /^Logarithmic/ }).press('ArrowRight');
  await expect(app.reading).toContainText('Distance 200 m');
  expect(await app.read('V/m', 'Surface:')).toBeCloseTo(spreading[0].field_v_per_m, 3);
  expect(await app.read('V/m', 'Spherical wave:')).toBeCloseTo(spreading[0].spherical_v_per_m, 3);
  await expect(app.headlines).toContainText('980.7 m');
}

test('builds the 30° → 60° scenario in the forms, runs it, and finds it again after a restart', async ({
  open,
  folder,
}) => {
  const app = await open();
  const { page } = app;

  await test.step('build', async () => {
    await app.button('New project').click();
    await app.type({ Name: 'Steered', Frequency: '3 GHz' });
    await app.button('Add a surface').click();
    await app.type({
      Columns: '140',
      Rows: '140',
      'Cell pitch width': '5 cm',
      'Cell pitch height': '50 mm',
      Azimuth: '60°',
    });
    await app.pick('Add a transmitter', 'Plane wave');
    await app.type({ 'Comes from x': '1.7320508075689', 'Comes from y': '-1', Field: '1 V/m' });
    await expect(page.getByLabel('Derived figures')).toContainText('30.0°');
    await app.pick('Add a study', 'Field map');
    await expect(app.heatmap).toBeVisible();
    await app.type({
      Id: 'coarse',
      'Centre x': '25',
      'Centre y': '43',
      'Centre z': '0,5',
      'Size width': '16',
      'Size height': '9',
      'Pixels width': '8',
      'Pixels height': '6',
    });
    await app.pick('Add study', 'Spreading factor');
    await app.field('Distances').fill('200 m, 600 m, 800 m, 1 km:1 km:10 km');
  });

  await test.step('run and read', async () => {
    await app.run('Run 1');
    await expectReferenceOnSpreading(app);
    await expectReferenceOnHeatmap(app);
    await expect(app.state).toHaveText('Up to date');
  });

  await test.step('export', async () => {
    const exported = (format: string) => app.download(() => app.pick('Export', format));
    const rows = parseCsv((await exported('CSV')).bytes.toString());
    expect(rows).toHaveLength(coarse.length);
    for (const [index, row] of rows.entries()) expect(Math.abs(row.ez_re - coarse[index].ez_re)).toBeLessThan(1.23e-4);
    expect((await exported('CSV for European Excel')).bytes.toString()).toContain('\n18;39,25;0,5;');
    expect((await exported('PNG')).bytes.toString('latin1', 1, 4)).toBe('PNG');
    expect((await exported('SVG')).bytes.toString()).toMatch(/^<svg[^]*Total field \(V\/m, peak\)/);
    const scenario = JSON.parse((await app.download(() => app.command('exportScenario'))).bytes.toString());
    expect(scenario.surfaces[0]).toMatchObject({
      columns: 140,
      pitchM: [0.05, 0.05],
      modes: [{ profile: { toward: { azimuthDeg: 60 } } }],
    });
  });

  await test.step('a change outdates the result, and undo makes it current again', async () => {
    await page.getByRole('checkbox', { name: 'Live preview' }).uncheck();
    await app.type({ 'Pixels width': '4000', 'Pixels height': '4000' });
    await expect(app.state).toHaveText('Out of date');
    await app.button('Run').click();
    await expect(page.getByText(/(s|min) left/)).toBeVisible();
    await app.button('Cancel').click();
    await expect(app.button('Run')).toBeVisible();
    await expect(app.item('Run 2')).toHaveCount(0);
    await page.keyboard.press('ControlOrMeta+z');
    await app.command('undo');
    await expect(app.field('Pixels width')).toHaveValue('8');
    await expect(app.state).toHaveText('Up to date');
  });

  await test.step('save and restart', async () => {
    await app.choosePath(join(folder, 'Étude 1.reradia'), () => app.command('save'));
    await expect(page).toHaveTitle('Étude 1 – Reradia');
    await app.stop();
    const again = await open();
    await again.page
      .getByRole('list', { name: 'Recent projects' })
      .getByRole('button', { name: /^Étude 1/ })
      .click();
    // With the preview still off, these can only be the saved results.
    await expect(again.page.getByRole('checkbox', { name: 'Live preview' })).not.toBeChecked();
    await expect(again.item('Run 1')).toBeVisible();
    await expectReferenceOnHeatmap(again);
    await expectReferenceOnSpreading(again);
  });
});
