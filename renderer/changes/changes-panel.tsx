import { FileCheck } from 'lucide-react';
import { memo, useMemo, type ReactElement } from 'react';
import type { ChangeView, PageDetail } from '../../core/api/contract';
import { LineIndex } from '../../core/model/lines';
import { usePage } from '../page/store';
import { Badge, Empty, StateIcon } from '../ui/indicators';
import { Message } from '../ui/message';
import { VirtualList } from '../ui/virtual-list';
import { selectChange } from './actions';
import { DecisionButtons } from './decision-buttons';
import { listedChanges, lookOf } from './look';
import './changes.css';

const ChangeRow = memo(function ChangeRow(props: {
  change: ChangeView;
  line: number;
  selected: boolean;
}): ReactElement {
  const { change, line, selected } = props;
  return (
    <div className="change-row row" role="listitem" data-state={change.state} aria-current={selected}>
      <button type="button" className="row grow" title={change.ruleDescription} onClick={() => selectChange(change)}>
        <StateIcon {...lookOf(change)} />
        <span className="line-number">{line}</span>
        <span className="rule-title truncate">{change.ruleTitle}</span>
        <span className="muted truncate grow" title={change.summary}>
          <Message text={change.summary} />
        </span>
        {change.stage === 'fix' && (
          <Badge label="Fix" tone="accent" title="It is not in the output until it is accepted" />
        )}
        {change.reopened && (
          <Badge label="Reopened" tone="accent" title="This was decided, and now proposes something else" />
        )}
        {change.risk === 'review' && (
          <Badge label="Review" tone="warn" title="A guess, or it drops something that a reader would see" />
        )}
      </button>
      <DecisionButtons change={change} />
    </div>
  );
});

export function ChangesPanel({ detail }: { detail: PageDetail }): ReactElement {
  const changeId = usePage((state) => state.changeId);
  const lines = useMemo(() => new LineIndex(detail.output), [detail.output]);
  const changes = useMemo(() => listedChanges(detail), [detail]);
  if (changes.length === 0) {
    return (
      <Empty icon={FileCheck} title="No changes">
        Galley proposes nothing for this file.{' '}
        {detail.summary.state === 'undecided' && 'Accept the page to take it as it is.'}
      </Empty>
    );
  }
  return (
    <VirtualList
      aria-label="Changes"
      items={changes}
      rowHeight={32}
      activeIndex={changes.findIndex(({ id }) => id === changeId)}
      subject={detail.summary.id}
    >
      {(change) => (
        <ChangeRow
          change={change}
          line={lines.positionAt(change.edits[0]?.output.start ?? 0).line}
          selected={change.id === changeId}
        />
      )}
    </VirtualList>
  );
}
