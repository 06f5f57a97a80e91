// The lists here come from the schema, so a new key or study type fails until the app can set, show and export it.

import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { extractText } from 'unpdf';
import { childNode, scenarioJsonSchema, tagOf, variantsOf } from '../../src-shared/scenario/json-schema.ts';
import { pageUser, type Samples } from './page-user.ts';
import { keysInside } from './schema-keys.ts';
import { expect, test } from './workbench.ts';

const schema = scenarioJsonSchema();
const KEYS = [...keysInside(schema)].filter(({ name }) => name !== 'version');
const STUDIES = variantsOf(childNode(schema.properties!.studies, 0)!)!.map((study) => ({
  type: tagOf(study)!.value,
  title: study.title!,
}));

/** Scripts rely on these. A sweep's are followed by those of the study that it repeats. */
const FIELD = 'x_m,y_m,z_m,ex_re,ex_im,ey_re,ey_im,ez_re,ez_im,coherent_v_per_m,diffuse_v_per_m,total_v_per_m';
const COLUMNS = {
  points: FIELD,
  map: FIELD,
  spreading: 'distance_m,field_v_per_m,spherical_v_per_m',
  pattern: 'azimuth_deg,elevation_deg,rcs_dbsm',
  link: 'receiver,surface_dbm,direct_dbm,site_dbm,diffuse_dbm,total_dbm',
  coverage: 'x_m,y_m,z_m,without_dbm,with_dbm,gain_db',
  channel: 'path,delay_s,azimuth_deg,elevation_deg,power_dbm,phase_deg',
  sweep: 'value',
  frequencySweep: 'frequency_hz',
};

const corners = [0, 1, 1, 0, 0].map((east, index) => [east * 1e-4, index === 2 || index === 3 ? 1e-4 : 0]);
/** Each has several parts, so that there is one to choose. */
const SAMPLES: Samples = {
  antenna: { name: 'horn.msi', text: readFileSync('resources/examples/antennas/horn-28ghz.msi', 'utf8') },
  touchstone: { name: 'cell.s2p', text: '# GHz S MA R 50\n1 0.9 10 0.1 0 0.1 0 0.9 0\n9 0.9 20 0.1 0 0.1 0 0.9 0\n' },
  matrix: { name: 'patterns.txt', text: '0x0F0F\n0x3C3C\n' },
  measurement: { name: 'levels.csv', text: 'x,first (dB),second (dB)\n1,-50,-60\n2,-51,-62\n4,-55,-63\n' },
  geojson: {
    name: 'block.geojson',
    text: JSON.stringify({ type: 'Feature', properties: {}, geometry: { type: 'Polygon', coordinates: [corners] } }),
  },
};

test('every study type is viewed, exported and reported, and every key is set in a form', async ({ open }) => {
  const app = await open();
  const { page } = app;
  await app.button('New project').click();
  await page.getByRole('checkbox', { name: 'Live preview' }).uncheck();
  const user = await page.evaluateHandle(pageUser, SAMPLES);
  const does = (action: string, ...given) =>
    user.evaluate((one, [name, given]) => one[name](...given), [action, given] as const);

  await test.step('add a study of each type, and two of each device to choose from', async () => {
    await does('press', 'Add surface');
    await app.type({ Columns: '4', Rows: '4' });
    for (const kind of ['Antenna', 'Plane wave']) await does('pick', 'Add transmitter', kind);
    for (const button of ['Add surface', 'Add receiver', 'Add receiver']) await does('press', button);
    for (const { title } of STUDIES) await does('pick', 'Add study', title);
    await app.run('Run 1');
  });
  const { studies } = await does('draft');
  expect(studies.map(({ type }) => type)).toEqual(STUDIES.map(({ type }) => type));

  for (const { id, type, study: repeatedId } of studies) {
    await test.step(`view and export a ${type} study`, async () => {
      await does('press', id);
      await does('seeResult');
      const exported = async (format) => (await app.download(() => does('pick', 'Export', format))).bytes;
      const [header, firstRow] = (await exported('CSV')).toString().split('\n', 2);
      const repeated = studies.filter((other) => other.id === repeatedId);
      expect(header).toBe([{ type }, ...repeated].map((one) => COLUMNS[one.type]).join());
      expect(firstRow).toMatch(/\d\.\d{5}/);
      // Beside its title and headline figures, a picture has the numbers of its axes or of its table.
      const numbers = (await exported('SVG')).toString().match(/>−?[\d.]+<\/text>/g);
      expect(numbers?.length).toBeGreaterThan(3);
      expect(app.errors).toEqual([]);
    });
  }

  await test.step('report', async () => {
    await app.command('exportReport');
    const { bytes } = await app.download(() => app.button('Export', app.dialog).click());
    const { text } = await extractText(new Uint8Array(bytes));
    const [, results] = /^Results$(.*?)^Power audit$/ms.exec(text.join('\n'))!;
    const heading = new RegExp(`^(${STUDIES.map(({ title }) => title).join('|')})(?:: \\S+)?$`, 'm');
    const [, ...pieces] = results.split(heading);
    const [titles, bodies] = [0, 1].map((turn) => pieces.filter((_, index) => index % 2 === turn));
    expect.soft(titles).toEqual(STUDIES.map(({ title }) => title));
    for (const body of bodies) expect(body).toMatch(/\d\.\d/);
  });

  await test.step('add the parts of a site', async () => {
    await does('pick', 'Add to the site', 'Import footprints…', 'geojson');
    await expect(app.dialog).toContainText('4 walls');
    await does('press', 'Import');
    await does('pick', 'Add to the site', 'Add a ceiling');
    const { x, y, width, height } = (await page.locator('[data-scene]').boundingBox())!;
    for (const [index, tool] of ['Draw walls', 'Draw a building'].entries()) {
      await does('pick', 'Add to the site', tool);
      for (const share of [0.2, 0.3]) await page.mouse.click(x + (share + index / 2) * width, y + 2.5 * share * height);
      for (const key of ['Enter', 'Escape']) await page.keyboard.press(key);
    }
    await does('press', 'link');
  });

  await test.step('set every key', async () => {
    const values = await does('setAll', KEYS);
    expect(KEYS.filter((_, index) => values[index] === undefined).map(({ name }) => name)).toEqual([]);
    const ajv = new Ajv({ strict: false });
    const isRefused = ({ kind, node }, index) => kind === 'value' && !ajv.validate(node, values[index]);
    expect(KEYS.filter(isRefused).map(({ name }) => name)).toEqual([]);
  });
});
