import { dialog, ipcMain, shell, type BrowserWindow } from 'electron';
import { z } from 'zod';
import { MENUS, type StartFolder } from '../core/api/host';
import type { Notices, Requests } from './channels';
import type { CoreHost } from './core-host';
import { showMenu } from './menu';
import { APP_URL } from './security';

const dialogOptions = z.object({
  title: z.string().optional(),
  defaultPath: z.string().optional(),
  zip: z.boolean().optional(),
});

const menuCommand = z.object({
  id: z.string(),
  label: z.string(),
  menu: z.enum(MENUS),
  accelerator: z.string().optional(),
  enabled: z.boolean(),
  group: z.string().optional(),
});

export function notify<Name extends keyof Notices>(window: BrowserWindow, name: Name, payload: Notices[Name]): void {
  if (!window.isDestroyed()) window.webContents.send(name, payload);
}

/** The only way into main. Each request must come from the window's own page and fit its schema. */
export function answerRequests(
  window: BrowserWindow,
  core: CoreHost,
  takeStartFolder: () => StartFolder | undefined,
): void {
  function answer<Name extends keyof Requests>(
    name: Name,
    schema: z.ZodType<Requests[Name]['input']>,
    handler: (input: Requests[Name]['input']) => Requests[Name]['output'] | Promise<Requests[Name]['output']>,
  ): void {
    ipcMain.handle(name, ({ sender, senderFrame }, input: unknown) => {
      const trusted =
        sender === window.webContents && senderFrame?.parent === null && senderFrame.url.startsWith(APP_URL);
      if (!trusted) throw new Error(`Only Galley’s own page may ask for ${name}.`);
      return handler(schema.parse(input));
    });
  }

  // Core checks the method's name and its params against the contract.
  answer('call', z.object({ method: z.string(), params: z.unknown().optional() }), (call) => core.call(call));
  answer('chooseFolder', dialogOptions, async ({ zip, ...options }) => {
    const { filePaths } = await dialog.showOpenDialog(window, {
      ...options,
      properties: zip ? ['openFile'] : ['openDirectory', 'createDirectory'],
      filters: zip ? [{ name: 'Zip', extensions: ['zip'] }] : undefined,
    });
    return filePaths[0];
  });
  answer(
    'chooseSavePath',
    dialogOptions,
    async (options) => (await dialog.showSaveDialog(window, options)).filePath || undefined,
  );
  answer('openExternal', z.url({ protocol: /^https?$/, error: 'Only http(s) links are opened.' }), (url) =>
    shell.openExternal(new URL(url).href),
  );
  answer('setMenu', z.array(menuCommand), (commands) =>
    showMenu(window, commands, (id) => notify(window, 'command', id)),
  );
  answer('takeStartFolder', z.undefined(), takeStartFolder);
}
