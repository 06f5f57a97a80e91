// Electron's binary is not needed: electron-builder packs the app around a stand-in, and the result runs on a mock.

import { execFileSync, fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractAll } from '@electron/asar';
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import schema from 'app-builder-lib/scheme.json' with { type: 'json' };
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Workspace } from '../../src-main/projects/workspace.ts';
import { COMMANDS } from '../../src-shared/api/commands.ts';
import { entryOf, farFieldRatio, newFolders, plate, PLATE_FIELD_V_PER_M, valueOf } from './fixtures.ts';
import { ROOT } from '../../scripts/serve-process.ts';

test("the configuration meets electron-builder's schema, and sets every fuse that it knows", async () => {
  const config = await getConfig(ROOT, 'electron.config.ts', null);
  const quiet = { isEnabled: false };
  await validateConfiguration(config, quiet);
  await expect(validateConfiguration({ ...config, nsis: { perMachin: true } }, quiet)).rejects.toThrow('nsis');
  expect([config.win.target, config.mac.target, config.linux.target]).toEqual(['nsis', 'dmg', ['AppImage', 'deb']]);
  expect(Object.keys(config.electronFuses).sort()).toEqual(
    Object.keys(schema.definitions.FuseOptionsV1.properties).sort(),
  );
});

// The stand-in has the layout of Electron for Linux.
describe.runIf(process.platform === 'linux')('the packaged app', () => {
  /** Electron's fuse wire: a sentinel, its version and its length, and then the fuses. */
  const WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09';
  let unpacked, appFolder;

  beforeAll(() => {
    const { workFolder } = newFolders();
    const standIn = join(workFolder, 'stand-in');
    mkdirSync(join(standIn, 'resources'), { recursive: true });
    writeFileSync(join(standIn, 'electron'), `${WIRE}111100111`);
    const options = ['--linux', '--dir', `-c.electronDist=${standIn}`, `-c.directories.output=${workFolder}/out`];
    execFileSync(process.execPath, ['scripts/task.js', 'dist', ...options], { cwd: ROOT, stdio: 'pipe' });
    unpacked = join(
      workFolder,
      'out',
      readdirSync(join(workFolder, 'out')).find((name) => name.endsWith('unpacked')),
    );
    appFolder = join(workFolder, 'app');
    extractAll(join(unpacked, 'resources/app.asar'), appFolder);
    mkdirSync(join(appFolder, 'node_modules/electron'));
    writeFileSync(join(appFolder, 'node_modules/electron/package.json'), '{ "type": "module", "main": "index.js" }');
    copyFileSync(join(import.meta.dirname, 'electron-mock.js'), join(appFolder, 'node_modules/electron/index.js'));
  });

  async function start({ args = [], env = {}, execArgv = [] } = {}) {
    const folders = newFolders();
    const child = fork(join(import.meta.dirname, 'electron-driver.js'), [appFolder, ...args], {
      cwd: folders.workFolder,
      env: { ...process.env, RERADIA_DATA: folders.dataFolder, ...env },
      execArgv,
      serialization: 'advanced',
    });
    const ended = once(child, 'exit').then(([status]) => status);
    onTestFinished(() => (child.kill('SIGKILL'), ended));
    await Promise.race([once(child, 'message'), ended]);

    const evaluate = async (action, argument?) => {
      child.send({ source: String(action), argument });
      const [{ value, error }] = await once(child, 'message');
      if (error) throw error;
      return value;
    };
    return {
      ...folders,
      ended,
      evaluate,
      call: (...call) =>
        evaluate(({ seen }, [method, args = {}]) => seen.page.reradia.call(method, args), call).then(valueOf),
      answer: (...answers) => evaluate(({ seen }, answers) => seen.answers.push(...answers), answers),
      events: () => evaluate(({ seen }) => seen.events.splice(0).filter(({ kind }) => kind !== 'progress')),
      close: () => evaluate(({ seen }) => seen.windows[0].close()),
    };
  }

  async function startWithUnsavedWork() {
    const app = await start();
    await app.call('start');
    await app.call('newProject', { scenarios: [entryOf(plate())] });
    await app.call('editProject', ((entry) => ({ order: [entry.key], changed: [entry] }))(entryOf(plate('Edited'))));
    return app;
  }
  async function recoveriesAfter({ ended, dataFolder }) {
    await ended;
    return new Workspace({ dataFolder, user: 'next' }).recoveries();
  }

  test('has its fuses set, its native modules unpacked, and no Node of its own', () => {
    expect(readFileSync(join(unpacked, 'reradia-app'), 'latin1')).toBe(`${WIRE}000011001`);
    const sqlite = `node_modules/better-sqlite3/prebuilds/linux-${process.arch}.node`;
    expect(existsSync(join(unpacked, 'resources/app.asar.unpacked', sqlite))).toBe(true);
    expect(readdirSync(join(appFolder, 'node_modules')).filter((name) => /^node-(?!addon)/.test(name))).toEqual([]);
  });

  test('confines its page', async () => {
    const { evaluate } = await start();
    const options = await evaluate(({ seen }) => seen.windows[0].options);
    expect(options.webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false });
    expect(options).toMatchObject({ width: 1280, height: 672 });
    expect(options.minWidth <= 1280 && options.minHeight <= 672).toBe(true);
    expect(
      await evaluate(async ({ seen, isPrevented }) => ({
        bridge: Object.keys(seen.page.reradia),
        navigates: !isPrevented(seen.windows[0].webContents, 'will-navigate'),
        opens: seen.openWindow({}).action,
        granted: await new Promise((resolve) => seen.requestPermission(null, 'media', resolve)),
        checked: seen.checkPermission(),
      })),
    ).toEqual({ bridge: ['call', 'onEvent'], navigates: false, opens: 'deny', granted: false, checked: false });

    const load = (url) =>
      evaluate(async ({ seen }, url) => {
        const response = await seen.handlers['reradia:'](new Request(new URL(url, seen.url)));
        return [response.status, response.headers.get('content-security-policy'), await response.text()];
      }, url);
    const [status, policy, html] = await load('');
    expect([status, policy]).toEqual([200, expect.stringContaining("script-src 'self';")]);
    expect((await load(/src="(.+?\.js)"/.exec(html)[1]))[0]).toBe(200);
    for (const url of ['/..%2fmain.js', 'reradia://other/']) expect((await load(url))[0], url).toBe(404);

    for (const [isOurWindow, senderFrame] of [
      [false, { parent: null, origin: 'reradia://app' }],
      [true, { parent: {}, origin: 'reradia://app' }],
      [true, { parent: null, origin: 'null' }],
      [true, null],
    ]) {
      const calling = evaluate(
        ({ seen }, [isOurWindow, senderFrame]) =>
          seen.handlers['reradia:call'](
            { sender: isOurWindow && seen.windows[0].webContents, senderFrame },
            'start',
            {},
          ),
        [isOurWindow, senderFrame],
      );
      await expect(calling).rejects.toThrow('own page');
    }
  });

  test('finds its worker, kernel, SQLite and fonts, and saves through native dialogs', async () => {
    const { call, answer, evaluate, workFolder } = await start();
    const entry = entryOf(plate());
    await call('newProject', { scenarios: [entry] });
    const { data } = await call('previewStudy', { jobId: randomUUID(), draft: entry.draft, studyId: 'far' });
    expect(Math.hypot(...data.field.coherentVPerM) / PLATE_FIELD_V_PER_M).toBeCloseTo(1, 3);
    const { run } = await call('run', {
      jobId: randomUUID(),
      draft: entry.draft,
      scenarioKey: entry.key,
      method: 'auto',
    });

    await answer({ filePath: join(workFolder, 'site') });
    const path = await call('choosePath', { purpose: 'save', suggestedName: 'A/B' });
    expect(await evaluate(({ seen }) => seen.dialogs[0].defaultPath)).toBe(join(workFolder, 'A B.reradia'));
    expect((await call('saveProject', { path })).project.path).toBe(join(workFolder, 'site.reradia'));
    // The system's dialog has not asked about the name with its extension.
    await answer({ filePath: join(workFolder, 'site') }, { response: 0 }, { canceled: true, filePaths: [] });
    expect(await call('choosePath', { purpose: 'save', suggestedName: '' })).toBeNull();
    expect(await call('choosePath', { purpose: 'open', suggestedName: '' })).toBeNull();

    const table = { result: { runId: run.id, studyId: 'far' }, style: 'comma' };
    await answer({ canceled: true, filePath: '' }, { filePath: join(workFolder, 'far.csv') });
    expect(await call('exportCsv', table)).toBeNull();
    expect(farFieldRatio(readFileSync((await call('exportCsv', table)).savedTo, 'utf8'))).toBeCloseTo(1, 3);
    await answer({ filePath: join(workFolder, 'report.pdf') });
    const { delivery } = await call('exportReport', {
      runs: [{ runId: run.id, studyIds: ['map'] }],
      title: 'T',
      author: 'A',
      paper: 'A4',
    });
    expect(readFileSync(delivery.savedTo, 'latin1')).toMatch(/^%PDF-/);
  });

  test('opens a project from its command line, from the desktop and from a second start', async () => {
    const app = await start({ args: ['--flag=x.reradia', 'my site.reradia'] });
    expect((await app.call('start')).pathToOpen).toBe(join(app.workFolder, 'my site.reradia'));
    await app.evaluate(({ app }) => app.emit('second-instance', {}, [], '/', { path: '/b.reradia' }));
    await app.evaluate(({ app }) => app.emit('second-instance', {}, [], '/', { path: null }));
    expect(await app.events()).toEqual([{ kind: 'openRequested', path: '/b.reradia' }]);

    const byFinder = await start({ env: { OPENED_BY_FINDER: '/c.reradia' } });
    expect((await byFinder.call('start')).pathToOpen).toBe('/c.reradia');
    expect(await (await start({ env: { IS_SECOND_INSTANCE: '1' } })).ended).toBe(0);
  });

  test("has every command in its menu, and on macOS leaves a field's undo to the field", async () => {
    const { evaluate, events } = await start();
    const items = await evaluate(({ seen }) =>
      seen.menu.flatMap(({ submenu }) => submenu).map((item) => ({ ...item, click: undefined })),
    );
    const commands = items.filter(({ id }) => id);
    expect(commands.map(({ id }) => id).sort()).toEqual(Object.keys(COMMANDS).sort());
    expect(commands.filter(({ registerAccelerator }) => registerAccelerator !== false)).toEqual([]);
    expect(items.map(({ role }) => role)).toEqual(
      expect.arrayContaining(['cut', 'copy', 'paste', 'selectAll', 'quit']),
    );
    await evaluate(({ seen }) => seen.menu[0].submenu.find(({ id }) => id === 'save').click(null, null, {}));
    expect(await events()).toEqual([{ kind: 'command', command: 'save' }]);
    expect(await evaluate(({ seen }) => seen.hasHadGesture)).toBe(true);

    const asMac = `data:text/javascript,Object.defineProperty(process, 'platform', { value: 'darwin' })`;
    const mac = await start({ execArgv: ['--import', asMac] });
    const undo = (event) =>
      mac.evaluate(({ seen }, event) => {
        seen.menu[2].submenu.find(({ id }) => id === 'undo').click(null, null, event);
        return seen.edits.splice(0);
      }, event);
    expect([await undo({ triggeredByAccelerator: true, metaKey: true }), await mac.events()]).toEqual([['undo'], []]);
    expect([await undo({}), await mac.events()]).toEqual([[], [{ kind: 'command', command: 'undo' }]]);
  });

  test('has the page ask about unsaved work, and then quits', async () => {
    const app = await startWithUnsavedWork();
    expect(await app.close()).toBe(false);
    expect(await app.events()).toEqual([{ kind: 'quitRequested' }]);
    await app.call('quit');
    expect(await app.ended).toBe(0);
    expect(await recoveriesAfter(app)).toEqual([]);
  });

  test('has the page commit its typing even where all is saved, but does not depend on it', async () => {
    const app = await startWithUnsavedWork();
    await app.call('saveProject', { path: 'site' });
    expect([await app.close(), await app.events()]).toEqual([false, [{ kind: 'quitRequested' }]]);
    expect([await app.close(), await app.ended]).toEqual([true, 0]);
  });

  test('closes over a page that does not answer, and keeps the work', async () => {
    const app = await startWithUnsavedWork();
    await app.answer({ response: 1 });
    await app.close();
    await app.evaluate(({ seen }) => void setImmediate(() => seen.windows[0].close()));
    expect(await recoveriesAfter(app)).toHaveLength(1);
  });

  test('offers to reload a page that has died, and closes without it', async () => {
    const app = await startWithUnsavedWork();
    await app.answer({ response: 0 });
    await app.evaluate(({ seen }) => seen.windows[0].webContents.emit('render-process-gone', {}, { reason: 'oom' }));
    expect(await app.evaluate(({ seen }) => seen.edits)).toEqual(['reload']);
    expect(await app.close()).toBe(true);
    expect(await recoveriesAfter(app)).toHaveLength(1);
  });
});
