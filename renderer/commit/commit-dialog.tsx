import { FileCheck, GitBranch, GitCommitHorizontal, User } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { CommitFile, CommitPlan } from '../../core/api/contract';
import { Dialog } from '../dialogs/dialog';
import { FindingList } from '../findings/finding-list';
import { Checkbox } from '../ui/fields';
import { Empty, Loading, Notice } from '../ui/indicators';
import { VirtualList } from '../ui/virtual-list';
import { plural } from '../ui/words';
import { commit, useCommit } from './store';
import { Failure, WorkProgress } from './work-status';
import { WriteDialog } from './write-dialog';
import './commit.css';

const actions = {
  add: { label: 'Added', tone: 'good' },
  modify: { label: 'Changed', tone: 'warn' },
  delete: { label: 'Deleted', tone: 'bad' },
} as const;
const kinds: Record<CommitFile['kind'], string> = {
  page: 'Page',
  snippet: 'Snippet',
  component: 'Component',
  config: 'Site file',
  asset: 'Asset',
  state: 'Review state',
};

const kindOrder = Object.keys(kinds);

function Files({ plan }: { plan: CommitPlan }): ReactElement {
  const files = plan.files.toSorted((a, b) => kindOrder.indexOf(a.kind) - kindOrder.indexOf(b.kind));
  return (
    <div className="stack tight">
      <div className="row">
        <h3 className="label grow">{plural(plan.files.length, 'file')}</h3>
        {plan.undecided > 0 && (
          <span className="hint">{plural(plan.undecided, 'undecided page is', 'undecided pages are')} left out</span>
        )}
      </div>
      <div className="list-box">
        <VirtualList aria-label="Files" items={files} rowHeight={26} keyOf={({ path }) => path}>
          {({ path, kind, action }) => (
            <div className="commit-file row" role="listitem">
              <span className="toned" data-tone={actions[action].tone}>
                {actions[action].label}
              </span>
              <code className="truncate grow" title={path}>
                {path}
              </code>
              <span className="hint">{kinds[kind]}</span>
            </div>
          )}
        </VirtualList>
      </div>
      <p className="hint">Your other staged and unstaged work stays as it is.</p>
    </div>
  );
}

function Errors({ plan }: { plan: CommitPlan }): ReactElement {
  return (
    <Notice tone="warn">
      <details>
        <summary>These pages have {plural(plan.errors.length, 'error')}. You can still commit them.</summary>
        <div className="list-box commit-errors">
          <FindingList label="Errors" findings={plan.errors} withFiles />
        </div>
      </details>
    </Notice>
  );
}

function Destination(props: {
  plan: CommitPlan;
  newBranch?: string;
  onNewBranch: (name?: string) => void;
}): ReactElement {
  const { plan, newBranch, onNewBranch } = props;
  const { author, branch } = plan;
  return (
    <div className="row commit-destination">
      <User className="muted" role="img" aria-label="Author" />
      <span className="truncate grow">{author ? `${author.name} <${author.email}>` : 'No author is set'}</span>
      <GitBranch className="muted" role="img" aria-label="Branch" />
      {newBranch === undefined ? (
        <span className="truncate">{branch}</span>
      ) : (
        <input
          className="input"
          aria-label="Branch name"
          placeholder="Branch name"
          required
          autoFocus
          spellCheck={false}
          value={newBranch}
          onChange={(event) => onNewBranch(event.target.value)}
        />
      )}
      <Checkbox
        label="New branch"
        disabled={branch === undefined}
        checked={newBranch !== undefined}
        onChange={(wanted) => onNewBranch(wanted ? '' : undefined)}
      />
    </div>
  );
}

export function CommitDialog(): ReactElement {
  const { plan, busy, error, message = plan?.message ?? '' } = useCommit();
  const [typedBranch, setNewBranch] = useState<string>();
  // A commit on a detached HEAD would belong to no branch.
  const newBranch = typedBranch ?? (plan?.branch === undefined ? '' : undefined);
  if (plan?.isRepository === false) return <WriteDialog noRepository />;

  const files = plan?.files.length ?? 0;
  const ready = files > 0 && !plan?.blocker && message.trim() !== '';
  const committing = busy && plan !== undefined;
  const label = files > 0 ? `Commit ${plural(files, 'file')}` : 'Commit';
  return (
    <Dialog
      title="Commit"
      wide
      submit={{ label, icon: GitCommitHorizontal, busy: committing, disabled: !ready }}
      onSubmit={() => commit({ message, newBranch })}
    >
      {!plan && busy && <Loading label="Working out what to commit…" />}
      {error && <Failure title="Nothing was committed, and your review is as it was." output={error} />}
      {plan && files === 0 && (
        <Empty icon={FileCheck} title="Nothing to commit">
          {plan.undecided > 0
            ? 'A page is committed once each of its changes is accepted, edited or rejected.'
            : 'Every decided page is already committed.'}
        </Empty>
      )}
      {plan && files > 0 && (
        <>
          {plan.blocker && <Notice tone="bad">{plan.blocker}</Notice>}
          {plan.errors.length > 0 && <Errors plan={plan} />}
          <Files plan={plan} />
          <label className="stack tight">
            <span className="label">Commit message</span>
            <textarea
              className="input"
              aria-label="Commit message"
              rows={4}
              autoFocus
              value={message}
              onChange={(event) => useCommit.setState({ message: event.target.value })}
              onKeyDown={(event) => {
                if (event.key === 'Enter' && (event.metaKey || event.ctrlKey) && ready && !busy)
                  event.currentTarget.form?.requestSubmit();
              }}
            />
          </label>
          <Destination plan={plan} newBranch={newBranch} onNewBranch={setNewBranch} />
        </>
      )}
      {committing && <WorkProgress run="commit" />}
    </Dialog>
  );
}
