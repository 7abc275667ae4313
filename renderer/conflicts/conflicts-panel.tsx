import type { ReactElement, ReactNode } from 'react';
import type { ConflictView } from '../../core/api/contract';
import { call } from '../client/client';
import { LineLink } from '../page/line-link';
import { changePage } from '../page/store';
import { Button } from '../ui/button';
import './conflicts.css';

function resolveConflict(conflictId: string, keep: 'mine' | 'proposed'): void {
  void changePage((page) => call('resolveConflict', { page, conflictId, keep }));
}

function Version({ title, text, children }: { title: string; text: string; children?: ReactNode }): ReactElement {
  return (
    <div className="stack tight">
      <div className="row version-title">
        <h3 className="section-title grow">{title}</h3>
        {children}
      </div>
      <pre className="output grow" tabIndex={0}>
        {text || <span className="muted">(nothing)</span>}
      </pre>
    </div>
  );
}

export function ConflictsPanel({ conflicts }: { conflicts: ConflictView[] }): ReactElement {
  return (
    <ul className="scroll" aria-label="Conflicts">
      {conflicts.map(({ id, kind, line, message, base, mine, proposed }) => (
        <li key={id} className="conflict stack tight">
          <div className="row">
            <LineLink line={line} tone="bad" />
            <span>{message}</span>
          </div>
          <div className="versions">
            <Version title="Before" text={base} />
            <Version title={kind === 'hand-edit' ? 'Your edit' : 'Edited on disk'} text={mine}>
              <Button label="Keep the edit" size="small" onClick={() => resolveConflict(id, 'mine')} />
            </Version>
            <Version title="Proposed now" text={proposed}>
              <Button label="Use the proposal" size="small" onClick={() => resolveConflict(id, 'proposed')} />
            </Version>
          </div>
        </li>
      ))}
    </ul>
  );
}
