import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge, ServiceEvent } from '../../../src-shared/api/bridge.ts';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels.ts';

const bridge: Bridge = {
  call: (method, args) => ipcRenderer.invoke(CALL_CHANNEL, method, args),
  onEvent(listener) {
    // Electron's own event stays here, since it leads back to ipcRenderer.
    ipcRenderer.on(EVENT_CHANNEL, (_ipcEvent, event: ServiceEvent) => listener(event));
  },
};

contextBridge.exposeInMainWorld('reradia', bridge);
