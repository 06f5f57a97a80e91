import { homedir } from 'node:os';
import { app, BrowserWindow, nativeTheme, screen } from 'electron';
import type { ServiceEvent } from '../../../src-shared/api/bridge.ts';
import { installedFile } from '../../installation.ts';
import { readPreferences } from '../../service/preferences.ts';
import { Service } from '../../service/service.ts';
import { EVENT_CHANNEL } from './channels.ts';
import { confirm, fileDialogs } from './dialogs.ts';
import { setMenus } from './menu.ts';
import { answerCalls } from './safety.ts';

/** A second try at closing within this time suggests that the page is not answering. */
const INSISTING_MS = 10_000;

function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    // As on Windows, when it has been moved to a share that is out of reach.
    return homedir();
  }
}

function createWindow(dataFolder: string): BrowserWindow {
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  const { theme } = readPreferences(dataFolder);
  const isDark = theme === 'system' ? nativeTheme.shouldUseDarkColors : theme === 'dark';
  return new BrowserWindow({
    title: 'Reradia',
    icon: installedFile('resources/icons/icon.png'),
    width: Math.min(width, 1600),
    height: Math.min(height, 1000),
    // These count the frame, and leave room for a task bar on a screen of 1280 × 720.
    minWidth: 1024,
    minHeight: 600,
    backgroundColor: isDark ? '#10141b' : '#f3f5f8',
    webPreferences: {
      preload: installedFile('dist/preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
}

/**
 * The page asks about unsaved work, since it alone knows of text that is still being typed. Where it cannot ask, the
 * window still closes, and the work is kept for recovery.
 */
function guardClosing(window: BrowserWindow, service: Service, emit: (event: ServiceEvent) => void): void {
  const page = window.webContents;
  let askedAtMs = -Infinity;
  window.on('close', (event) => {
    const isInsisting = performance.now() - askedAtMs < INSISTING_MS;
    askedAtMs = performance.now();
    if (!service.isPageListening || !service.hasProject || (isInsisting && !service.hasUnsavedWork)) return;
    event.preventDefault();
    if (!isInsisting) {
      emit({ kind: 'quitRequested' });
      return;
    }
    const question = { message: 'Close Reradia without saving?', detail: 'Unsaved work is offered at the next start.' };
    void confirm(window, { ...question, yes: 'Close', no: 'Cancel' }).then((closes) => {
      if (closes) window.destroy();
    });
  });
  // Left alone, a page's `beforeunload` would stop the closing without a word.
  page.on('will-prevent-unload', (event) => event.preventDefault());
  page.on('render-process-gone', (_event, { reason }) => {
    service.pageLeft();
    if (reason === 'clean-exit') return;
    const message = 'The window has stopped working.';
    const detail = 'Reload it to go on where you were. If you close it, unsaved work is offered at the next start.';
    void confirm(window, { message, detail, yes: 'Close', no: 'Reload' }).then((closes) => {
      if (window.isDestroyed()) return;
      if (closes) window.destroy();
      else page.reload();
    });
  });
}

export function openWindow(dataFolder: string): { window: BrowserWindow; service: Service } {
  const window = createWindow(dataFolder);
  const page = window.webContents;
  const emit = (event: ServiceEvent): void => {
    if (!page.isDestroyed()) page.send(EVENT_CHANNEL, event);
  };
  const service = new Service(
    // destroy() skips the question that the page has just asked.
    { ...fileDialogs(window), emit, quit: () => setImmediate(() => window.destroy()) },
    { dataFolder, startFolder: documentsFolder() },
  );
  answerCalls(page, service);
  setMenus(page, (command) => {
    // A native menu is no gesture to the page, which may open a file chooser only after one. This grants it.
    page.executeJavaScript('undefined', true).then(
      () => emit({ kind: 'command', command }),
      () => undefined,
    );
  });
  guardClosing(window, service, emit);
  // Windows ends a session without `will-quit`.
  window.on('session-end', () => service.shutDown());
  return { window, service };
}
