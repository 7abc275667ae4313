// What the two hosts, the Electron window and the loopback server, offer a renderer besides the contract itself.
import { attempt } from '../model/errors';
import type { TaskName } from '../model/task';

/** Errors travel as data, because neither IPC nor HTTP keeps an Error's name. */
export type Reply = { ok: true; value: unknown } | { ok: false; error: { name: string; message: string } };

export function failure(error: unknown): Reply {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  return { ok: false, error: { name, message } };
}

export function replyOf(result: Promise<unknown>): Promise<Reply> {
  return result.then((value) => ({ ok: true, value: value ?? null }), failure);
}

export interface Call {
  method: string;
  params?: unknown;
}

/** An event of the contract. */
export interface HostEvent {
  name: string;
  payload: unknown;
}

/** Absolute paths, from `galley review DIR --to DIR`. */
export interface StartFolder {
  from: string;
  to?: string;
  task?: TaskName;
}

export const MENUS = ['File', 'Edit', 'View', 'Go', 'Review', 'Rules', 'Help'] as const;

export interface MenuCommand {
  id: string;
  label: string;
  menu: (typeof MENUS)[number];
  /** In Electron's form, such as `CmdOrCtrl+Shift+Z`. The menu only shows it: the renderer handles every key. */
  accelerator?: string;
  enabled: boolean;
  /** A separator is drawn wherever this differs from the command before. */
  group?: string;
}

export interface DialogOptions {
  title?: string;
  defaultPath?: string;
  /** Asks for a zip in place of a folder. Windows and Linux have no dialog that takes either. */
  zip?: boolean;
}

export type Unsubscribe = () => void;

/** `window.galley`. It is undefined in a browser. */
export interface Bridge {
  /** `darwin`, `win32` or `linux`. */
  platform: string;
  call(method: string, params?: unknown): Promise<Reply>;
  onEvent(listener: (event: HostEvent) => void): Unsubscribe;
  /** Core crashed and a new one is running, with nothing open. Calls that were waiting have failed. */
  onCoreRestart(listener: () => void): Unsubscribe;
  chooseFolder(options?: DialogOptions): Promise<string | undefined>;
  chooseSavePath(options?: DialogOptions): Promise<string | undefined>;
  /** Takes a dropped `File`. Empty when it is not on disk. */
  pathForFile(file: object): string;
  /** Opens the user's browser. Anything but http(s) is refused. */
  openExternal(url: string): Promise<void>;
  setMenu(commands: MenuCommand[]): void;
  onCommand(listener: (id: string) => void): Unsubscribe;
  /** A folder named at launch or by a second launch. One that came before the listener is delivered to it, once. */
  onOpenFolder(listener: (folder: StartFolder) => void): Unsubscribe;
}

/** POST a `Call` as JSON with `Authorization: Bearer TOKEN`. The answer is a `Reply`, also when the status is not 200. */
export const CALL_PATH = '/api/call';

/** Server-sent events, each message a `HostEvent` as JSON. An EventSource sets no headers, so this takes `?token=`. */
export const EVENTS_PATH = '/api/events';

export interface WebLaunch extends Partial<StartFolder> {
  token: string;
}

/** The token and the start folder travel in the address's fragment, which a browser never sends or leaks as a referrer. */
export function launchFragment(launch: WebLaunch): string {
  const pairs = Object.entries(launch).filter((pair): pair is [string, string] => pair[1] !== undefined);
  return `#${pairs.map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join('&')}`;
}

export function readLaunchFragment(fragment: string): WebLaunch | undefined {
  const field = (key: keyof WebLaunch): string | undefined => {
    const value = new RegExp(`[#&]${key}=([^&]+)`).exec(fragment)?.[1];
    return value && attempt(() => decodeURIComponent(value));
  };
  const token = field('token');
  return token ? { token, from: field('from'), to: field('to'), task: field('task') } : undefined;
}

/** What the app prints once its window is up. Until then, `galley review` can still fall back to the web UI. */
export const WINDOW_SHOWN = 'Galley is open.';
