import { useMemo, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { ChangeView } from '../../core/api/contract';
import { DecisionButtons } from '../changes/decision-buttons';
import { lookOf, statusOf } from '../changes/look';
import { usePage } from '../page/store';
import { StateIcon } from '../ui/indicators';
import type { DiffView } from './diff-view';
import { LINE_HEIGHT } from './options';
import { layOutRail, type Slot } from './rail-layout';

const select = (changeId?: string): void => usePage.setState({ changeId, tab: 'changes' });

function RailRow({ change, slot, selected }: { change: ChangeView; slot: Slot; selected: boolean }): ReactElement {
  const { ids, top } = slot;
  const automatic = statusOf(change) === 'automatic';
  const at = ids.indexOf(change.id);
  return (
    <div
      className={`rail-row ${statusOf(change)}`}
      role="group"
      aria-label={change.ruleTitle}
      aria-current={selected}
      style={{ top, height: LINE_HEIGHT }}
    >
      <button
        type="button"
        className="row grow"
        tabIndex={-1}
        title={`${change.ruleTitle}: ${change.summary}`}
        onClick={() => select(change.id)}
      >
        <StateIcon {...lookOf(change)} />
        <span className="truncate">{automatic ? change.summary : change.ruleTitle}</span>
      </button>
      {ids.length > 1 && (
        <button
          type="button"
          className="badge"
          data-tone="neutral"
          tabIndex={-1}
          title="Show the next change here"
          onClick={() => select(ids[(at + 1) % ids.length])}
        >
          {at + 1}/{ids.length}
        </button>
      )}
      {!automatic && <DecisionButtons change={change} compact />}
    </div>
  );
}

/** The margin of the diff: each change in view, level with its text. */
export function ChangeRail({ view }: { view: DiffView }): ReactElement {
  const { anchors, scrollTop, height } = useStore(view.geometry);
  const changes = usePage((state) => state.detail?.changes);
  const changeId = usePage((state) => state.changeId);
  const byId = useMemo(() => new Map(changes?.map((change) => [change.id, change])), [changes]);
  const slots = useMemo(() => layOutRail(anchors, LINE_HEIGHT, changeId), [anchors, changeId]);
  const inView = slots.filter(({ top }) => top + LINE_HEIGHT > scrollTop && top < scrollTop + height);
  return (
    <div className="rail-rows" style={{ translate: `0 ${-scrollTop}px` }}>
      {inView.map((slot) => {
        const change = byId.get(slot.id);
        return change && <RailRow key={slot.ids[0]} change={change} slot={slot} selected={slot.id === changeId} />;
      })}
    </div>
  );
}
