import { extractText } from 'unpdf';
import { expect, parseCsv, referenceRows, test } from '../workbench.ts';
import { tutorial, TUTORIAL_WINDOW } from './tutorial.ts';

const WAVELENGTH_M = 299_792_458 / 3e9;
const AREA_M2 = 49;
const cosDeg = (angleDeg: number) => Math.cos((angleDeg * Math.PI) / 180);

/** The path that each case's wave has behind it when it leaves the cell at (0, y, z), less a constant. */
const PATHS_M = {
  specular: (y: number) => y * cosDeg(60),
  anomalous: (y: number) => y * cosDeg(30),
  focusing: (y: number, z: number) => -Math.hypot(50, y, z),
};
type Case = keyof typeof PATHS_M;

/** The Rayleigh–Sommerfeld integral of 1 V/m over the panel, at a point of the plane z = 0. */
function diffractedVPerM(name: Case, { x_m, y_m }: Record<string, number>) {
  let [re, im] = [0, 0];
  for (let cell = 0; cell < 140 ** 2; cell++) {
    const [y, z] = [0.05 * ((cell % 140) - 69.5), 0.05 * (Math.floor(cell / 140) - 69.5)];
    const rangeM = Math.hypot(x_m, y_m - y, z);
    const phase = (2 * Math.PI * (PATHS_M[name](y, z) + rangeM)) / WAVELENGTH_M;
    re += (Math.cos(phase) * x_m) / rangeM ** 2;
    im += (Math.sin(phase) * x_m) / rangeM ** 2;
  }
  return (Math.hypot(re, im) * 0.05 ** 2) / WAVELENGTH_M;
}

function referenceShare(name: Case) {
  const [{ incident_w, reradiated_w }] = referenceRows(`${name}/power`);
  return `${((100 * reradiated_w) / incident_w).toFixed(1)}%`;
}

