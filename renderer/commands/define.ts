import type { MenuCommand } from '../../core/api/host';
import { useWorkspace, type View } from '../workspace/store';

export interface Command extends Omit<MenuCommand, 'id' | 'enabled'> {
  /** A second shortcut, which is not shown. */
  alias?: string;
  enabled?: () => boolean;
  run: () => unknown;
}

type Entry = Omit<Command, 'menu' | 'group'>;

export function group<Id extends string>(menu: Command['menu'], entries: Record<Id, Entry>): Record<Id, Command> {
  const name = Object.keys(entries)[0];
  const placed = Object.entries<Entry>(entries).map(([id, entry]) => [id, { ...entry, menu, group: name }]);
  return Object.fromEntries(placed) as Record<Id, Command>;
}

export const hasSite = (): boolean => useWorkspace.getState().site !== undefined;
export const inView = (view: View): boolean => hasSite() && useWorkspace.getState().view === view;
