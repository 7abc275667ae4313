import { CircleHelp, Wrench } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ChangeView } from '../../core/api/contract';
import { DecisionButtons } from '../changes/decision-buttons';
import { call } from '../client/client';
import { openDialog } from '../dialogs/store';
import { toastError } from '../toasts/store';
import { QuietButton } from '../ui/button';
import { Message } from '../ui/message';

function showHelp(rule: string): void {
  call('checkHelp', { rule }).then((help) => openDialog({ name: 'checkHelp', help }), toastError);
}

export function FindingActions({ fix, check }: { fix?: ChangeView; check?: string }): ReactElement {
  return (
    <>
      {fix && (
        <div className="finding-fix row" role="group" aria-label="Fix" data-state={fix.state}>
          <Wrench className="muted" />
          <span className="truncate" title={fix.summary}>
            <Message text={fix.summary} />
          </span>
          <DecisionButtons change={fix} />
        </div>
      )}
      {check && <QuietButton label="About this check" icon={CircleHelp} iconOnly onClick={() => showHelp(check)} />}
    </>
  );
}