test('check the model', async ({ open }) => {
  const app = await open(TUTORIAL_WINDOW);
  const { page } = app;
  const { quotes, picture } = tutorial('check-the-model');
  const derived = page.getByLabel('Derived figures');
  const view = page.getByRole('tabpanel');
  const exportedRows = async () => parseCsv((await app.download(() => app.pick('Export', 'CSV'))).bytes.toString());
  const settled = async () => {
    await expect(app.state).toHaveText('Up to date');
    await expect(page.getByText('Updating the preview…')).toBeHidden();
  };

  /** The integral is held to the reference's first probe, and the map's highest pixel and 20 others to the integral. */
  async function expectMap(name: Case) {
    const [probe] = referenceRows(`${name}/probe`);
    expect(diffractedVPerM(name, probe)).toBeCloseTo(probe.total_v_per_m, 5);
    await settled();
    const rows = await exportedRows();
    const highest = rows.reduce((best, row) => (row.total_v_per_m > best.total_v_per_m ? row : best));
    const peakVPerM = diffractedVPerM(name, highest);
    for (const row of [highest, ...rows.filter((_, index) => index % 487 === 486)])
      expect(Math.abs(row.total_v_per_m - diffractedVPerM(name, row))).toBeLessThan(1e-3 * peakVPerM);
    return `${peakVPerM.toPrecision(4)} V/m`;
  }

  async function copySpecularAs(name: string, profile: string) {
    await app.item('Specular').click();
    await (name === 'Anomalous' ? app.command('duplicate') : app.pick('Add scenario', 'Copy of this scenario'));
    await app.type({ Name: name });
    await app.item('ris').click();
    await app.choice('Profile').selectOption(profile);
  }

  await test.step('a mirror', async () => {
    await app.button('New project').click();
    await app.type({ Name: 'Specular', Frequency: '3 GHz' });
    await app.button('Add a surface').click();
    await app.type({ 'Cell pitch width': '5 cm', 'Panel size width': '7 m' });
    await app.choice('Profile').selectOption('Mirror');
    await quotes(derived, '19,600 cells', `${((2 * AREA_M2) / WAVELENGTH_M).toFixed(1)} m`);
    await app.pick('Add a transmitter', 'Plane wave');
    await expect(app.field('Angles azimuth')).toHaveValue('-30');
    await app.pick('Add a study', 'Field map');
    await quotes(app.headlines, await expectMap('specular'));
    await app.item('ris').click();
    await quotes(derived, referenceShare('specular'));
    await picture('specular', page);
  });

  await test.step('steering, and the spreading factor', async () => {
    await copySpecularAs('Anomalous', 'Steer');
    await app.type({ Azimuth: '60' });
    await expectMap('anomalous');
    await quotes(derived, referenceShare('anomalous'));
    await app.pick('Add study', 'Spreading factor');
    await quotes(app.headlines, 'from 300 m');
    await settled();
    await picture('spreading', page);

    const rows = await exportedRows();
    const rowAt = (distanceM: number) => rows.find((row) => row.distance_m === distanceM)!;
    const shared = referenceRows('anomalous/spreading').filter(({ distance_m }) => rowAt(distance_m));
    expect(shared).toHaveLength(11);
    for (const row of shared) expect(rowAt(row.distance_m).field_v_per_m).toBeCloseTo(row.field_v_per_m, 3);
    const sphericalVPerM = (distanceM: number) => (AREA_M2 * cosDeg(60)) / (WAVELENGTH_M * distanceM);
    expect(rowAt(1000).spherical_v_per_m).toBeCloseTo(sphericalVPerM(1000), 5);
    const shortfallDb = (distanceM: number) =>
      20 * Math.log10(sphericalVPerM(distanceM) / rowAt(distanceM).field_v_per_m);
    expect([shortfallDb(200) > 1, shortfallDb(300) < 1]).toEqual([true, true]);
    await page.getByRole('figure', { name: /^Logarithmic/ }).press('ArrowRight');
    await expect(app.reading).toContainText('Distance 10 m');
    expect(await app.read('V/m', 'Surface:')).toBeCloseTo(rowAt(10).field_v_per_m, 3);
    expect(await app.read('V/m', 'Spherical wave:')).toBeCloseTo(sphericalVPerM(10), 1);

    await app.tab('Power').click();
    await quotes(view, `${(10 * Math.log10(cosDeg(30) / cosDeg(60))).toFixed(1)} dB`);
    await expect(view).toContainText('That need not be a real loss');
    await app.tab('map').click();
  });

  await test.step('focusing', async () => {
    await copySpecularAs('Focusing', 'Focus');
    await app.type({ 'Focus point x': '50', 'Focus point y': '0' });
    await expect(view).toContainText('has pixels 1 m apart, but the focus');
    await app.item('map').click();
    await app.type({ 'Size width': '40', 'Size height': '10' });
    await quotes(app.headlines, await expectMap('focusing'));
    await expect(app.button('1 warning')).toBeVisible();
    await quotes(view, `reradiates ${referenceShare('focusing')}`, `${(-10 * Math.log10(cosDeg(30))).toFixed(1)} dB`);
    await picture('focusing', page);
  });

  await test.step("the audit's warning", async () => {
    await app.tab('Power').click();
    await expect(view).toContainText('15.6% over the budget');
    await expect(page.getByRole('region', { name: 'ris, lit by tx' })).toContainText('Cause: the published model');
    await picture('audit', page);
    await app.button('Use the reciprocal model').click();
    await quotes(view, 'Keeps the budget');
    await expect(app.button('No warnings')).toBeVisible();
    await app.command('undo');
  });

  await test.step('the report', async () => {
    await app.command('exportReport');
    for (const name of ['Specular', 'Anomalous']) await page.getByRole('checkbox', { name, exact: true }).check();
    const { fileName, bytes } = await app.download(() => app.button('Export', app.dialog).click());
    expect(fileName).toMatch(/^Specular.*Anomalous.*Focusing\.pdf$/);
    const { text } = await extractText(new Uint8Array(bytes), { mergePages: true });
    for (const name of ['specular', 'anomalous', 'focusing'] as const) expect(text).toContain(referenceShare(name));
    for (const words of ['1.435 V/m', '10.11 V/m', 'from 300 m', 'too strong']) expect(text).toContain(words);
    await expect(app.item('Run 1')).toBeVisible();
  });
});
