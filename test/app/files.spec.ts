import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { plate, PLATE_FIELD_V_PER_M, touchstone } from '../hosts/scenarios.ts';
import { expect, parseCsv, test } from './workbench.ts';

test('files come in by the forms, outdate their results when replaced, and go out with the scenario', async ({
  open,
  folder,
}) => {
  const app = await open();
  const { page, button, choice, item, state } = app;
  const choose = async (trigger: () => Promise<unknown>, files: Record<string, string>) => {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), trigger()]);
    await chooser.setFiles(Object.keys(files).map((name) => join(folder, name)));
  };
  const expectField = async (share: number) => {
    await expect(state).toHaveText('Up to date');
    const { bytes } = await app.download(() => app.pick('Export', 'CSV'));
    expect(parseCsv(bytes.toString())[0].total_v_per_m / PLATE_FIELD_V_PER_M).toBeCloseTo(share, 3);
  };

  const draft = plate();
  draft.studies.pop();
  Object.assign(draft.surfaces[0], { cell: { states: [{ file: 'cells/c_0.25V.s1p' }] } });
  await choose(() => button('Import scenario JSON…').click(), { 'plate.json': JSON.stringify(draft) });
  await expect(app.dialog).toContainText('cells/c_0.25V.s1p');
  await choose(() => button('Choose files…').click(), { 'c_0.25V.s1p': touchstone(0.25) });
  await button('Import').click();
  await expectField(0.25);

  await item('plate').click();
  await choose(() => button('Touchstone files…').click(), {
    'c_10V.s1p': touchstone(0.1),
    'c_5V.s1p': touchstone(0.5),
  });
  await expect(button('State 1: c_5V.s1p')).toBeVisible();
  await choice('Profile').selectOption('Matrix');
  await choice('Given as').selectOption('A file or hex string');
  await app.type({ 'Hex string': `0x${'F'.repeat(100)}` });
  await expect(page.getByText('20 rows of 20 cells')).toBeVisible();
  await expectField(0.5);

  await app.run('Run 1');
  await page.getByRole('checkbox', { name: 'Live preview' }).uncheck();
  await choose(() => button('State 1: c_5V.s1p').click(), { 'c_5V.s1p': `${touchstone(1)}6 oops 0\n` });
  await expect(app.group('State 1').getByRole('alert')).toContainText(/line 4/i);
  await expect(state).not.toHaveText('Up to date');
  await app.command('undo');
  await expectField(0.5);

  const { fileName, bytes } = await app.download(() => app.command('exportScenario'));
  expect([fileName, Buffer.from(unzipSync(bytes)['c_5V.s1p']).toString()]).toEqual(['Plate.zip', touchstone(0.5)]);
});
