import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge, Unsubscribe } from '../core/api/host';
import type { Notices, Requests } from './channels';

function ask<Name extends keyof Requests>(
  name: Name,
  input: Requests[Name]['input'],
): Promise<Requests[Name]['output']> {
  return ipcRenderer.invoke(name, input);
}

function listen<Name extends keyof Notices>(name: Name, listener: (payload: Notices[Name]) => void): Unsubscribe {
  // The IPC event is held back: its `sender` would hand the page all of ipcRenderer.
  const forward = (_event: unknown, payload: Notices[Name]): void => listener(payload);
  ipcRenderer.on(name, forward);
  return () => void ipcRenderer.off(name, forward);
}

const bridge: Bridge = {
  platform: process.platform,
  call: (method, params) => ask('call', { method, params }),
  onEvent: (listener) => listen('event', listener),
  onCoreRestart: (listener) => listen('coreRestart', listener),
  chooseFolder: (options = {}) => ask('chooseFolder', options),
  chooseSavePath: (options = {}) => ask('chooseSavePath', options),
  pathForFile: (file) => webUtils.getPathForFile(file as File),
  openExternal: (url) => ask('openExternal', url),
  setMenu: (commands) => void ask('setMenu', commands),
  onCommand: (listener) => listen('command', listener),
  onOpenFolder(listener) {
    const take = async (): Promise<void> => {
      const folder = await ask('takeStartFolder', undefined);
      if (folder) listener(folder);
    };
    void take();
    return listen('startFolderWaiting', take);
  },
};

contextBridge.exposeInMainWorld('galley', bridge);
