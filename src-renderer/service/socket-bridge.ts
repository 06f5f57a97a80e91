import type { Bridge, Reply, ServiceEvent } from '../../src-shared/api/bridge.ts';
import { decodeMessage, encodeMessage, type HostMessage, SOCKET_PATH, TAKEN_OVER } from '../../src-shared/api/wire.ts';

const STOPPED =
  'The connection to Reradia is lost. If it has stopped, start it again: it will offer your unsaved work back.';
const MOVED = 'Reradia is now open in another tab, with all of your work. Reload this page to bring it back here.';

/** The browser host's bridge. */
export function socketBridge(): Bridge {
  const address = new URL(SOCKET_PATH + location.search, location.href);
  address.protocol = 'ws:';
  const socket = new WebSocket(address);
  socket.binaryType = 'arraybuffer';
  const listeners: ((event: ServiceEvent) => void)[] = [];
  const waiting = new Map<number, (reply: Reply<unknown>) => void>();
  const lost: Reply<never> = { ok: false, failure: { kind: 'cancelled', message: STOPPED } };
  let lastId = 0;

  const settled = new Promise((resolve) => {
    socket.addEventListener('open', resolve);
    socket.addEventListener('close', resolve);
  });
  socket.addEventListener('message', ({ data }: MessageEvent<ArrayBuffer>) => {
    const message = decodeMessage(new Uint8Array(data)) as HostMessage;
    if ('event' in message) {
      for (const listener of listeners) listener(message.event);
      return;
    }
    waiting.get(message.id)?.(message.reply);
    waiting.delete(message.id);
  });
  socket.addEventListener('close', ({ code }) => {
    for (const listener of listeners)
      listener({ kind: 'disconnected', message: code === TAKEN_OVER ? MOVED : STOPPED });
    for (const answer of waiting.values()) answer(lost);
    waiting.clear();
  });

  return {
    async call(method, args) {
      await settled;
      if (socket.readyState !== WebSocket.OPEN) return lost;
      const id = ++lastId;
      // Electron's bridge refuses a reactive proxy, so this one does too.
      socket.send(encodeMessage({ id, method, args: structuredClone(args) }) as Uint8Array<ArrayBuffer>);
      return new Promise((resolve) => waiting.set(id, resolve as (reply: Reply<unknown>) => void));
    },
    onEvent: (listener) => void listeners.push(listener),
  };
}
