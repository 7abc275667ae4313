import type { ReactElement } from 'react';
import { closeDialog } from '../dialogs/store';
import { Dialog } from '../ui/dialog';
import { commandIds, keysOf } from './dispatch';
import { commands } from './table';
import './commands.css';

export function ShortcutsDialog(): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts" wide onClose={closeDialog}>
      <p className="muted">Letter keys work outside the editor. Press Escape to leave it.</p>
      <dl className="shortcuts">
        {commandIds.filter(keysOf).map((id) => (
          <div key={id} className="row">
            <dt className="grow">{commands[id].label}</dt>
            <dd>
              <kbd>{keysOf(id)}</kbd>
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
