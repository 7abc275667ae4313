import { app, dialog, type BrowserWindow } from 'electron';
import { join } from 'node:path';
import { WINDOW_SHOWN, type StartFolder } from '../core/api/host';
import { version } from '../package.json';
import { startFolderOf } from './arguments';
import { CoreHost } from './core-host';
import { answerRequests, notify } from './ipc';
import { addTextMenu, showMenu } from './menu';
import { paths } from './paths';
import { APP_URL, restrictSession, restrictWebContents } from './security';
import { createWindow } from './window';

let mainWindow: BrowserWindow | undefined;
let waitingFolder = startFolderOf(process.argv.slice(1), Boolean(process.defaultApp));

function takeStartFolder(): StartFolder | undefined {
  const folder = waitingFolder;
  waitingFolder = undefined;
  return folder;
}

function bringForward(folder: StartFolder | undefined): void {
  waitingFolder = folder ?? waitingFolder;
  if (!mainWindow || mainWindow.isDestroyed()) return;
  notify(mainWindow, 'startFolderWaiting', undefined);
  if (mainWindow.isMinimized()) mainWindow.restore();
  mainWindow.focus();
}

async function offerReload(window: BrowserWindow, message: string): Promise<void> {
  const detail = 'Your decisions and comments are saved.';
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message,
    detail,
    buttons: ['Reload', 'Quit'],
  });
  if (response === 0) window.webContents.reload();
  else app.quit();
}

function start(): void {
  restrictSession();
  app.dock?.setIcon(paths.icon);
  const window = (mainWindow = createWindow());
  const core = new CoreHost({
    onEvent: (event) => notify(window, 'event', event),
    onRestart: () => notify(window, 'coreRestart', undefined),
    onCrashLoop: () => void offerReload(window, 'Galley’s background process keeps stopping.'),
  });
  core.start();
  answerRequests(window, core, takeStartFolder);
  showMenu(window, [], () => undefined);
  addTextMenu(window);

  window.once('show', () => console.log(WINDOW_SHOWN));
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') void offerReload(window, `The window stopped (${reason}).`);
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void core.close().then(() => app.exit());
  });
  void window.loadURL(APP_URL);
}

// With a broken GL driver, as on many virtual and remote displays, the window would never paint. Text needs no GPU.
if (process.platform === 'linux') app.disableHardwareAcceleration();
// An app started from the Finder gets none of the shell's PATH, where git-lfs, gpg and Node usually are.
if (process.platform === 'darwin') process.env.PATH += ':/opt/homebrew/bin:/usr/local/bin';
app.setName('Galley');
app.setAboutPanelOptions({ applicationName: 'Galley', applicationVersion: version, iconPath: paths.icon });
app.setPath('userData', join(process.env.GALLEY_CONFIG_DIR ?? join(app.getPath('appData'), 'galley'), 'desktop'));

if (app.requestSingleInstanceLock({ folder: waitingFolder })) {
  restrictWebContents();
  app.on('second-instance', (_event, _argv, _cwd, data) => bringForward((data as { folder?: StartFolder }).folder));
  app.on('open-file', (event, from) => {
    event.preventDefault();
    bringForward({ from });
  });
  app.on('window-all-closed', () => app.quit());
  void app.whenReady().then(start);
} else {
  app.quit();
}
