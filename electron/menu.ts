import { Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import { MENUS, type MenuCommand } from '../core/api/host';

const isMac = process.platform === 'darwin';
const separator: Item = { type: 'separator' };

/** What the system provides, after the renderer's own commands. */
const STANDARD_ITEMS: Partial<Record<MenuCommand['menu'], Item[]>> = {
  File: [{ role: isMac ? 'close' : 'quit' }],
  Edit: [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }],
  View: [{ role: 'resetZoom' }, { role: 'zoomIn' }, { role: 'zoomOut' }, separator, { role: 'togglefullscreen' }],
  Help: isMac ? [] : [{ role: 'about' }],
};

function commandItem(window: BrowserWindow, command: MenuCommand, run: (id: string) => void): Item {
  const { id, label, accelerator, enabled } = command;
  const isHistory = id === 'undo' || id === 'redo';
  return {
    id,
    label: label.replaceAll('&', '&&'),
    accelerator,
    // On macOS a text field can only undo through an enabled menu item.
    enabled: enabled || (isMac && isHistory),
    registerAccelerator: false,
    click(_item, _window, event) {
      // macOS ignores `registerAccelerator`, and passes on the keys that the renderer chose to leave alone.
      if (!event?.triggeredByAccelerator) run(id);
      else if (isHistory) window.webContents[id]();
    },
  };
}

/** Builds the native menu from the renderer's command table. */
export function showMenu(window: BrowserWindow, commands: MenuCommand[], run: (id: string) => void): void {
  const menus = MENUS.flatMap((name): Item[] => {
    const own = commands.filter((command) => command.menu === name);
    const submenu = own.flatMap((command, index) => {
      const item = commandItem(window, command, run);
      return index > 0 && own[index - 1]?.group !== command.group ? [separator, item] : [item];
    });
    const standard = STANDARD_ITEMS[name] ?? [];
    if (submenu.length > 0 && standard.length > 0) submenu.push(separator);
    submenu.push(...standard);
    return submenu.length > 0 ? [{ label: isMac ? name : `&${name}`, submenu }] : [];
  });
  const template: Item[] = isMac ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }] : menus;
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

/** Text fields get the usual right-click menu. Monaco draws its own. */
export function addTextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    const items: Item[] = isEditable ? (STANDARD_ITEMS.Edit ?? []) : [{ role: 'copy' }];
    if (isEditable || selectionText) Menu.buildFromTemplate(items).popup({ window });
  });
}
