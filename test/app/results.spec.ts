import { join } from 'node:path';
import { extractText } from 'unpdf';
import { expect, parseCsv, referenceRows, test } from './workbench.ts';

test('a map zooms, cuts and compares; the other views read right; and exports, the report and a saved project have them', async ({
  open,
  folder,
}) => {
  const app = await open();
  const { page } = app;
  await app.openExample('A 7 m mirror at 3 GHz');
  await app.choice('Tolerance').selectOption({ label: '± 1e-4' });
  await expect(app.headlines).toContainText('tolerance 1e-4');
  await app.choice('Tolerance').selectOption({ label: '± 1e-3' });
  const drawn = await app.heatmap.elementHandle();
  await app.run('Run 1');
  await expect(page.getByText('Preview', { exact: true })).toBeHidden();
  expect(await drawn.evaluate((map) => map.isConnected), 'the map does not blink').toBe(true);

  await test.step('zoom keeps the point under the cursor', async () => {
    await app.pointAt(app.heatmap, 0.435, 0.755);
    await expect(app.reading).toContainText('x 43.5 m, y 25.5 m');
    const levelDb = await app.read('dBµV/m');
    await page.mouse.wheel(0, -600);
    await expect(app.button('Whole map')).toBeVisible();
    await app.pointAt(app.heatmap, 0.436, 0.754);
    await expect(app.reading).toContainText('x 43.5 m, y 25.5 m');
    await app.pointAt(app.heatmap, 0.01, 0.5);
    expect(await app.read('m', 'x')).toBeGreaterThan(30);
    await app.button('Whole map').click();

    await app.choice('Unit').selectOption({ label: 'W/m²' });
    await app.pointAt(app.heatmap, 0.435, 0.755);
    // An RMS field of E has a density of E²/η.
    expect((await app.read('W/m²')) / (10 ** ((levelDb - 120) / 10) / 376.73)).toBeCloseTo(1, 2);
  });

  await test.step('exports', async () => {
    const exported = async (format: string) => (await app.download(() => app.pick('Export', format))).bytes;
    expect((await exported('CSV for European Excel')).toString()).toContain('\n0,5;-49,5;0;');
    expect((await exported('PNG')).toString('latin1', 1, 4)).toBe('PNG');
    expect((await exported('SVG')).toString()).toMatch(/^<svg[^]*Total field \(W\/m²\)/);
    const scenario = JSON.parse((await app.download(() => app.command('exportScenario'))).bytes.toString());
    expect(scenario.surfaces[0]).toMatchObject({ columns: 140, pitchM: [0.05, 0.05] });
  });

  await test.step('half the field is 6.02 dB down everywhere, and on a cut', async () => {
    await app.item('tx').click();
    await app.type({ Field: '500 mV/m' });
    await expect(page.getByText('Preview', { exact: true })).toBeVisible();
    await expect(app.state).toHaveText('Up to date');
    await app.choice('Compare with').selectOption({ label: 'Run 1' });
    await app.pointAt(app.heatmap, 0.435, 0.755);
    expect(await app.read('dB')).toBe(-6.02);
    await app.button('Line cut').click();
    await app.pointAt(page.getByRole('figure', { name: /Distance from A/ }), 0.4, 0.6);
    expect((await app.read('dBµV/m', 'Preview:')) - (await app.read('dBµV/m', 'Run 1:'))).toBeCloseTo(-6.02, 1);
    const cut = await app.download(() => app.pick('Export', 'CSV of the curves'));
    expect(cut.bytes.toString()).toMatch(/^curve,distance_from_a_toward_b_m,total_field_dbuv_per_m_rms\nPreview,0,/);
    const difference = await app.download(() => app.pick('Export', 'CSV of the difference'));
    const [, ...pixels] = difference.bytes
      .toString()
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    expect(pixels[0].slice(0, 2)).toEqual(['0.5', '-49.5']);
    // A pixel under the fast method's error floor has no difference.
    const differences = pixels.filter(([, , cell]) => cell !== '').map(([, , cell]) => Number(cell).toFixed(2));
    expect([...new Set(differences)]).toEqual(['-6.02']);
    expect(differences.length).toBeGreaterThan(pixels.length / 2);
    await app.command('undo');
  });

  await test.step('pattern', async () => {
    const peakDbsm = Math.max(...referenceRows('specular/pattern').map((row) => row.rcs_dbsm));
    await app.tab('pattern').click();
    await expect(app.headlines).toContainText(`${peakDbsm.toFixed(2)} dBsm at azimuth 30°`);
    await app.button('Polar').click();
    await page.getByRole('figure').press('ArrowRight');
    for (let step = 0; step < 20; step++) await page.keyboard.press('Shift+ArrowRight');
    await expect(app.reading).toContainText('Azimuth 30°');
    expect(await app.read('dBsm')).toBeCloseTo(peakDbsm, 2);
  });

  await test.step('cells and audit', async () => {
    await app.tab('Cells').click();
    await app.pointAt(app.heatmap, 0.3, 0.3);
    await expect(app.reading).toContainText('180.0°');
    await app.tab('Power').click();
    await expect(page.getByRole('row', { name: /^Falls on the panel/ })).toContainText('56.32 mW');
    const [audit] = parseCsv((await app.download(() => app.pick('Export', 'CSV'))).bytes.toString());
    expect(audit.reradiated_w / referenceRows('specular/power')[0].reradiated_w).toBeCloseTo(1, 2);
  });

  await test.step('a report of a changed scenario runs it first', async () => {
    await app.item('ris').click();
    await app.choice('Profile').selectOption({ label: 'Steer' });
    await app.type({ Azimuth: '0' });
    await app.command('exportReport');
    await app.field('Author').fill('Ωμέγα Ёж');
    const { bytes } = await app.download(() => app.button('Export', app.dialog).click());
    const { text } = await extractText(new Uint8Array(bytes), { mergePages: true });
    expect(text).toContain('Ωμέγα Ёж');
    // The published model in TE gives cos 0°/cos 30° of the incident power.
    expect(text).toMatch(/reradiates 115\.\d%/);
    await expect(app.item('Run 2')).toBeVisible();
  });

  await test.step('an old run shows its own inputs, and says in a picture that it is out of date', async () => {
    await app.item('Run 1').click();
    await app.tab('Cells').click();
    await expect(app.state).toHaveText('Out of date');
    await app.pointAt(app.heatmap, 0.31, 0.3);
    await expect(app.reading).toContainText('180.0°');
    expect((await app.download(() => app.pick('Export', 'SVG'))).bytes.toString()).toContain('(Run 1, out of date)');
    await app.tab('JSON').click();
    await expect(app.field('Scenario JSON')).not.toContainText('anomalous');
    await app.command('remove');
    await app.button('Delete', app.dialog).click();
    await expect(page.getByRole('treeitem', { name: /^Run/ })).toHaveText([/^Run 2/]);
  });

  await test.step('a change outdates the result, a run is cancelled, and undo makes it current again', async () => {
    await page.getByRole('checkbox', { name: 'Live preview' }).uncheck();
    await app.item('map').click();
    await app.type({ 'Pixels width': '4000', 'Pixels height': '4000' });
    await expect(app.state).toHaveText('Out of date');
    await app.button('Run').click();

    await expect(page.getByText(/(s|min) left/)).toBeVisible();
    await app.button('Cancel').click();
    await expect(app.button('Run')).toBeVisible();
    await expect(app.item('Run 3')).toHaveCount(0);
    await page.keyboard.press('ControlOrMeta+z');
    await app.command('undo');
    await expect(app.state).toHaveText('Up to date');
  });

  await test.step('save and restart', async () => {
    const headlines = await app.headlines.innerText();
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
    await expect(again.item('Run 2')).toBeVisible();
    await expect(again.headlines).toHaveText(headlines, { useInnerText: true });
    await again.pointAt(again.heatmap, 0.205, 0.505);
    // In the beam, which now leaves along the normal, the field is the incident 1 V/m with the edges' ripple.
    expect(Math.abs((await again.read('dBµV/m')) - 117)).toBeLessThan(4);
  });
});
