import { readdirSync } from 'node:fs';
import { expect, parseCsv, test } from '../workbench.ts';
import {
  bestDbm,
  CELL_FOLDER,
  DESIGN_HZ,
  edgesGhz,
  focusedPattern,
  idealDbm,
  linkOf,
  meanLossDb,
  NEIGHBOUR,
  smallPanelDbm,
  statesOf,
  TX,
  USER,
} from './board-model.ts';
import { TAKES_PICTURES, tutorial, TUTORIAL_WINDOW } from './tutorial.ts';

const FILES = ['0.0', '1.6', '2.5', '3.2', '4.1', '5.4', '8.0', '20.0'].map((volts) => `cell-${volts}V.s1p`);
const statesAt = statesOf(FILES);
const LOSS_DB = meanLossDb(statesAt(DESIGN_HZ));

const numbersIn = (text) =>
  text
    .replaceAll('−', '-')
    .match(/-?\d+\.?\d*/g)
    .map(Number);
const expectNear = (got, wanted, within) =>
  expect(Math.abs(got - wanted), `${got} against ${wanted}`).toBeLessThan(within);

test('design a board', async ({ open }) => {
  const app = await open(TUTORIAL_WINDOW);
  const { page, button, choice, headlines, item, tab } = app;
  const { quotes, picture } = tutorial('design-a-board');
  const inspector = page.getByRole('region', { name: 'Inspector' });
  const optimised = page.getByRole('table', { name: 'Optimised levels' });
  const exported = async (entry) => (await app.download(() => app.pick('Export', entry))).bytes.toString();
  async function settledPicture(name) {
    if (TAKES_PICTURES) await expect(page.getByText('Updating the preview…')).toBeHidden({ timeout: 60_000 });
    await picture(name, page);
  }
  async function expectPosition(position) {
    for (const [axis, name] of [...'xyz'].entries())
      await expect(app.field(`Position ${name}`)).toHaveValue(String(position[axis]));
  }

  await test.step('load the cell', async () => {
    await button('New project').click();
    await button('Add a surface').click();
    await app.type({ 'Cell pitch width': '40 mm' });
    await choice('Discrete cells').selectOption('List of states');
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Touchstone files…').click()]);
    await chooser.setFiles(readdirSync(CELL_FOLDER).map((file) => `${CELL_FOLDER}/${file}`));
    await quotes(inspector, '284°');
    const phasesRad = statesAt(DESIGN_HZ).map(([, phaseRad]) => phaseRad);
    expectNear((((phasesRad[7] - phasesRad[0]) * 180) / Math.PI + 720) % 360, 284, 0.5);
    await button('Use Reciprocal').click();
    await button('Enlarge').click();
    await expect(app.dialog.getByRole('figure')).toHaveCount(2);
    await picture('states', app.dialog);
    await button('Close', app.dialog).click();
  });

  await test.step('set up the link', async () => {
    await app.pick('Add transmitter', 'Antenna');
    await choice('Antenna').selectOption('Cosine beam');
    await expectPosition(TX);
    for (const [Id, position] of Object.entries({ user: USER, neighbour: NEIGHBOUR })) {
      await button('Add receiver').click();
      await app.type({ Id });
      await expectPosition(position);
    }
    await app.pick('Add study', 'Link budget');
    await item('ris').click();
    await choice('Profile').selectOption('Optimise');
  });

  await test.step('choose the size', async () => {
    await app.pick('Add study', 'Sweep');
    await app.type({ Needed: '-15' });
    await quotes(headlines, 'first at 35, with −13.87 dBm');
    const levels = parseCsv(await exported('CSV')).filter((_, row) => row % 2 === 0);
    expect(levels.map(({ value }) => value)).toEqual([10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60]);
    for (const { value: side, surface_dbm: levelDbm } of levels) {
      expectNear(levelDbm, idealDbm(side) - LOSS_DB, 0.1);
      // The horn lights the rim of a larger panel less.
      if (side <= 35) expectNear(levelDbm, smallPanelDbm(side) - LOSS_DB, 0.2);
    }
    await settledPicture('size');
    await button('Use 35').click();
  });

  let pattern, levels;
  await test.step('put the neighbour in a null', async () => {
    await tab('Cells').click();
    await item('ris').click();
    await app.group('Suppress').getByRole('checkbox', { name: 'neighbour' }).check();
    await quotes(optimised, '−29.49', '−14.26', '−67.48');
    await quotes(inspector, '0.57 dB');
    expectNear(idealDbm(35) - bestDbm(35, statesAt(DESIGN_HZ)), 0.57, 0.01);
    levels = await Promise.all(
      [1, 2].map(async (row) => numbersIn(await optimised.getByRole('row').nth(row).innerText())),
    );
    await settledPicture('pattern');
  });

  let band, gap;
  await test.step('read the bandwidth', async () => {
    await app.pick('Add study', 'Frequency sweep');
    await quotes(
      headlines,
      '752.5 MHz (21.2%), from 3.178 GHz to 3.93 GHz',
      '81.31 MHz below −48.16 dBm',
      'from 3.486 GHz to 3.568 GHz',
    );
    const text = await headlines.innerText();
    [band, gap] = [/by the surfaces\s+(.*)/, /Width of the null.*\s+(.*)/].map((line) => numbersIn(line.exec(text)[1]));
    await settledPicture('band');
  });

  await test.step('export the pattern', async () => {
    await tab('Cells').click();
    const rows = (await exported('States (CSV)'))
      .trim()
      .split('\n')
      .map((line) => line.split(',').map(Number));
    expect(rows.map((row) => row.length)).toEqual(Array(35).fill(35));
    pattern = rows.flat();
    const key = await exported('Key to the states (CSV)');
    expect(key.match(/^\d,[^,]*/gm)).toEqual(FILES.map((file, state) => `${state},${file}`));
    for (const { state, magnitude_db: levelDb, phase_deg: phaseDeg } of parseCsv(key)) {
      const [magnitude, phaseRad] = statesAt(DESIGN_HZ)[state];
      expectNear(levelDb, 20 * Math.log10(magnitude), 1e-4);
      expectNear(Math.cos((phaseDeg * Math.PI) / 180 - phaseRad), 1, 1e-9);
    }
  });

  await test.step('the exported pattern, summed anew, gives the levels and the bands', () => {
    const [user, neighbour] = [USER, NEIGHBOUR].map((receiver) => linkOf(pattern, statesAt, receiver));
    const [[, , userDbm], [, focusedDbm, nullDbm, withErrorsDbm]] = levels;
    const focused = focusedPattern(35, statesAt(DESIGN_HZ));
    expectNear(focusedDbm, linkOf(focused, statesAt, NEIGHBOUR)(DESIGN_HZ).totalDbm, 0.01);
    expectNear(userDbm, user(DESIGN_HZ).totalDbm, 0.01);
    expect(neighbour(DESIGN_HZ).totalDbm).toBeLessThan(-100);
    expectNear(nullDbm, neighbour(DESIGN_HZ).totalDbm, 0.1);
    expectNear(withErrorsDbm, neighbour(DESIGN_HZ, (5 * Math.PI) / 180).totalDbm, 0.05);

    const peakDbm = Math.max(...Array.from({ length: 41 }, (_, step) => user(3.4e9 + 5e6 * step).surfaceDbm));
    const bandGhz = edgesGhz((frequencyHz) => user(frequencyHz).surfaceDbm > peakDbm - 10 * Math.log10(2));
    const gapGhz = edgesGhz((frequencyHz) => neighbour(frequencyHz).totalDbm < gap[1]);
    for (const edge of [0, 1]) {
      expectNear(band[2 + edge], bandGhz[edge], 0.002);
      expectNear(gap[2 + edge], gapGhz[edge], 0.002);
    }
  });
});
