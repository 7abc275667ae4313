import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { Dialog } from '../dialogs/dialog';
import { closeDialog } from '../dialogs/store';
import { hasWords } from '../ui/words';
import { commandIds, isEnabled, keysOf } from './dispatch';
import { commands, type CommandId } from './table';
import './commands.css';

const MENU_ORDER = ['Review', 'Rules', 'Go', 'View', 'File', 'Edit', 'Help'];

function commandsMatching(query: string): CommandId[] {
  const rank = (id: CommandId): number =>
    commands[id].label.toLowerCase().startsWith(query.trim().toLowerCase() || '\n')
      ? -1
      : MENU_ORDER.indexOf(commands[id].menu);
  return commandIds
    .filter((id) => id !== 'palette' && isEnabled(id) && hasWords(`${commands[id].menu} ${commands[id].label}`, query))
    .sort((a, b) => rank(a) - rank(b));
}

function run(id?: CommandId): void {
  if (!id) return;
  closeDialog();
  // The dialog hands the focus back as it closes, which must come before the command moves it.
  setTimeout(commands[id].run);
}

export function PaletteDialog(): ReactElement {
  const [query, setQuery] = useState('');
  const [at, setAt] = useState(0);
  const listed = commandsMatching(query);
  const move = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || listed.length === 0) return;
    event.preventDefault();
    const next = (at + step + listed.length) % listed.length;
    setAt(next);
    document.getElementById(`command-${next}`)?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <Dialog title="Commands" onSubmit={() => run(listed[at])}>
      <input
        className="input"
        role="combobox"
        aria-label="Command"
        aria-expanded
        aria-controls="palette"
        aria-activedescendant={listed[at] && `command-${at}`}
        placeholder="Type a command…"
        data-autofocus
        spellCheck={false}
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setAt(0);
        }}
        onKeyDown={move}
      />
      <div id="palette" className="palette scroll" role="listbox" aria-label="Commands" tabIndex={0} onKeyDown={move}>
        {listed.map((id, index) => (
          <div
            key={id}
            id={`command-${index}`}
            className="row"
            role="option"
            aria-selected={index === at}
            onPointerMove={() => setAt(index)}
            onClick={() => run(id)}
          >
            <span className="hint">{commands[id].menu}</span>
            <span className="truncate grow">{commands[id].label}</span>
            {keysOf(id) && <kbd className="key">{keysOf(id)}</kbd>}
          </div>
        ))}
        {listed.length === 0 && (
          <div className="row muted" role="option" aria-disabled>
            No command matches
          </div>
        )}
      </div>
    </Dialog>
  );
}
