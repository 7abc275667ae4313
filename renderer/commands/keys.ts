// Shortcuts are written as Electron accelerators, such as `CmdOrCtrl+Shift+Z`.
export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

/** The key's own letter, or on a layout with no Latin letters, the one at its place on a US keyboard. */
function nameOf({ key, code }: KeyPress): string {
  return /^[ -~]+$/.test(key) ? key.toUpperCase() : code.replace(/^(Key|Digit)/, '');
}

export function matchesKeys(accelerator: string, press: KeyPress, mac: boolean): boolean {
  const parts = accelerator.split('+');
  const key = parts.pop()?.toUpperCase() ?? '';
  const command = parts.includes('CmdOrCtrl');
  // Which punctuation takes Shift depends on the layout.
  const shiftMatches = /^\W$/.test(key) || press.shiftKey === parts.includes('Shift');
  return (
    nameOf(press) === key &&
    shiftMatches &&
    !press.altKey &&
    press.metaKey === (command && mac) &&
    press.ctrlKey === (command && !mac)
  );
}

export function describeKeys(accelerator: string, mac: boolean): string {
  return mac ? accelerator.replace('CmdOrCtrl+', '⌘').replace('Shift+', '⇧') : accelerator.replace('CmdOrCtrl', 'Ctrl');
}
