import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, referenceRows, test, type Workbench } from './workbench.ts';

const CEILING = 'A 2-bit panel on the ceiling';
const [desk] = referenceRows('reciprocal-link/link');
const deskLevel = desk.surface_dbm.toFixed(2).replace('-', '−');

async function expectDragIsOneStep(app: Workbench) {
  const { page } = app;
  await app.tab('Scene').click();
  await app.button('Top view').click();
  await app.button('Receiver door').click();
  await app.button('Receiver door').hover();
  const box = (await app.button('Receiver door').boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 2 + 80, box.y + box.height / 2, { steps: 4 });
  await page.mouse.up();
  expect(Number(await app.field('Position x').inputValue())).toBeGreaterThan(-2.5);
  await expect(app.field('Position z')).toHaveValue('1.5');
  await app.tab('link').click();
  const door = page.getByRole('row', { name: /^door/ });
  await expect(door).not.toContainText('−62.40');
  await app.command('undo');
  await expect(app.field('Position x')).toHaveValue('-3');
  await expect(door).toContainText('−62.40');
}

test('forms ask, keep what was typed, and lead from an error or a warning to its field', async ({ open }) => {
  const app = await open();
  const { page } = app;
  await app.openExample(CEILING);

  await app.type({ Frequency: '5,8' });
  await expect(page.getByRole('alert')).toContainText('What does "5,8" mean?');
  await expect(app.state).toHaveText('Out of date');
  await app.item('ris').click();
  await app.button('Run').click();
  await page.getByRole('button', { name: /^Frequency What does/ }).click();
  await expect(app.field('Frequency')).toBeFocused();
  await expect(app.field('Frequency')).toHaveValue('5,8');
  await app.button('5.8 GHz').click();
  await expect(app.state).toHaveText('Up to date');
  await expect(app.item('Run 1')).toHaveCount(0);

  await app.item('ris').click();
  await app.type({ 'Reflectivity ρ': '70%', 'Dissipation τ': '0.5' });
  await expect(app.group('Power budget').getByRole('alert')).toContainText('is 1.2, and may be at most 1');
  await app.type({ 'Dissipation τ': '0.1', 'Cell pitch width': '2 λ' });
  await expect(page.getByRole('img', { name: 'Power budget: To the cells 20%, Specular 70%, Heat 10%' })).toBeVisible();
  await app.item('tx').click();
  await app.type({ Power: '200 mW' });
  await expect(app.field('Power')).toHaveValue('23.01029996');
  await page.getByRole('button', { name: /Cell pitch Surface "ris" has a grating lobe/ }).click();
  await expect(app.field('Cell pitch width')).toBeFocused();
});

test('a tutorial stays open beside the work, with its pictures and data; sizes and angles set their keys', async ({
  open,
}) => {
  const app = await open();
  const pane = app.page.getByRole('complementary', { name: 'Tutorial' });
  const savedData = async () => (await app.download(() => app.button('Save the data files').click())).bytes;
  const shipped = (name: string) => readFileSync(`resources/examples/${name}`);
  async function expectPage(name: string) {
    await expect(pane.getByRole('heading', { level: 1 })).toHaveText(name);
    const widths = () =>
      pane.locator('img').evaluateAll((all: HTMLImageElement[]) => all.map((img) => img.naturalWidth));
    await expect.poll(widths).not.toContain(0);
    expect((await widths()).length).toBeGreaterThan(2);
  }

  await app.button('Design a board').click();
  await expectPage('Design a board');
  const zipped = Object.entries(unzipSync(await savedData()));
  expect(zipped).toHaveLength(readdirSync('resources/examples/varactor').length);
  for (const [name, bytes] of zipped) expect(shipped(name).equals(bytes)).toBe(true);
  await app.command('coverAStreet');
  await expectPage('Cover a street');
  expect(shipped('site/district.geojson').equals(await savedData())).toBe(true);
  await app.command('checkTheModel');
  await app.button('New project').click();
  await expectPage('Check the model');

  await app.button('Add a surface').click();
  await app.type({ 'Panel size width': '1.29 m', 'Cell pitch width': '4 xm' });
  await app.type({ 'Cell pitch width': '4 cm' });
  await expect(app.field('Panel size height')).toHaveValue('1.28');
  await app.type({ 'Panel size height': '2 m' });
  await app.field('Panel size width').press('ArrowDown');
  await expect(app.field('Columns')).toHaveValue('29');
  await expect(app.field('Rows')).toHaveValue('50');
  await app.type({ 'Panel size width': 'wide' });
  await expect(app.page.getByRole('alert')).toContainText('nothing changed');
  await app.pick('Add a transmitter', 'Plane wave');
  await app.type({ 'Angles elevation': '30', 'Angles azimuth': '0' });
  await expect(app.field('Comes from z')).toHaveValue('0.5');
  await expect(app.field('Comes from y')).toHaveValue('0');
  await app.button('Close the tutorial').click();
  await expect(pane).toBeHidden();
});

