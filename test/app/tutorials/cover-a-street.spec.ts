import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractImages, extractText, getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { planView, pointIn } from '../plan-view.ts';
import { expect, parseCsv, test, type Workbench } from '../workbench.ts';
import { TAKES_PICTURES, tutorial, TUTORIAL_WINDOW } from './tutorial.ts';

const DISTRICT = 'resources/examples/site/district.geojson';
const [MAST_M, USER_M] = [
  [-40, -20, 6],
  [24, 30, 1.5],
];
const [POWER_DBM, AREA_M2] = [30, (64 * 0.00535) ** 2];

const minus = (a, b) => a.map((part, axis) => part - b[axis]);
const dot = (a, b) => a.reduce((sum, part, axis) => sum + part * b[axis], 0);
const about = (values, digits) => values.map((value) => expect.closeTo(value, digits));

/** By their names. At 50° N on WGS 84, a degree is 71,695.8 m to the east and 111,229.1 m to the north. */
const FOOTPRINTS_M = Object.fromEntries(
  JSON.parse(readFileSync(DISTRICT, 'utf8')).features.map(({ properties, geometry }) => [
    properties.name,
    geometry.coordinates.map((ring) => ring.map(([east, north]) => [71_695.8 * (east - 10), 111_229.1 * (north - 50)])),
  ]),
);

/** 2 mm in front of the nearest point of the side that starts at this corner. The outlines run anticlockwise. */
function onFacade(building: string, corner: number, pointM: number[]) {
  const [from, to] = FOOTPRINTS_M[building][0].slice(corner);
  const along = minus(to, from).map((part) => part / Math.hypot(...minus(to, from)));
  const [normal, alongM] = [[along[1], -along[0], 0], dot(minus(pointM, from), along)];
  return { centreM: [...[0, 1].map((axis) => from[axis] + alongM * along[axis] + 0.002 * normal[axis]), 6], normal };
}

/** Between isotropic antennas, with every cell in phase: P · A² cos θᵢ cos θᵣ / (4π d₁ d₂)². */
function focusedDbm({ centreM, normal }) {
  const legs = [MAST_M, USER_M].map((endM) => minus(endM, centreM));
  const [first, second] = legs.map((leg) => dot(leg, normal) / Math.hypot(...leg) ** 3);
  return POWER_DBM + 10 * Math.log10((AREA_M2 / (4 * Math.PI)) ** 2 * first * second);
}

/** By the count of sides that a ray to the east crosses. */
const isBuiltOn = ({ x_m: x, y_m: y }) =>
  Object.values(FOOTPRINTS_M).some(
    (rings) =>
      rings
        .flatMap((ring) => ring.slice(1).map((to, corner) => [ring[corner], to]))
        .filter(([[ax, ay], [bx, by]]) => ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay)).length % 2,
  );

async function coveredShares({ download, pick }: Workbench) {
  const { bytes } = await download(() => pick('Export', 'CSV'));
  const rows = parseCsv(bytes.toString().replaceAll(/,(?=,|\r?$)/gm, ',NaN'));
  const open = rows.filter((row) => !isBuiltOn(row));
  const share = (column) => `${((100 * open.filter((row) => row[column] >= -80).length) / open.length).toFixed(1)}%`;
  return { with: share('with_dbm'), without: share('without_dbm') };
}

async function exportedPdf(app: Workbench) {
  await app.command('exportReport');
  await app.dialog.getByRole('checkbox', { name: 'Town Hall' }).check();
  return (await app.download(() => app.button('Export', app.dialog).click())).bytes;
}

/** All that a reader sees of a report, but for the time of its run. */
async function contentOf(bytes: Buffer) {
  const [pdf, { OPS }] = [await getDocumentProxy(new Uint8Array(bytes)), await getResolvedPDFJS()];
  const digest = (data) => createHash('sha256').update(data).digest('hex');
  const [images, drawings] = [[], []];
  for (let page = 1; page <= pdf.numPages; page++) {
    const { fnArray, argsArray } = await (await pdf.getPage(page)).getOperatorList();
    drawings.push(digest(JSON.stringify(argsArray.filter((_, step) => fnArray[step] === OPS.constructPath))));
    images.push(...(await extractImages(pdf, page)).map(({ data }) => digest(data)));
  }
  const { text } = await extractText(pdf, { mergePages: true });
  return { text: text.replace(/\s+/g, ' ').replace(/\d+ \w+ \d{4}, \d\d:\d\d/g, 'then'), images, drawings };
}

