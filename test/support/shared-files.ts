import { existsSync, readFileSync } from 'node:fs';
import { installedFile } from '../../src-main/installation.ts';

/** Other people's files lie beside the checkout, if at all. */
export const hasShared = (path) => existsSync(installedFile(`../shared/${path}`));
export const sharedText = (path) => readFileSync(installedFile(`../shared/${path}`), 'latin1');
