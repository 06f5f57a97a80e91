// Starts the real app for a spec: Chromium on `reradia serve`, or Electron where RERADIA_HOST=electron.

import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, type Browser, expect, type Page } from '@playwright/test';
import { graphicsFlags, launchChromium } from '../../scripts/chromium.ts';
import { type CommandId, COMMANDS, MENUS } from '../../src-shared/api/commands.ts';
import { ROOT, serve } from '../../scripts/serve-process.ts';

export const IS_ELECTRON = process.env.RERADIA_HOST === 'electron';

export interface LaunchOptions {
  dataFolder: string;
  /** The app starts in it. */
  workFolder: string;
  project?: string;
  /** In software, unless this is false. */
  webgl?: boolean;
  viewport?: { width: number; height: number };

  /** By their `webgl`: browsers to use again, which the caller closes. Each app has a context of its own in one. */
  browsers?: Map<boolean, Browser>;
}

type Trigger = () => Promise<unknown>;

export interface App {
  page: Page;
  /** Of the process that holds the service. */
  pid: number;
  /** Console errors and uncaught exceptions so far. `stop` and `kill` fail unless it is empty. */
  errors: string[];
  /** As Ctrl-C does: unsaved work is kept for recovery. Harmless once the app has ended. */
  stop(): Promise<void>;
  /** As a crash does. */
  kill(): Promise<void>;
  /** By way of the menu. */
  command(id: CommandId): Promise<void>;
  /** Answers the project dialog that `trigger` opens. */
  choosePath(path: string, trigger: Trigger): Promise<void>;
  /** The file that `trigger` exports. */
  download(trigger: Trigger): Promise<{ fileName: string; bytes: Buffer }>;
}

const ACTION_LIMIT_MS = 30_000;
const SMALL_WINDOW = { width: 1280, height: 720 };

/** Gives `errors`, `stop` and `kill`. */
function watch(page: Page, end: (signal: NodeJS.Signals) => Promise<unknown>) {
  page.setDefaultTimeout(ACTION_LIMIT_MS);
  const errors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  const endWith = (signal: NodeJS.Signals) => async () => {
    const seen = errors.splice(0);
    await end(signal);
    errors.length = 0;
    expect(seen, 'errors in the console').toEqual([]);
  };
  return { errors, stop: endWith('SIGINT'), kill: endWith('SIGKILL') };
}

async function launchInBrowser({
  dataFolder,
  workFolder,
  project,
  webgl = true,
  viewport = SMALL_WINDOW,
  browsers,
}: LaunchOptions): Promise<App> {
  const browser = browsers?.get(webgl) ?? (await launchChromium(webgl));
  browsers?.set(webgl, browser);
  const page = await browser.newPage({ viewport });
  const server = await serve({ dataFolder, workFolder }, ...(project ? [project] : []));
  // A spec that fails before it stops the app must not leave the server behind.
  const abandon = () => void server.stop('SIGKILL');
  process.once('exit', abandon);
  void server.ended.then(() => process.off('exit', abandon));
  const watched = watch(page, (signal) =>
    server.stop(signal).then(() => (browsers ? page.context() : browser).close()),
  );
  await page.goto(server.url);
  return {
    ...watched,
    page,
    pid: server.pid,
    async command(id) {
      const menu = MENUS.find(({ groups }) => groups.flat().includes(id))!;
      await page.getByRole('menuitem', { name: menu.label, exact: true }).click();
      // An item's name may end with its shortcut.
      const name = new RegExp(`^${COMMANDS[id].label}\\s*($|Ctrl|Alt|Shift|Cmd|F\\d|[⌘⌥⇧])`);
      await page.getByRole('menuitem', { name }).click();
    },
    async choosePath(path, trigger) {
      await trigger();
      const field = page.getByRole('dialog').getByRole('textbox', { name: 'File name' });
      await field.fill(path);
      await field.press('Enter');
    },
    async download(trigger) {
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()]);
      return { fileName: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
  };
}

async function launchInElectron({
  dataFolder,
  workFolder,
  project,
  webgl = true,
  viewport = SMALL_WINDOW,
}: LaunchOptions): Promise<App> {
  const packagedApp = process.env.RERADIA_PACKAGED_APP;
  const electron = await _electron.launch({
    executablePath: packagedApp,
    args: [...graphicsFlags(webgl), ...(packagedApp ? [] : [ROOT]), ...(project ? [project] : [])],
    cwd: workFolder,
    env: { ...process.env, RERADIA_DATA: dataFolder },
  });
  const child = electron.process();
  const ended = once(child, 'exit');
  // On Windows, Playwright's own child is a shell.
  const pid = await electron.evaluate(() => process.pid);
  const page = await electron.firstWindow();
  const watched = watch(page, async (signal) => {
    if (child.exitCode === null && child.signalCode === null) process.kill(pid, signal);
    await ended;
  });
  await electron.evaluate(
    ({ BrowserWindow }, { width, height }) => BrowserWindow.getAllWindows()[0].setContentSize(width, height),
    viewport,
  );
  // The window is there before its page, and a menu's command would be lost on the way.
  await page.locator('#app > *').first().waitFor();

  /** Has the next native dialog give this path or, if it is a folder, the suggested name inside it. */
  const answerDialog = (answer: { path: string; isFolder: boolean }) =>
    electron.evaluate(({ dialog }, { path, isFolder }) => {
      Object.assign(dialog, {
        showOpenDialog: async () => ({ canceled: false, filePaths: [path] }),
        showSaveDialog: async (_window: unknown, { defaultPath = '' }) => ({
          canceled: false,
          filePath: isFolder ? `${path}/${defaultPath.split(/[\\/]/).at(-1)}` : path,
        }),
      });
    }, answer);

  return {
    ...watched,
    page,
    pid,
    async command(id) {
      await electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu()!.getMenuItemById(id)!.click({}), id);
    },
    async choosePath(path, trigger) {
      await answerDialog({ path, isFolder: false });
      await trigger();
    },
    async download(trigger) {
      const folder = mkdtempSync(join(dataFolder, 'download-'));
      await answerDialog({ path: folder, isFolder: true });
      await trigger();
      // It is written under a hidden name, and renamed when it is whole.
      const finished = () => readdirSync(folder).filter((name) => !name.startsWith('.'));
      await expect.poll(finished, { timeout: ACTION_LIMIT_MS }).toHaveLength(1);
      const [fileName] = finished();
      return { fileName, bytes: readFileSync(join(folder, fileName)) };
    },
  };
}

export const launchApp = (options: LaunchOptions): Promise<App> =>
  IS_ELECTRON ? launchInElectron(options) : launchInBrowser(options);
