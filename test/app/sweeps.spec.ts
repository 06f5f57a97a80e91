import { expect, parseCsv, test } from './workbench.ts';

test('a sweep is made from a field, set against a measurement, and stepped through on one scale', async ({ open }) => {
  const app = await open();
  const { page } = app;
  await app.openExample('A 7 m mirror at 3 GHz');
  const curve = page.getByRole('figure', { name: /against/ });

  await test.step('a pattern against the width of its panel', async () => {
    await app.item('ris').click();
    await app.field('Columns').hover();
    await page
      .locator('.field', { has: app.field('Columns') })
      .getByRole('button', { name: 'Sweep this…' })
      .click();
    await page.getByRole('menuitem', { name: 'Sweep Columns in “pattern”' }).click();
    await expect(curve).toHaveAccessibleName(/Peak RCS \(dBsm\) against ris › Columns/);
    await app.type({ From: '10', To: '40', Steps: '3' });
    await app.choice('Spacing').selectOption('Logarithmic');
    await expect(app.state).toHaveText('Up to date');
    await app.run('Run 1');
    const { bytes } = await app.download(() => app.pick('Export', 'CSV'));
    expect([...new Set(parseCsv(bytes.toString()).map(({ value }) => value))]).toEqual([10, 20, 40]);
  });

  await test.step('a measurement 1 dB above 4π(A·cos θ)²/λ²', async () => {
    const wavelengthM = 0.299792458 / 3;
    const rows = [10, 15, 40, 50].map((columns) => {
      const areaM2 = columns * 140 * 0.05 ** 2 * Math.cos(Math.PI / 6);
      return `${columns};${(10 * Math.log10((4 * Math.PI * areaM2 ** 2) / wavelengthM ** 2) + 1).toFixed(4).replace('.', ',')}`;
    });
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.button('Load a measurement…').click()]);
    await chooser.setFiles({
      name: 'rcs.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(['Columns;RCS (dBsm)', ...rows].join('\n')),
    });
    await expect(app.headlines).toContainText('Measured');
    await expect(app.headlines).toContainText(/mean (0\.99|1\.00) dB, RMS (0\.99|1\.00) dB, over 3 points; 1 outside/);
    await app.button('Each step').click();
    await app.button('Curve').click();
    await app.pick('Measurement', 'Remove');
  });

  await test.step('a map against a number that is found by name, in its own units', async () => {
    await app.choice('Study').selectOption('map');
    await app.choice('Parameter').click();
    await app.choice('Parameter').fill('tx field');
    await page.getByRole('option', { name: /tx › Field/ }).click();
    await app.choice('Spacing').selectOption('A list');
    await app.field('Values').fill('100 mV/m, 1 V/m');
    await app.field('Values').blur();
    await app.button('Each step').click();
    await expect(page.getByRole('slider', { name: 'Step' })).toHaveAttribute('aria-valuetext', '1 V/m');
    await expect(app.state).toHaveText('Up to date');
    const topColour = await app.field('Highest colour').inputValue();
    await app.pointAt(app.heatmap, 0.435, 0.755);
    const levelDb = await app.read('dBµV/m');
    await page.getByRole('slider', { name: 'Step' }).press('ArrowLeft');
    await expect.poll(() => app.read('dBµV/m')).toBeCloseTo(levelDb - 20, 1);
    await expect(app.field('Highest colour')).toHaveValue(topColour);
  });
});
