// The messages between the preload, main and the core process. Both ends of each compile against these tables.
import type { Call, DialogOptions, HostEvent, MenuCommand, Reply, StartFolder } from '../core/api/host';

/** What the renderer may ask of main. */
export interface Requests {
  call: { input: Call; output: Reply };
  chooseFolder: { input: DialogOptions; output: string | undefined };
  chooseSavePath: { input: DialogOptions; output: string | undefined };
  openExternal: { input: string; output: void };
  setMenu: { input: MenuCommand[]; output: void };
  takeStartFolder: { input: undefined; output: StartFolder | undefined };
}

/** What main tells the renderer. */
export interface Notices {
  event: HostEvent;
  command: string;
  coreRestart: undefined;
  startFolderWaiting: undefined;
}

/** What core asks of the key store, which only main can reach. */
export type KeyRequest =
  { action: 'read'; origin: string } | { action: 'write'; origin: string; key: string } | { action: 'clear' };

export type ToCore = { kind: 'call'; id: number; call: Call } | { kind: 'key'; reply: Reply } | { kind: 'close' };
export type FromCore =
  | { kind: 'reply'; id: number; reply: Reply }
  | { kind: 'event'; event: HostEvent }
  | { kind: 'key'; request: KeyRequest };
