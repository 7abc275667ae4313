import { useSyncExternalStore } from 'react';
import { desktop } from '../client/desktop';
import { useDialogs } from '../dialogs/store';
import { useWelcome } from '../opening/store';
import { useEditor } from '../page/editor-store';
import { usePage } from '../page/store';
import { usePages } from '../pages/store';
import { useRules } from '../rules/store';
import { useHistory, useWorkspace } from '../workspace/store';
import { inView } from './define';
import { describeKeys, matchesKeys } from './keys';
import { commands, type CommandId } from './table';

const mac = navigator.userAgent.includes('Macintosh');

export const commandIds = Object.keys(commands) as CommandId[];

export const isEnabled = (id: CommandId): boolean => commands[id].enabled?.() ?? true;
const isHistory = (id: CommandId): boolean => id === 'undo' || id === 'redo';
const focusIsIn = (selector: string): boolean => Boolean(document.activeElement?.closest(selector));
/** Monaco's own input area is no such field: its undo is core's. */
const inTextField = (): boolean => focusIsIn('textarea:not(.inputarea), input:not([type=checkbox], [type=radio])');

function onAnyChange(listener: () => void): () => void {
  const unsubscribes = [useWorkspace, usePages, usePage, useRules, useHistory, useDialogs, useWelcome].map((store) =>
    store.subscribe(listener),
  );
  return () => unsubscribes.forEach((unsubscribe) => unsubscribe());
}

export function useEnabled(id: CommandId): boolean {
  return useSyncExternalStore(onAnyChange, () => isEnabled(id));
}

export function keysOf(id: CommandId): string | undefined {
  const { accelerator } = commands[id];
  return accelerator && describeKeys(accelerator, mac);
}

/** For a shortcut or the native menu, which know nothing of what has the focus. */
function dispatch(id: CommandId): void {
  if (isHistory(id) && inTextField()) document.execCommand(id);
  // An undo straight after a decision comes before the event that enables it, and does no harm with nothing to undo.
  else if (!useDialogs.getState().open && (isHistory(id) ? useWorkspace.getState().site : isEnabled(id)))
    commands[id].run();
}

/** Whether the key press is meant for what has the focus. */
function belongsToFocus(event: KeyboardEvent): boolean {
  if (event.isComposing) return true;
  // With Enter, the command key sends a comment or a form.
  if (event.key === 'Enter') return inTextField() || focusIsIn('dialog');
  const isText = !event.ctrlKey && !event.metaKey;
  // The editor takes a moment to mount, and what is typed for it meanwhile must not decide anything.
  const awaitsEditor = inView('pages') && useEditor.getState().request?.kind === 'edit';
  return isText && (awaitsEditor || inTextField() || focusIsIn('.monaco-editor, select, dialog, [role=menu]'));
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key === 'Escape' && focusIsIn('input, select') && !focusIsIn('dialog, .monaco-editor')) {
    // A search field would clear itself too.
    event.preventDefault();
    return (document.activeElement as HTMLElement).blur();
  }
  if (belongsToFocus(event)) return;
  const matching = commandIds.filter((id) =>
    [commands[id].accelerator, commands[id].alias].some((keys) => keys && matchesKeys(keys, event, mac)),
  );
  // One key may serve a command in each view.
  const id = matching.find(isEnabled) ?? matching[0];
  if (!id) return;
  event.preventDefault();
  event.stopPropagation();
  // A held key may move, but must not decide what nobody has seen.
  if (!event.repeat || /^(next|previous|undo|redo)/.test(id)) dispatch(id);
}

function keepNativeMenu(bridge: NonNullable<typeof desktop>): void {
  let shown = '';
  const update = (): void => {
    const menu = commandIds.map((id) => {
      const { label, menu, accelerator, group } = commands[id];
      const enabled = isHistory(id) || (!useDialogs.getState().open && isEnabled(id));
      return { id, label, menu, accelerator, group, enabled };
    });
    const wanted = menu.map(({ enabled }) => Number(enabled)).join('');
    if (wanted !== shown) bridge.setMenu(menu);
    shown = wanted;
  };
  update();
  onAnyChange(update);
  bridge.onCommand((id) => {
    if (Object.hasOwn(commands, id)) dispatch(id as CommandId);
  });
}

export function startCommands(): void {
  // In the capture phase, ahead of Monaco's own bindings.
  addEventListener('keydown', onKeyDown, true);
  if (desktop) keepNativeMenu(desktop);
}
