import { once } from 'node:events';
import { WebSocket } from 'ws';
import { decodeMessage, encodeMessage, SOCKET_PATH } from '../../src-shared/api/wire.ts';

/** For a call that must succeed. */
export function valueOf(reply) {
  if (!reply.ok) throw new Error(`${reply.failure.kind}: ${reply.failure.message}`);
  return reply.value;
}

/** As the page connects. Rejects if the host refuses. */
export async function connect(pageUrl: string, headers: Record<string, string> = { Origin: new URL(pageUrl).origin }) {
  const { host, search } = new URL(pageUrl);
  const socket = new WebSocket(`ws://${host}${SOCKET_PATH}${search}`, { headers });
  await once(socket, 'open');
  socket.on('error', () => undefined);
  const waiting = new Map();
  const events = [];
  socket.on('message', (data: Buffer) => {
    const { id, reply, event } = decodeMessage(data) as Record<string, unknown>;
    if (event) events.push(event);
    else waiting.get(id)(reply);
  });
  const call = (method: string, args = {}) =>
    new Promise((resolve) => {
      const id = waiting.size;
      waiting.set(id, resolve);
      socket.send(encodeMessage({ id, method, args }));
    }).then(valueOf);
  return { socket, call, events, closed: new Promise((resolve) => socket.on('close', resolve)) };
}
