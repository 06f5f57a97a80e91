import { expect, test } from './workbench.ts';

test('a stroke is one step of undo, by pointer or keyboard, and the board gets the painted bits', async ({ open }) => {
  const app = await open();
  const { page } = app;
  await app.button('New project').click();
  await app.tab('JSON').click();
  const scenario = {
    version: 1,
    frequencyHz: 5e9,
    transmitters: [{ id: 'tx', type: 'planeWave', from: [1, 0, 0], fieldVPerM: 1 }],
    surfaces: [
      {
        ...{ id: 'board', center: [0, 0, 0], normal: [1, 0, 0], columns: 4, rows: 4, pitchM: [0.02, 0.02] },
        cell: { phaseBits: 1 },
        modes: [{ profile: { type: 'uniform', phaseDeg: 0 } }],
      },
    ],
    studies: [],
  };
  await app.field('Scenario JSON').fill(JSON.stringify(scenario));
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
  await app.item('board').click();
  await expect(app.choice('Profile').locator(':checked')).toHaveText('Mirror');
});
