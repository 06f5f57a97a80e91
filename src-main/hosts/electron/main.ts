// Electron's entry. There is no top-level await: `ready` comes only after this module has run to its end.

import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app, dialog } from 'electron';
import { childOf } from '../../../src-shared/scenario/problem.ts';
import { describeError } from '../../errors.ts';
import { hasProjectEnding } from '../../projects/names.ts';
import { dataFolder } from '../../user.ts';
import { onInterrupt } from '../interrupt.ts';
import { confineContents, confineSession, PAGE_ORIGIN } from './safety.ts';
import { openWindow } from './window.ts';

/** By its extension, since Chromium's switches and the app's own folder stand among the arguments. */
const named = process.argv.slice(1).findLast((arg) => !arg.startsWith('-') && hasProjectEnding(arg));
let pathToOpen = named && resolve(named);
let opened: ReturnType<typeof openWindow> | undefined;

function bringForward(path: unknown): void {
  if (typeof path === 'string') {
    if (opened) opened.service.requestOpen(path);
    else pathToOpen = path;
  }
  if (!opened || opened.window.isDestroyed()) return;
  if (opened.window.isMinimized()) opened.window.restore();
  opened.window.focus();
}

async function start(): Promise<void> {
  // The lock on the single instance belongs to this folder.
  const userData = join(dataFolder(), 'electron');
  mkdirSync(userData, { recursive: true, mode: 0o700 });
  app.setPath('userData', userData);
  // The path goes as data, since the arguments that reach the first instance may have been reordered.
  if (!app.requestSingleInstanceLock({ path: pathToOpen ?? null })) {
    app.quit();
    return;
  }

  confineContents();
  app.on('second-instance', (_event, _argv, _folder, data) => bringForward(childOf(data, 'path')));
  // macOS sends this before `ready` when a project starts the app.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    bringForward(path);
  });
  app.on('window-all-closed', () => app.quit());

  await app.whenReady();
  confineSession();
  const { window, service } = (opened = openWindow(dataFolder()));
  if (pathToOpen) service.requestOpen(pathToOpen);
  onInterrupt(() => service.shutDown());
  app.on('will-quit', (event) => {
    event.preventDefault();
    void service.close().finally(() => app.exit());
  });
  await window.loadURL(`${PAGE_ORIGIN}/`).catch((error: unknown) => {
    // Closing the window while it loads is no fault.
    if (!window.isDestroyed()) throw error;
  });
}

start().catch((error: unknown) => {
  dialog.showErrorBox('Reradia cannot start', describeError(error));
  app.exit(1);
});
