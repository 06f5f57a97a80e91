import { fileURLToPath } from 'node:url';

import vue from '@vitejs/plugin-vue';
import { decode } from 'fast-png';
import { build } from 'vite';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.ts';
import { LIGHT_LOOK } from '../../src-renderer/scene/solid-look.ts';
import { paletteTable } from '../../src-shared/charts/palette.ts';
import { mapPlane } from '../../src-shared/studies/map-plane.ts';
import { block, rectangle, wall } from '../site-views/fixtures.ts';
import { MAP, room, SIZE, SURFACE } from './fixtures.ts';

/** Four values, and the steps of a palette that they fall on. */
const SHARES = [0.1, 0.35, 0.6, 0.85];
const STEPS = [25, 89, 153, 217];
const colours = (palette) => STEPS.map((step) => [...new Uint8Array(paletteTable(palette).buffer, 4 * step, 3)]);
const alike = (rgb) => rgb.map((channel) => expect.closeTo(channel, -0.8));

let script;
beforeAll(async () => {
  const input = fileURLToPath(new URL('page.ts', import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [vue()],
    build: { write: false, minify: false, rollupOptions: { input, output: { format: 'iife' } } },
  });
  script = output[0].code;
});

describe.each([
  ['with WebGL', true],
  ['without WebGL', false],
])('the scene %s', (_name, hasWebgl) => {
  let browser, page, session, errors;
  const button = (name) => page.getByRole('button', { name, exact: true });
  // A real click waits for frames to settle, and in software each frame is dear.
  const press = (name) => page.getByLabel(name, { exact: true }).dispatchEvent('click');
  const painted = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const lastMove = () => page.evaluate(() => window.moves.at(-1));

  async function centreOf(name) {
    const { x, y, width, height } = await button(name).boundingBox();
    return [x + width / 2, y + height / 2];
  }

  async function screenshot() {
    const { data } = await session.send('Page.captureScreenshot', { optimizeForSpeed: true });
    return Buffer.from(data, 'base64');
  }

  async function coloursAround([x, y], offsets) {
    await painted();
    const { data, width, channels } = decode(await screenshot());
    return offsets.map(([right, down]) => {
      const start = channels * (Math.round(y + down) * width + Math.round(x + right));
      return [...data.subarray(start, start + 3)];
    });
  }

  async function show(scenario, view = '3D view') {
    await page.evaluate(
      ([scenario, plane, shares]) => {
        const phaseDeg = Float32Array.from(shares, (share) => 360 * share - 180);
        const scale = { label: 'Level', from: 0, to: 1, palette: 'level' };
        Object.assign(window.props, {
          scenario,
          selected: null,
          frameKey: `${window.props.frameKey}+`,
          cells: { ris: { columns: 2, rows: 2, phaseDeg, magnitude: new Float32Array(4).fill(1) } },
          maps: [
            {
              study: scenario.studies[0],
              heatmap: { ...plane, columns: 2, rows: 2, values: Float32Array.from(shares), scale },
            },
          ],
        });
        window.moves.length = 0;
      },
      [scenario, { x: mapPlane(scenario.studies[0]).x, y: mapPlane(scenario.studies[0]).y }, SHARES],
    );
    await press(view);
  }

  /** The quarters of the map from above: south-west, south-east, north-west, north-east. */
  async function mapColours(map = MAP) {
    await show(room({ studies: [map] }), 'Top view');
    return coloursAround(
      [400, 300],
      [
        [-60, 70],
        [150, 70],
        [-20, -50],
        [150, -70],
      ],
    );
  }

  beforeAll(async () => {
    browser = await launchChromium(hasWebgl);
    page = await browser.newPage({ viewport: SIZE });
    session = await page.context().newCDPSession(page);
    errors = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    await page.addScriptTag({ content: script });
  });

  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(() => browser.close());

  test('shows the first cell at the top left of the front, and a plain back', async () => {
    await show(
      room({
        studies: [{ ...MAP, center: [5, 0, -50] }],
        surfaces: [{ ...SURFACE, modes: [{ profile: { type: 'matrix', phaseDeg: Array(2).fill([0, 0]) } }] }],
      }),
    );
    await press('Surface ris');
    await press('Fit selection');
    const quarters = [
      [-70, -120],
      [70, -120],
      [-70, 150],
      [70, 150],
    ];
    expect(await coloursAround(await centreOf('Surface ris'), quarters)).toEqual(colours('phase').map(alike));

    await page.mouse.move(100, 500);
    await page.mouse.down();
    await page.mouse.move(550, 500);
    await page.mouse.up();
    const back = await coloursAround(await centreOf('Surface ris'), quarters);
    expect(back).toEqual(Array(4).fill(alike([170, 179, 194])));
  });

  test("lays a map's first pixel at the low end of both of its axes", async () => {
    const [first, second, third, fourth] = colours('level').map(alike);
    expect(await mapColours()).toEqual([first, second, third, fourth]);
    expect(await mapColours({ ...MAP, uAxis: [-1, 0, 0] })).toEqual([second, first, fourth, third]);
    expect(await mapColours({ ...MAP, uAxis: [0, 1, 0], vAxis: [1, 0, 0] })).toEqual([first, third, second, fourth]);
  });

  test('stands a building on the map, moves it once it is selected, and snaps a panel onto a wall', async () => {
    const site = { buildings: [block('shed', rectangle(6, -3, 8, -1), 2)], walls: [wall('screen', [-1, -2], [-1, 2])] };
    await show(room({ site }), 'Top view');
    const [[left, middle], [right]] = [await centreOf('Surface ris'), await centreOf('Transmitter tx')];
    const pixelOf = (x, y) => [left + (x * (right - left)) / 2, middle - (y * (right - left)) / 2];
    const coloursAt = (...points) =>
      coloursAround(
        [0, 0],
        points.map((point) => pixelOf(...point)),
      );
    async function dragFrom(from, to) {
      await page.mouse.move(...pixelOf(...from));
      await page.mouse.down();
      await page.mouse.move(...pixelOf(...to), { steps: 2 });
    }
    expect(await coloursAt([7, -2])).toEqual([alike(LIGHT_LOOK.solids.building)]);

    await page.mouse.click(...pixelOf(7, -2));
    await dragFrom([7, -2], [7, 2]);
    expect(await coloursAt([7, -2], [7.3, 2.3])).toEqual([colours('level')[1], LIGHT_LOOK.solids.building].map(alike));
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await dragFrom([0, 0], [-1.05, 1]);
    await page.mouse.up();
    const { site: after, surfaces } = await page.evaluate(() => window.props.scenario);
    expect(after.buildings[0].footprint).toEqual(site.buildings[0].footprint);
    expect(surfaces[0]).toMatchObject({ center: [-0.998, expect.closeTo(1, 0), 2], normal: [1, 0, 0] });
  });

  if (hasWebgl) {
    test('goes on while the GPU is lost, takes it back, and lets it go when it closes', async () => {
      await show(room());
      await painted();
      const canvas = await page.locator('canvas').elementHandle();
      const gpu = await canvas.evaluateHandle((element) =>
        element.getContext('webgl2').getExtension('WEBGL_lose_context'),
      );
      const isShown = () => canvas.evaluate((element) => element.isConnected);
      for (const [action, isBack] of [
        ['loseContext', false],
        ['restoreContext', true],
      ]) {
        await gpu.evaluate((extension, action) => extension[action](), action);
        await expect.poll(isShown, { timeout: 30_000 }).toBe(isBack);
        expect(await mapColours()).toEqual(colours('level').map(alike));
      }
      await page.evaluate(() => (window.props.scenario = null));
      expect(await canvas.evaluate((element) => element.getContext('webgl2').isContextLost())).toBe(true);
    });
    return;
  }

  // Markers, lines and the camera are the same whichever painter is at work.

  test('moves a receiver with the pointer and the keys, and leaves the camera alone', async () => {
    await show(room(), 'Top view');
    const [desk, tx] = [await centreOf('Receiver desk'), await centreOf('Transmitter tx')];
    const metrePx = (tx[1] - desk[1]) / 6;
    await page.mouse.move(...desk);
    await page.mouse.down();
    await page.mouse.move(desk[0] + 2 * metrePx, desk[1] + metrePx, { steps: 3 });
    expect(await page.getByRole('status').textContent()).toContain('x 6 my 2 mz 1 m');
    await page.keyboard.down('Shift');
    await page.mouse.move(desk[0] + 2 * metrePx, desk[1]);
    await page.keyboard.up('Shift');
    await page.mouse.up();
    expect(await lastMove()).toEqual({ path: 'receivers.0.position', pointM: [6, 2, 2], isFinal: true });
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('PageUp');
    expect((await lastMove()).pointM).toEqual([5.9, 2, 2.1]);
    expect(await centreOf('Transmitter tx')).toEqual(tx);
  });

  test('puts a focus back on Escape', async () => {
    await show(room());
    await button('Focus of ris').hover();
    await page.mouse.down();
    await page.mouse.move(500, 400, { steps: 2 });
    expect(await lastMove()).toMatchObject({ isFinal: false });
    await page.keyboard.press('Escape');
    await page.mouse.move(520, 400);
    await page.mouse.up();
    expect(await lastMove()).toEqual({ path: 'surfaces.0.modes.0.profile.point', pointM: [4, 3, 1], isFinal: true });
  });

  test('selects on a click without moving anything, and keeps a name as text', async () => {
    await show(room({ receivers: [{ id: '<b>desk</b>', position: [4, 3, 1] }] }));
    await button('Receiver <b>desk</b>').click();
    expect(await page.getByText('<b>desk</b>').count()).toBe(1);
    expect(await page.evaluate(() => [window.props.selected, window.moves])).toEqual([['receivers', 0], []]);
    await button('Top view').click();
    await page.mouse.click(550, 370);
    expect(await page.evaluate(() => window.props.selected)).toEqual(['studies', 0]);
  });

  test('fits a scenario that arrived while it was hidden', async () => {
    await show(room());
    const before = await centreOf('Receiver desk');
    await page.evaluate(() => (document.body.style.display = 'none'));
    await show(room());
    await page.evaluate(() => (document.body.style.display = ''));
    await painted();
    expect(await centreOf('Receiver desk')).toEqual(before);
  });

  test('brings a new item into sight, and stays put for one that is in sight', async () => {
    await show(room());
    const add = (id, position) =>
      page.evaluate(
        (receiver) => {
          const { scenario } = window.props;
          window.props.scenario = {
            ...scenario,
            receivers: [...scenario.receivers, { ...scenario.receivers[0], ...receiver }],
          };
        },
        { id, position },
      );
    const before = await centreOf('Receiver desk');
    await add('near', [6, 0, 1]);
    expect(await centreOf('Receiver desk')).toEqual(before);
    await add('far', [60, 40, 1]);
    expect(await page.getByRole('button', { name: 'Receiver far' }).getAttribute('title')).not.toContain('out of view');
    expect(await centreOf('Receiver desk')).not.toEqual(before);
  });

  test('keeps a nudged panel on a slanting wall until it is pulled off, and says where it is', async () => {
    // The wall runs along (0.28, 0.96), so a step of s in y is one of 0.96 s along it.
    const site = { walls: [wall('slant', [-0.842, -2.88], [0.838, 2.88])] };
    await show(room({ site, surfaces: [{ ...SURFACE, normal: [0.96, -0.28, 0] }] }), 'Top view');
    await button('Surface ris').click();
    const place = () => page.getByRole('status').textContent();
    const centreM = () => page.evaluate(() => window.props.scenario.surfaces[0].center);
    for (const key of ['ArrowUp', 'ArrowUp', 'ArrowLeft']) await page.keyboard.press(key);
    const [x, y] = await centreM();
    expect([0.96 * x - 0.28 * y, y > 0.1]).toEqual([expect.closeTo(0, 3), true]);
    expect(await place()).toContain('On slant, in sight of tx');
    await page.keyboard.press('ArrowRight');
    expect(await place()).toContain('On no wall, in sight of tx');
    await page.evaluate(() => {
      const { scenario } = window.props;
      window.props.scenario = { ...scenario, transmitters: [{ ...scenario.transmitters[0], position: [-3, 0, 2] }] };
    });
    expect(await place()).toContain('On no wall, out of sight of tx');
  });
});
