import { mapStudy, panel, patternStudy, range, scene, sweepOf, WAVELENGTH_M } from '../support/scenes.ts';
import { expect, parseCsv, test } from './workbench.ts';

const BOARD = scene({
  surfaces: [
    panel({ columns: 4, rows: 4, cell: { phaseBits: 1 }, modes: [{ profile: { type: 'uniform', phaseDeg: 0 } }] }),
  ],
});
const MIRROR = scene({ studies: [patternStudy(range(-30, 30, 61)), mapStudy()] });

test('cells are painted, and sweeps are made, measured against and stepped through', async ({ open }) => {
  const app = await open();
  const { page } = app;
  const curve = page.getByRole('figure', { name: /against/ });
  const json = app.field('Scenario JSON');
  async function typeJson(scenario) {
    await app.tab('JSON').click();
    await json.fill(JSON.stringify(scenario));
    await json.blur();
  }
  await app.button('New project').click();

  await test.step('a stroke is one step of undo, by pointer or keyboard, and the board gets the bits', async () => {
    await typeJson(BOARD);
    await app.tab('Cells').click();
    await app.button('Paint').click();
    await app.button('State 1').click();
    async function hex() {
      await expect(app.state).toHaveText('Up to date');
      return (await app.download(() => app.pick('Export', 'Hex for OpenSourceRIS'))).bytes.toString().trim();
    }

    await app.pointAt(app.heatmap, 0.1, 0.9);
    await page.mouse.down();
    await app.pointAt(app.heatmap, 0.9, 0.1);
    await page.mouse.up();
    await expect(page.getByRole('note')).toContainText('The profile is now a matrix');
    await expect(app.reading).toContainText('Row 3, column 3State 1: 180.0°');
    expect(await hex()).toBe('0x8421');

    await app.choice('What a stroke paints').selectOption('Rows');
    await app.heatmap.focus();
    for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'Space']) await page.keyboard.press(key);
    expect(await hex()).toBe('0xF421');

    await app.command('undo');
    expect(await hex()).toBe('0x8421');
    await app.command('undo');
    expect(await hex()).toBe('0x0000');
    await app.item('ris').click();
    await expect(app.choice('Profile').locator(':checked')).toHaveText('Mirror');
  });

  await test.step('a pattern against the width of its panel', async () => {
    await typeJson(MIRROR);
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

  await test.step('a measurement 1 dB above 4πA²/λ²', async () => {
    const rows = [10, 15, 40, 50].map((columns) => {
      const areaM2 = columns * 20 * 0.04 ** 2;
      return `${columns};${(10 * Math.log10((4 * Math.PI * areaM2 ** 2) / WAVELENGTH_M ** 2) + 1).toFixed(4).replace('.', ',')}`;
    });
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.button('Load a measurement…').click()]);
    await chooser.setFiles({
      name: 'rcs.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(['Columns;RCS (dBsm)', ...rows].join('\n')),
    });
    await expect(app.headlines).toContainText('Measured');
    await expect(app.headlines).toContainText(/mean 1\.00 dB, RMS 1\.00 dB, over 3 points; 1 outside/);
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

  await test.step('a pointer follows its item in the JSON view', async () => {
    const studies = [mapStudy(), sweepOf(mapStudy(), '/surfaces/0/rows', [2, 3])];
    await typeJson(scene({ studies }));
    await typeJson(scene({ studies, surfaces: [panel({ id: 'new', center: [0, 5, 0] }), panel()] }));
    await app.item('sweep').click();
    await expect(app.choice('Parameter')).toHaveAttribute('placeholder', 'ris › Rows');
  });
});
