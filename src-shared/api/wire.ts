// The browser host's messages. Each is one binary WebSocket frame of CBOR, which carries typed arrays as they are.

import { Encoder } from 'cbor-x/index-no-eval';
import type { Reply, ServiceEvent } from './bridge.ts';

/** The page opens this with its own `?token=`. */
export const SOCKET_PATH = '/api';
/** The close code for a page whose place another has taken. */
export const TAKEN_OVER = 4001;

export interface CallMessage {
  id: number;
  method: string;
  args: unknown;
}

export type HostMessage = { id: number; reply: Reply<unknown> } | { event: ServiceEvent };

const codec = new Encoder({ useRecords: false, mapsAsObjects: true, tagUint8Array: true });

export const encodeMessage = (message: CallMessage | HostMessage): Uint8Array => codec.encode(message) as Uint8Array;
export const decodeMessage = (bytes: Uint8Array): unknown => codec.decode(bytes);
