// Starts a packaged app as Electron would, and then runs the functions that the test sends.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [appFolder] = process.argv.slice(2);
const load = (path) => import(pathToFileURL(join(appFolder, path)).href);
const electron = await load('node_modules/electron/index.js');

// `ready` waits for the entry, so an entry that waits for `ready` would hang here as it does there.
await load(JSON.parse(readFileSync(join(appFolder, 'package.json'), 'utf8')).main);
if (process.env.OPENED_BY_FINDER) electron.isPrevented(electron.app, 'open-file', process.env.OPENED_BY_FINDER);
electron.becomeReady();

process.on('message', async ({ source, argument }) => {
  try {
    process.send({ value: await (0, eval)(`(${source})`)(electron, argument) });
  } catch (error) {
    process.send({ error });
  }
});
setImmediate(() => process.send({}));
