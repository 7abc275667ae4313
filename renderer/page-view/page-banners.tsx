import type { ReactElement } from 'react';
import type { PageDetail } from '../../core/api/contract';
import { TargetChoice } from '../conflicts/target-choice';
import { discardTyping, saveTyping, showTab, usePage } from '../page/store';
import { SinceBanner } from '../since/since-banner';
import { Button } from '../ui/button';
import { Notice } from '../ui/indicators';
import { plural } from '../ui/words';
import { useWorkspace } from '../workspace/store';

/** What stands between this page and a commit. */
export function PageBanners({ detail }: { detail: PageDetail }): ReactElement {
  const saveError = usePage((state) => state.saveError);
  const hasTarget = useWorkspace((state) => state.site?.taskInfo.hasTarget);
  const { summary, conflicts, candidates, findings } = detail;
  const saveActions = (
    <>
      <Button label="Try again" size="small" onClick={() => void saveTyping()} />
      <Button label="Discard the typing" size="small" onClick={discardTyping} />
    </>
  );
  return (
    <>
      {saveError && (
        <Notice banner tone="bad" actions={saveActions}>
          <strong>Your latest typing is not saved.</strong> {saveError}
        </Notice>
      )}
      {summary.state === 'failed' && (
        <Notice banner tone="bad">
          <strong>This page cannot be {hasTarget ? 'migrated' : 'reviewed'}.</strong>{' '}
          {findings.find(({ severity }) => severity === 'error')?.message}
        </Notice>
      )}
      {summary.state === 'kept' && (
        <Notice banner tone="accent">
          This page was migrated by hand, so Galley leaves its target file alone.
        </Notice>
      )}
      {candidates.length > 0 && <TargetChoice key={summary.id} candidates={candidates} />}
      {conflicts.length > 0 && (
        <Notice
          banner
          tone="bad"
          actions={<Button label="Resolve" size="small" onClick={() => showTab('conflicts')} />}
        >
          <strong>{plural(conflicts.length, 'conflict')}.</strong> An edit clashes with what Galley proposes now. Choose
          which to keep.
        </Notice>
      )}
      <SinceBanner summary={summary} />
      {summary.checked && summary.changedSinceChecked && !summary.changedSinceSeen && (
        <Notice banner tone="warn">
          <strong>The source changed since it was checked.</strong> Look at the page again, then clear and tick
          “Manually checked”.
        </Notice>
      )}
    </>
  );
}
