import { fileURLToPath } from 'node:url';
import packageJson from '../package.json' with { type: 'json' };

export const VERSION: string = packageJson.version;

/** This module lies one folder below the root both as source and inside the bundles in dist/. */
export const installedFile = (relativePath: string): string =>
  fileURLToPath(new URL(`../${relativePath}`, import.meta.url));

export const WORKER_ENTRY = installedFile('dist/worker.js');
export const FONT_FILES = {
  regular: installedFile('dist/fonts/regular.ttf'),
  bold: installedFile('dist/fonts/bold.ttf'),
};