test('a drag works without WebGL, the tree from the keyboard, and the JSON view edits the same scenario', async ({
  open,
}) => {
  const app = await open();
  const { page } = app;
  const json = app.field('Scenario JSON');
  await app.openExample(CEILING);
  await expectDragIsOneStep(app);
  await app.item('link').click();
  await app.choice('Transmitter').selectOption('tx');

  await app.item(CEILING).click();
  for (const key of ['ArrowDown', 'ControlOrMeta+d']) await page.keyboard.press(key);
  await expect(app.item('tx-2')).toHaveAttribute('aria-selected', 'true');
  await app.item('tx-2').press('ArrowUp');
  await page.keyboard.press('F2');
  await expect(app.field('Id')).toBeFocused();
  await page.keyboard.type('tx-2\n');
  await expect(page.getByRole('alert')).toContainText('Another item has this id');
  await app.type({ Id: 'mast' });
  await app.item('tx-2').click();
  await page.keyboard.press('Delete');
  await app.item('link').click();
  await expect(app.choice('Transmitter').locator('option:checked')).toHaveText('mast');
  await expect(page.getByRole('row', { name: /^desk/ })).toContainText(deskLevel);

  await app.command('showJson');
  await json.getByText('"powerDbm"').click();
  for (const key of ['End', 'Backspace', 'Backspace', 'Backspace']) await page.keyboard.press(key);
  await expect(page.getByRole('alert')).toContainText('Invalid JSON at line');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(json).toContainText('"powerDbm": 10,');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(page.getByRole('alert')).toContainText('Invalid JSON at line');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(app.dialog).toContainText('The JSON cannot be read yet');
  await app.button('OK').click();
  await app.item('mast').click();
  await json.getByText('"powerDbm"').click();
  await page.keyboard.press('End');
  await page.keyboard.insertText('20, // twenty');
  await expect(app.field('Power')).toHaveValue('20');
  await app.tab('link').click();
  await expect(page.getByRole('row', { name: /^desk/ })).toContainText(
    (desk.surface_dbm + 10).toFixed(2).replace('-', '−'),
  );
  // Back through the broken text.
  await app.command('undo');
  await expect(app.state).toHaveText('Out of date');
  await app.command('undo');
  await expect(page.getByRole('row', { name: /^desk/ })).toContainText(deskLevel);
});

test('names stay text everywhere, and a bad file is refused with its faults', async ({ open, folder }) => {
  const app = await open();
  const { page } = app;
  const name = '<img src=x onerror=alert(1)> {b} & "';
  await app.openExample(CEILING);
  await app.type({ Name: name });
  await app.item('desk').click();
  await app.type({ Id: name });
  await app.run('Run 1');
  await app.item('Run 1').click();
  await app.type({ Name: name });
  await app.item('desk-level').click();
  const svg = (await app.download(() => app.pick('Export', 'SVG'))).bytes.toString();
  const texts = await page.evaluate(
    (source) =>
      [...new DOMParser().parseFromString(source, 'image/svg+xml').querySelectorAll('text')].map(
        (node) => node.textContent,
      ),
    svg.replace(/ style="[^"]*"/g, ''),
  );
  expect(texts.filter((text) => text.startsWith('<img src=x'))).toHaveLength(2);

  await app.pick('Add study', 'Pattern');
  await app.run('Run 2');
  await app.item('Run 2').click();
  await app.type({ Name: `${name} 2` });
  await app.item('tx').click();
  await app.type({ Power: '13' });
  await expect(app.state).toHaveText('Up to date');
  await app.choice('Compare with').selectOption({ label: `${name} 2` });
  await app.pointAt(page.getByRole('figure'), 0.5, 0.5);
  await expect(app.reading).toContainText(`${name} 2:`);
  await app.tab('link').click();
  await expect(page.getByRole('cell', { name, exact: true })).toBeVisible();
  await app.tab('Scene').click();
  await expect(app.button(`Receiver ${name}`)).toBeVisible();
  await expect(page.locator('img[src="x"]')).toHaveCount(0);

  writeFileSync(join(folder, 'bad.json'), '{ "version": 1,\n "frequency": 3e9 }');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.command('importScenario')]);
  await chooser.setFiles(join(folder, 'bad.json'));
  await expect(app.dialog).toContainText('bad.json:2: frequency is not a known key. Did you mean "frequencyHz"?');
});

test('dragging a receiver moves it and its link in one step of undo, with WebGL too', async ({ open }) => {
  const app = await open({ webgl: true });
  await app.openExample(CEILING);
  await expectDragIsOneStep(app);
});
