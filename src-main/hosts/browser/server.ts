import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type WebSocket, WebSocketServer } from 'ws';
import { z } from 'zod';
import {
  decodeMessage,
  encodeMessage,
  type HostMessage,
  SOCKET_PATH,
  TAKEN_OVER,
} from '../../../src-shared/api/wire.ts';
import { MAX_FILE_BYTES } from '../../../src-shared/scenario/limits.ts';
import { describeError, errorCode, InputError } from '../../errors.ts';
import { EXPORT_FORMATS, type ExportFile } from '../../service/host.ts';
import { Service, type ServiceOptions } from '../../service/service.ts';
import { readAsset, SAFETY_HEADERS } from '../assets.ts';
import { Guard, ownUrl, Tickets } from './guard.ts';

const ADDRESS = '127.0.0.1';
/** The largest scenario that can be imported, whose numbers may be longer in CBOR than they were as text. */
const MAX_MESSAGE_BYTES = 2 * MAX_FILE_BYTES;
const [GOING_AWAY, NOT_UNDERSTOOD] = [1001, 1007];
const MINUTE_MS = 60_000;

const callSchema = z.object({ id: z.number(), method: z.string(), args: z.unknown() });

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { ...SAFETY_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
}

async function sendDownload(response: ServerResponse, { name, format, pieces }: ExportFile): Promise<void> {
  // RFC 8187 leaves fewer characters bare than encodeURIComponent does.
  const encoded = encodeURIComponent(name).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  response.writeHead(200, {
    ...SAFETY_HEADERS,
    'Content-Type': EXPORT_FORMATS[format].mediaType,
    'Content-Disposition': `attachment; filename*=UTF-8''${encoded}`,
  });
  await pipeline(async function* () {
    for (const piece of pieces) {
      yield piece;
      await nextTurn();
    }
  }, response);
}

/** The service and the renderer for one browser tab, on this computer alone. */
export class BrowserHost {
  readonly service: Service;
  readonly #guard = new Guard();
  readonly #downloads = new Tickets<ExportFile>('/download/', 5 * MINUTE_MS);
  readonly #invitations = new Tickets<string>('/open/', MINUTE_MS);
  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  readonly #server = createServer((request, response) => {
    // A download that breaks off must not look whole.
    this.#answer(request, response).catch(() => response.destroy());
  }).on('upgrade', (request, socket, head) => this.#upgrade(request, socket, head));
  #page: WebSocket | undefined;

  constructor(options: ServiceOptions) {
    this.service = new Service(
      {
        emit: (event) => this.#page?.send(encodeMessage({ event })),
        deliver: (file) => Promise.resolve({ downloadUrl: this.#downloads.issue(file) }),
        // After the reply has gone.
        quit: () => void nextTurn().then(() => this.close()),
      },
      options,
    );
  }

  /** Port 0 is any that is free. */
  async listen(port: number): Promise<void> {
    try {
      await once(this.#server.listen(port, ADDRESS), 'listening');
    } catch (error) {
      await this.service.close();
      const cause = errorCode(error) === 'EADDRINUSE' ? 'another program has it' : describeError(error);
      throw new InputError(`Port ${port} cannot be used: ${cause}. Give another --port, or none to take a free one.`, {
        cause: error,
      });
    }
  }

  get #origin(): string {
    return `http://${ADDRESS}:${(this.#server.address() as AddressInfo).port}`;
  }

  get url(): string {
    return `${this.#origin}/?token=${this.#guard.token}`;
  }

  /** Leads to `url` once. It is for a browser's command line, which every user of the computer can read. */
  invitation(): string {
    return this.#origin + this.#invitations.issue(this.url);
  }

  async close(): Promise<void> {
    this.#page?.close(GOING_AWAY);
    this.#server.close().closeAllConnections();
    await this.service.close();
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // A page from another port can neither embed our files nor keep a handle on our window.
    response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    const url = ownUrl(request);
    if (!url) {
      refuse(response, 403, 'Reradia answers only its own page, at 127.0.0.1 or localhost.');
      return;
    }
    if (request.method !== 'GET') {
      // Closing spares us reading a body of any size.
      response.setHeader('Allow', 'GET').setHeader('Connection', 'close');
      refuse(response, 405, 'Only GET is allowed.');
      return;
    }

    const download = this.#downloads.redeem(url.pathname);
    if (download) return sendDownload(response, download);
    const invitedTo = this.#invitations.redeem(url.pathname);
    if (invitedTo) return void response.writeHead(303, { ...SAFETY_HEADERS, Location: invitedTo }).end();

    if (this.#guard.hasToken(url)) response.setHeader('Set-Cookie', this.#guard.assetCookie(url));
    else if (!this.#guard.hasAssetCookie(request, url)) {
      refuse(response, 403, 'Open the whole address that "reradia serve" printed. Its token is new at each start.');
      return;
    }
    const asset = await readAsset(url.pathname);
    if (!asset) {
      refuse(response, 404, 'There is no such file.');
      return;
    }
    response.writeHead(200, asset.headers).end(asset.bytes);
  }

  #upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const url = ownUrl(request);
    if (url?.pathname === SOCKET_PATH && request.headers.origin && this.#guard.hasToken(url)) {
      this.#sockets.handleUpgrade(request, socket, head, (page) => this.#adopt(page));
      return;
    }
    socket.on('error', () => undefined);
    socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\nContent-Length: 0\r\n\r\n', () => socket.destroy());
  }

  /** One page at a time, since two would edit over each other. */
  #adopt(page: WebSocket): void {
    this.#page?.close(TAKEN_OVER);
    this.service.pageLeft();
    this.#page = page;
    // ws has already closed the socket, with the code that says why.
    page.on('error', () => undefined);
    page.on('close', () => {
      if (this.#page !== page) return;
      this.#page = undefined;
      this.service.pageLeft();
    });
    page.on('message', (data: Buffer) => {
      if (this.#page === page) this.#carry(page, data).catch(() => page.close(NOT_UNDERSTOOD));
    });
  }

  async #carry(page: WebSocket, data: Buffer): Promise<void> {
    const { id, method, args } = callSchema.parse(decodeMessage(data));
    const send = (message: HostMessage): void => page.send(encodeMessage(message));
    const reply = await this.service.call(method, args);
    try {
      send({ id, reply });
    } catch (error) {
      const message = `The answer cannot be sent to the browser: ${describeError(error)}.`;
      send({ id, reply: { ok: false, failure: { kind: 'fault', message } } });
    }
  }
}
