import { app, BrowserWindow, dialog, nativeTheme, screen, type Rectangle } from 'electron';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { messageOf } from '../core/model/errors';
import { paths } from './paths';

const stateSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() }),
  maximized: z.boolean(),
});
type WindowState = z.infer<typeof stateSchema>;

const stateFile = (): string => join(app.getPath('userData'), 'window.json');

function readState(): WindowState | undefined {
  try {
    return stateSchema.parse(JSON.parse(readFileSync(stateFile(), 'utf8')));
  } catch {
    return undefined;
  }
}

function saveState(window: BrowserWindow): void {
  const state: WindowState = { bounds: window.getNormalBounds(), maximized: window.isMaximized() };
  try {
    writeFileSync(stateFile(), JSON.stringify(state));
  } catch (error) {
    console.error(`The window’s size was not saved: ${messageOf(error)}`);
  }
}

/** The remembered place, moved onto a screen that is still attached. */
function startBounds(saved: Rectangle | undefined): Partial<Rectangle> {
  const area = (saved ? screen.getDisplayMatching(saved) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min(saved?.width ?? 1440, area.width);
  const height = Math.min(saved?.height ?? 900, area.height);
  if (!saved) return { width, height };
  const x = Math.min(Math.max(saved.x, area.x), area.x + area.width - width);
  const y = Math.min(Math.max(saved.y, area.y), area.y + area.height - height);
  return { x, y, width, height };
}

/** The page refuses to close while it saves typing, and then closes itself. A second refusal means that it is stuck. */
function allowForcedClose(window: BrowserWindow): void {
  let refusals = 0;
  window.webContents.on('will-prevent-unload', (event) => {
    if (++refusals === 1) return;
    const buttons = ['Keep the window open', 'Close anyway'];
    const message = 'Your latest typing is not saved.';
    if (dialog.showMessageBoxSync(window, { type: 'warning', message, buttons, cancelId: 0 }) === 1)
      event.preventDefault();
  });
}

export function createWindow(): BrowserWindow {
  const state = readState();
  const window = new BrowserWindow({
    ...startBounds(state?.bounds),
    minWidth: 900,
    minHeight: 560,
    show: false,
    title: 'Galley',
    icon: paths.icon,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16181d' : '#ffffff',
    webPreferences: {
      preload: paths.preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  });
  window.once('ready-to-show', () => {
    if (state?.maximized) window.maximize();
    window.show();
  });
  window.on('close', () => saveState(window));
  allowForcedClose(window);
  return window;
}
