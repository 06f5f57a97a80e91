// The only two IPC channels. The preload bundles this file, so it imports nothing.

export const CALL_CHANNEL = 'reradia:call';
export const EVENT_CHANNEL = 'reradia:event';
