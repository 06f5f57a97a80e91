import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { launchChromium } from './chromium.ts';
import { serve } from './serve-process.ts';

export interface Driver {
  page: Page;
  named: (role: 'button' | 'textbox' | 'treeitem' | 'tab' | 'menuitem', name: string) => Locator;
  /** Until every preview is drawn. */
  settled: () => Promise<void>;
  /** How many calls the page has made to the service. */
  calls: () => number;
}

/** Runs the browser host in Chromium, with folders of its own. */
export async function driveApp(
  options: { viewport: { width: number; height: number }; webgl: boolean },
  steps: (driver: Driver) => Promise<void>,
): Promise<void> {
  const workFolder = mkdtempSync(join(tmpdir(), 'reradia-'));
  const server = await serve({ dataFolder: join(workFolder, 'data'), workFolder });
  const browser = await launchChromium(options.webgl);
  try {
    const page = await browser.newPage({ viewport: options.viewport });
    page.setDefaultTimeout(300_000);
    let calls = 0;
    page.on('websocket', (socket) => socket.on('framesent', () => calls++));
    await page.goto(server.url);
    await steps({
      page,
      named: (role, name) => page.getByRole(role, { name, exact: true }),
      calls: () => calls,
      async settled() {
        await page.getByText('Up to date').waitFor();
        await page.getByText('Updating the preview…').waitFor({ state: 'hidden' });
        await page.waitForTimeout(300);
      },
    });
  } finally {
    await browser.close();
    await server.stop();
    rmSync(workFolder, { recursive: true, force: true });
  }
}
