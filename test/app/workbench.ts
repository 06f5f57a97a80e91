// The page object, and a fixture that gives each spec its own folders and stops what it started.

import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Locator } from '@playwright/test';
import { type App, launchApp, type LaunchOptions } from './launch.ts';

function workbenchOf(app: App) {
  const { page } = app;
  const named =
    (role) =>
    (name: string, scope: Locator | typeof page = page) =>
      scope.getByRole(role, { name, exact: true });
  const [button, field, choice, group] = ['button', 'textbox', 'combobox', 'group'].map(named);
  const state = page.getByRole('status', { name: 'State of the result' });
  const heatmap = page.getByRole('figure', { name: /^Heatmap/ });
  const reading = page.getByRole('status', { name: 'Reading' });

  return {
    ...app,
    button,
    field,
    choice,
    group,
    state,
    heatmap,
    reading,
    item: named('treeitem'),
    tab: named('tab'),
    dialog: page.getByRole('dialog'),
    headlines: page.getByLabel('Headline figures'),

    async type(entries: Record<string, string>, scope?: Locator) {
      for (const [name, text] of Object.entries(entries)) {
        await field(name, scope).fill(text);
        await field(name, scope).press('Enter');
      }
    },
    async pick(menu: string, entry: string) {
      await button(menu).click();
      await page.getByRole('menuitem', { name: entry, exact: true }).click();
    },
    async openExample(name: string) {
      await button(name).click();
      await expect(state).toHaveText('Up to date');
    },
    async run(expectedName: string) {
      await button('Run').click();
      await expect(named('treeitem')(expectedName)).toBeVisible();
    },
    /** At these shares of its width and height, from the bottom left. */
    async pointAt(figure: Locator, across: number, up: number) {
      const box = (await figure.boundingBox())!;
      await page.mouse.move(box.x + across * box.width, box.y + (1 - up) * box.height);
    },
    /** The number in the reading that stands before this unit. */
    async read(unit: string, after = '') {
      await expect(reading).toContainText(unit);
      const [, number] = new RegExp(`${after}\\s*(−?[\\d.e−]+) ${unit}`).exec(await reading.innerText())!;
      return Number(number.replaceAll('−', '-'));
    },
  };
}

export type Workbench = ReturnType<typeof workbenchOf>;

/** The rows of a CSV in test/fixtures/reference, from the independent implementation. */
export const referenceRows = (name: string) => parseCsv(readFileSync(`test/fixtures/reference/${name}.csv`, 'utf8'));

export function parseCsv(text: string): Record<string, number>[] {
  const [header, ...lines] = text
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return lines.map((cells) => Object.fromEntries(header.map((name, column) => [name, Number(cells[column])])));
}

export const test = base.extend<
  {
    folder: string;
    open: (options?: Partial<LaunchOptions> & { user?: string }) => Promise<Workbench>;
  },
  { browsers: LaunchOptions['browsers'] }
>({
  browsers: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const browsers = new Map();
      await use(browsers);
      for (const browser of browsers.values()) await browser.close();
    },
    { scope: 'worker' },
  ],
  // eslint-disable-next-line no-empty-pattern
  async folder({}, use) {
    const folder = mkdtempSync(join(tmpdir(), 'reradia app é '));
    await use(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },
  async open({ folder, browsers }, use) {
    const apps: App[] = [];
    await use(async ({ user = 'first', ...options } = {}) => {
      const dataFolder = join(folder, `data of the ${user}`);
      mkdirSync(dataFolder, { recursive: true });
      // Software WebGL is slow to start, so only the specs that look at the scene have it.
      apps.push(await launchApp({ dataFolder, workFolder: folder, webgl: false, browsers, ...options }));
      return workbenchOf(apps.at(-1)!);
    });
    for (const app of apps) await app.stop();
  },
});

export { expect };
