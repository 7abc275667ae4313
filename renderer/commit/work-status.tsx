import type { ReactElement } from 'react';
import type { RunName } from '../../core/model/views';
import { Button } from '../ui/button';
import { Notice, ProgressBar } from '../ui/indicators';
import { cancelWork, useWorkspace } from '../workspace/store';

export function WorkProgress({ run }: { run: RunName }): ReactElement {
  const progress = useWorkspace((state) => state.progress);
  return (
    <div className="row loading">
      <div className="stack tight grow">
        <span className="hint truncate">{progress?.message ?? 'Working…'}</span>
        <ProgressBar label="Writing" done={progress?.done} total={progress?.total || undefined} />
      </div>
      <Button label="Stop" size="small" onClick={() => cancelWork(run)} />
    </div>
  );
}

/** `output` may be many lines from a git hook. */
export function Failure({ title, output }: { title: string; output: string }): ReactElement {
  return (
    <Notice tone="bad">
      <div className="stack tight">
        <strong>{title}</strong>
        <pre className="output" tabIndex={0}>
          {output}
        </pre>
      </div>
    </Notice>
  );
}
