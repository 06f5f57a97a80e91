// Stands in for the `electron` module under the built bundles, and keeps the rules of it that they could break.

import { EventEmitter } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { Deserializer, Serializer } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** What the host has done, and the answers that its dialogs get. */
export const seen = { paths: {}, handlers: {}, events: [], dialogs: [], answers: [], windows: [], edits: [] };

const ready = Promise.withResolvers();
let isReady = false;
const when = (wanted, action) =>
  function (...args) {
    if (isReady !== wanted) throw new Error(`This may be called only ${wanted ? 'after' : 'before'} ready.`);
    return action(...args);
  };
export function becomeReady() {
  isReady = true;
  ready.resolve();
}

/** As between processes: shared memory does not pass. */
function overIpc(value) {
  const serializer = new Serializer();
  serializer.writeHeader();
  serializer.writeValue(value);
  const deserializer = new Deserializer(serializer.releaseBuffer());
  deserializer.readHeader();
  return deserializer.readValue();
}

/** Whether a listener prevented it. */
export function isPrevented(emitter, name, ...args) {
  let prevented = false;
  emitter.emit(name, { preventDefault: () => (prevented = true) }, ...args);
  return prevented;
}

export const app = Object.assign(new EventEmitter(), {
  whenReady: () => ready.promise,
  getPath: () => process.cwd(),
  setPath: when(false, (name, path) => statSync(path) && (seen.paths[name] = path)),
  requestSingleInstanceLock: () => 'userData' in seen.paths && !process.env.IS_SECOND_INSTANCE,
  quit: () => isPrevented(app, 'will-quit') || app.exit(),
  exit: (status) => process.exit(status),
});
export const protocol = {
  registerSchemesAsPrivileged: when(false, (schemes) => (seen.schemes = schemes)),
  handle: when(true, (scheme, handler) => (seen.handlers[`${scheme}:`] = handler)),
};
export const ipcMain = { handle: (channel, handler) => (seen.handlers[channel] = handler) };
export const nativeTheme = { shouldUseDarkColors: false };
export const screen = { getPrimaryDisplay: when(true, () => ({ workAreaSize: { width: 1280, height: 672 } })) };
export const Menu = { buildFromTemplate: (menu) => menu, setApplicationMenu: when(true, (menu) => (seen.menu = menu)) };

const defaultSession = Object.assign(new EventEmitter(), {
  setPermissionRequestHandler: (handler) => (seen.requestPermission = handler),
  setPermissionCheckHandler: (handler) => (seen.checkPermission = handler),
  setSpellCheckerEnabled() {},
});
export const session = Object.defineProperty({}, 'defaultSession', { get: when(true, () => defaultSession) });

const ask = when(true, async (_window, options) => seen.dialogs.push(options) && seen.answers.shift());
export const dialog = {
  showOpenDialog: ask,
  showSaveDialog: ask,
  showMessageBox: ask,
  showErrorBox: (title, message) => console.error(title, message),
};

export class BrowserWindow extends EventEmitter {
  #isDestroyed = false;
  #renderer = new EventEmitter();
  webContents = Object.assign(new EventEmitter(), {
    isDestroyed: () => this.#isDestroyed,
    send: (channel, value) => this.#renderer.emit(channel, { sender: this.#renderer }, overIpc(value)),
    setWindowOpenHandler: (handler) => (seen.openWindow = handler),
    executeJavaScript: async (_code, isGesture) => void (seen.hasHadGesture = isGesture),
    undo: () => seen.edits.push('undo'),
    reload: () => seen.edits.push('reload'),
  });

  constructor(options) {
    super();
    when(true, () => statSync(options.icon))();
    this.options = options;
    seen.windows.push(this);
    app.emit('web-contents-created', {}, this.webContents);
  }

  /** Runs the preload as a sandbox does: a plain script, whose `require` knows `electron` alone. */
  async loadURL(url) {
    const { protocol: scheme, host } = new URL((seen.url = url));
    const from = { sender: this.webContents, senderFrame: { parent: null, origin: `${scheme}//${host}` } };
    this.#renderer.invoke = async (channel, ...args) => overIpc(await seen.handlers[channel](from, ...overIpc(args)));
    const exposeInMainWorld = (name, api) => (seen.page = { [name]: api });
    const modules = { electron: { ipcRenderer: this.#renderer, contextBridge: { exposeInMainWorld } } };
    runInNewContext(readFileSync(this.options.webPreferences.preload, 'utf8'), { require: (name) => modules[name] });
    seen.page.reradia.onEvent((...args) => seen.events.push(...args));
  }

  isDestroyed = () => this.#isDestroyed;
  isMinimized = () => false;
  focus = () => seen.edits.push('focus');
  /** Whether it closes. */
  close() {
    const closes = !isPrevented(this, 'close');
    if (closes) setImmediate(() => this.destroy());
    return closes;
  }
  destroy() {
    this.#isDestroyed = true;
    app.emit('window-all-closed');
  }
}