test('cover a street', async ({ open, folder }) => {
  const { quotes, picture } = tutorial('cover-a-street');
  const app = await open(TUTORIAL_WINDOW);
  const { page, button, dialog, headlines, type, pick } = app;

  const readout = page.getByRole('status', { name: 'Scene readout' });

  await button('New project').click();
  // No step of the first user's reads a preview, and each edit would start one.
  if (!TAKES_PICTURES) await page.getByRole('checkbox', { name: 'Live preview' }).uncheck();
  await type({ Name: 'Town Hall', Frequency: '28 GHz' });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), pick('Add a site', 'Import footprints…')]);
  await chooser.setFiles(DISTRICT);
  await quotes(dialog, '15, with 68 walls', 'Garages');
  await button('Import', dialog).click();
  await expect(page.getByText('15 buildings')).toBeVisible();

  await pick('Add a transmitter', 'Antenna');
  await type({ 'Position x': '-40', 'Position y': '-20' });
  await button('Add a surface').click();
  await quotes(page.getByLabel('Derived figures'), '342 mm × 342 mm');
  let panelM = await pointIn(app, 'Centre');
  const plan = await planView(app, { 'Transmitter tx': MAST_M, 'Surface ris': panelM });
  async function mountOn(building: string, corner: number, pointM: number[]) {
    await plan.drag(panelM, pointM);
    await quotes(readout, `On ${building}, in sight of tx`);
    const wanted = onFacade(building, corner, pointM);
    panelM = await pointIn(app, 'Centre');
    expect([panelM, await pointIn(app, 'Normal')]).toEqual([about(wanted.centreM, 2.7), about(wanted.normal, 4)]);
    return wanted;
  }
  await page.mouse.move(...plan.pixelOf([23, -38]));
  await quotes(readout, 'Town Hall', '16 m high');
  await mountOn('Town Hall', 2, [23, -27]);
  await picture('snapped', page);
  await button('Add receiver').click();
  await type({ 'Position x': '24', 'Position y': '30' });

  await pick('Add a study', 'Coverage');
  await type({ 'Pixels width': '18', 'Pixels height': '38', 'Size width': '36', 'Size height': '76' });
  await type({ 'Centre x': '23', 'Centre y': '8' });
  await app.run('Run 1');
  const first = await coveredShares(app);
  await quotes(headlines, first.with, first.without);
  await expect(headlines).toContainText(
    `${first.with} with the panels refocused for each point, ${first.without} without`,
  );
  await picture('coverage', page);

  await app.item('Town Hall').click();
  await app.command('duplicate');
  await type({ Name: 'Corner' });
  await app.tab('Scene').click();
  const corner = await mountOn('7 High Street', 5, [27, -10]);
  await app.tab('coverage').click();
  await app.run('Run 1');
  const second = await coveredShares(app);
  await app.choice('Compare with').selectOption('Town Hall, Run 1');
  const compared = page.getByRole('row', { name: /^Area above −80 dBm/ });
  await expect(compared).toContainText(second.with + first.with);
  await expect(page.getByRole('row', { name: 'Corner Town Hall Difference' })).toBeVisible();
  await quotes(compared, second.with, '+12.7 points');
  await picture('compared', page);
  await button('Receivers').click();
  await quotes(page.getByRole('row', { name: /^rx/ }), '−83.68', '−84.04');

  const theirFolder = join(folder, 'colleague');
  const [saved, handed] = [folder, theirFolder].map((place) => join(place, 'Mill Lane.reradia'));
  await app.choosePath(saved, () => button('Save').click());
  const pdf = await exportedPdf(app);
  const report = await contentOf(pdf);
  expect(report.text).toContain(`${second.with} with the panels refocused`);
  expect(report.text).toContain(`Town Hall refocused ${first.with} — ${first.without}`);
  expect(report.text).toContain(`Corner refocused ${second.with} +12.7 points ${second.without}`);
  expect(report.images.length).toBeGreaterThanOrEqual(6);
  await app.stop();

  mkdirSync(theirFolder);
  copyFileSync(saved, handed);
  const colleague = await open({ ...TUTORIAL_WINDOW, user: 'colleague', workFolder: theirFolder });

  await colleague.command('togglePreview');
  await colleague.choosePath(handed, () => colleague.button('Open a project…').click());
  await colleague.item('Corner').click();
  await expect(colleague.item('Run 1')).toBeVisible();
  expect((await exportedPdf(colleague)).equals(pdf), 'the same bytes').toBe(true);
  await colleague.run('Run 2');
  expect(await contentOf(await exportedPdf(colleague))).toEqual(report);

  await colleague.item('Whole site').click();
  await colleague.type({ Reflections: '0' });
  await colleague.command('togglePreview');
  await colleague.button('Receivers').click();

  const user = colleague.page.getByRole('row', { name: /^rx/ });
  await quotes(user, '−86.93');
  const [, withoutDbm, withDbm] = (await user.getByRole('cell').allInnerTexts()).map((text) =>
    Number(text.replace('−', '-')),
  );
  // The panel is set in phase with the ray round the corner, so their fields add.
  expect(focusedDbm(corner)).toBeCloseTo(-87.15, 2);
  const bothDbm = 20 * Math.log10(10 ** (focusedDbm(corner) / 20) + 10 ** (withoutDbm / 20));
  expect(Math.abs(withDbm - bothDbm)).toBeLessThan(0.1);
});
