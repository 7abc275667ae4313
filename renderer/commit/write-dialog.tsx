import { useState, type ReactElement } from 'react';
import { Dialog } from '../dialogs/dialog';
import { FindingList } from '../findings/finding-list';
import { Checkbox, Choices } from '../ui/fields';
import { Notice } from '../ui/indicators';
import { plural } from '../ui/words';
import { useWorkspace } from '../workspace/store';
import { useCommit, writeFiles } from './store';
import { Failure, WorkProgress } from './work-status';

const scopes = [
  { value: 'decided', label: 'Decided pages', hint: 'With the files that they need' },
  { value: 'all', label: 'All pages', hint: 'Pending changes as proposed' },
] as const;

export function WriteDialog({ noRepository }: { noRepository?: boolean }): ReactElement {
  const { busy, error, report } = useCommit();
  const to = useWorkspace((state) => state.site?.to);
  const [pages, setPages] = useState<'decided' | 'all'>('decided');
  const [force, setForce] = useState(false);
  return (
    <Dialog
      title="Write files"
      submit={{ label: 'Write files', busy, 'data-autofocus': true }}
      onSubmit={() => writeFiles({ pages, force })}
    >
      {noRepository && (
        <Notice tone="accent">
          The target is not in a git repository, so there is nothing to commit to. Galley can still write the files.
        </Notice>
      )}
      <dl className="facts">
        <dt>Target</dt>
        <dd className="mono">{to}</dd>
      </dl>
      <Choices label="What to write" options={scopes} value={pages} onChange={setPages} />
      {error && <Failure title="The files could not be written." output={error} />}
      {report && (
        <div className="stack tight">
          <strong role="status">Wrote {plural(report.files.length, 'file')}. These need a look:</strong>
          <div className="list-box">
            <FindingList label="Findings" findings={report.findings} withFiles />
          </div>
        </div>
      )}
      <Checkbox
        label="Also replace pages that were migrated or edited outside Galley"
        checked={force}
        onChange={setForce}
      />
      {busy && <WorkProgress run="write" />}
    </Dialog>
  );
}
