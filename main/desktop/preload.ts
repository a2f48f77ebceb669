import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge } from '../../shared/contract/messages';
import { CHANNELS } from './channels';

/** Keeps messages that come before the page listens. The page never sees the IPC event, which leads to raw IPC. */
function relay(channel: string): (listener: (message: Uint8Array) => void) => void {
  const early: Uint8Array[] = [];
  let deliver = (message: Uint8Array): void => void early.push(message);
  ipcRenderer.on(channel, (_event, message: Uint8Array) => deliver(message));
  return (listener) => {
    deliver = listener;
    for (const message of early.splice(0)) listener(message);
  };
}

contextBridge.exposeInMainWorld('sittings', {
  call: (request) => ipcRenderer.invoke(CHANNELS.call, request),
  onEvent: relay(CHANNELS.event),
  onCommand: relay(CHANNELS.command),
} satisfies Bridge);
