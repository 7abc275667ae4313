import type { ReactElement } from 'react';
import { Dialog } from '../dialogs/dialog';
import { commandIds, keysOf } from './dispatch';
import { commands } from './table';
import './commands.css';

const SECTIONS = [
  { title: 'Decide', menus: ['Review', 'Edit'] },
  { title: 'Move', menus: ['Go'] },
  { title: 'In the Rules view', menus: ['Rules'] },
  { title: 'Views and files', menus: ['View', 'File', 'Help'] },
];

export function ShortcutsDialog(): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts" wide>
      <p className="muted">Letter keys work outside the editor and text fields. Press Escape to leave either.</p>
      <div className="shortcuts">
        {SECTIONS.map(({ title, menus }) => (
          <section key={title}>
            <h3 className="section-title">{title}</h3>
            <dl>
              {commandIds
                .filter((id) => keysOf(id) && menus.includes(commands[id].menu))
                .map((id) => (
                  <div key={id} className="row">
                    <dt className="grow truncate">{commands[id].label}</dt>
                    <dd>
                      <kbd className="key">{keysOf(id)}</kbd>
                    </dd>
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
