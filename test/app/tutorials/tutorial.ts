// A tutorial's spec follows its page in docs/tutorials, holds the page's figures to the app, and takes its pictures.

import { existsSync, readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { expect } from '../workbench.ts';

/** Set by `npm run pictures`. */
export const TAKES_PICTURES = process.env.RERADIA_PICTURES === '1';

export const TUTORIAL_WINDOW = { viewport: { width: 1440, height: 860 }, webgl: TAKES_PICTURES };

export function tutorial(name: string) {
  const text = readFileSync(`docs/tutorials/${name}.md`, 'utf8').replace(/\s+/g, ' ');

  /** Where the picture that the page shows by this name lies. */
  function picturePath(picture: string) {
    const link = `images/${name}-${picture}.png`;
    expect(text, 'the tutorial shows the picture').toContain(`(${link})`);
    if (!TAKES_PICTURES) expect(existsSync(`docs/tutorials/${link}`), `${link} exists`).toBe(true);
    return `docs/tutorials/${link}`;
  }

  return {
    picturePath,
    /** The page quotes each of these as the app shows it. */
    async quotes(shown: Locator, ...figures: string[]) {
      for (const figure of figures) {
        await expect(shown).toContainText(figure);
        expect(text, 'the tutorial quotes the figure').toContain(figure);
      }
    },
    async picture(picture: string, of: Page | Locator) {
      const path = picturePath(picture);
      if (TAKES_PICTURES) await of.screenshot({ path, animations: 'disabled' });
    },
  };
}
