import { BellOff, GitCommitHorizontal, RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import type { AlertView, ChangeView } from '../../core/api/contract';
import { DecisionButtons } from '../changes/decision-buttons';
import { AskButtons } from '../model/ask-buttons';
import { askEditor } from '../page/editor-store';
import { Hunks } from '../since/hunks';
import { QuietButton } from '../ui/button';
import { Badge } from '../ui/indicators';
import { Message } from '../ui/message';
import { dismissAlerts } from './actions';

const levelLooks = {
  CRITICAL: { tone: 'bad', title: 'New public code that no page mentions' },
  HIGH: { tone: 'warn', title: 'This section describes what changed' },
  LOW: { tone: 'neutral', title: 'Code that this page covers has changed' },
} as const;

const stateWords = { repaired: 'Repaired', rejected: 'Rejected', dismissed: 'Dismissed' };

export function AlertItem({ alert, repairs }: { alert: AlertView; repairs: ChangeView[] }): ReactElement {
  const { id, level, state, line, message, commit, code, isAboutCode } = alert;
  return (
    <li className="drift-alert" data-state={state}>
      <div className="stack tight">
        <button
          type="button"
          className="alert-text"
          title={message}
          onClick={() => askEditor({ kind: 'reveal', side: 'source', line })}
        >
          <span>
            <Badge label={level} {...levelLooks[level]} />{' '}
            {state !== 'open' && <Badge label={stateWords[state]} tone={state === 'repaired' ? 'good' : 'neutral'} />}{' '}
            <Message text={message} />
          </span>
        </button>
        {commit && (
          <p className="row hint" title={`${commit.author}, ${new Date(commit.date).toLocaleString('en')}`}>
            <GitCommitHorizontal />
            <code>{commit.id.slice(0, 7)}</code>
            <span className="truncate">{commit.subject}</span>
          </p>
        )}
        {repairs.map((change) => (
          <div key={change.id} className="row" role="group" aria-label="Repair">
            <span className="label truncate" title={change.ruleDescription}>
              {change.ruleTitle}
            </span>
            <DecisionButtons change={change} />
          </div>
        ))}
        {isAboutCode && (state === 'open' || state === 'dismissed') && (
          <div className="row alert-actions">
            {state === 'open' ? (
              <>
                <QuietButton
                  label="Dismiss"
                  title="Keep this away until that code changes again"
                  icon={BellOff}
                  onClick={() => dismissAlerts([id], true)}
                />
                <AskButtons label="Rewrite this section" about="alert" id={id} />
              </>
            ) : (
              <QuietButton label="Restore" icon={RotateCcw} onClick={() => dismissAlerts([id], false)} />
            )}
          </div>
        )}
      </div>
      {code && code.hunks.length > 0 && state !== 'dismissed' && (
        <figure>
          <figcaption className="hint truncate">{code.file}</figcaption>
          <Hunks role="group" label={`What changed in ${code.file}`} hunks={code.hunks} />
        </figure>
      )}
    </li>
  );
}
