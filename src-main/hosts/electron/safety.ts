// What the page may load and do: its own files, and calls to the service.

import { app, ipcMain, protocol, session, type WebContents } from 'electron';
import { unshared } from '../../service/buffers.ts';
import type { Service } from '../../service/service.ts';
import { readAsset } from '../assets.ts';
import { CALL_CHANNEL } from './channels.ts';

const SCHEME = 'reradia';
const HOST = 'app';
export const PAGE_ORIGIN = `${SCHEME}://${HOST}`;

/** Before the app is ready. */
export function confineContents(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** Once the app is ready. */
export function confineSession(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.on('will-download', (event) => event.preventDefault());
  // It would fetch its dictionaries from the network.
  defaultSession.setSpellCheckerEnabled(false);
  protocol.handle(SCHEME, async (request) => {
    const { host, pathname } = new URL(request.url);
    const asset = host === HOST ? await readAsset(pathname) : null;
    return asset ? new Response(asset.bytes, { headers: asset.headers }) : new Response(null, { status: 404 });
  });
}

/** The one way in. The service validates the method and its arguments. */
export function answerCalls(page: WebContents, service: Service): void {
  ipcMain.handle(CALL_CHANNEL, async ({ sender, senderFrame }, method: unknown, args: unknown) => {
    if (sender !== page || senderFrame?.parent !== null || senderFrame.origin !== PAGE_ORIGIN)
      throw new Error("Only Reradia's own page may call the service.");
    return unshared(await service.call(method, args));
  });
}
