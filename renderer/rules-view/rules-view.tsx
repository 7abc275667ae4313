import { CheckCheck, Eye, ListChecks, Pin } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import type { RulesView as View, RuleView } from '../../core/api/contract';
import { CommandButton } from '../commands/command-button';
import { FolderSelect } from '../pages/folder-select';
import { useLive } from '../pages/live';
import { openQueue } from '../queue/actions';
import { RULES_FOLDER_ID, stepRule } from '../rules/actions';
import { refreshRules, selectedRule, selectRule, setScope, useRules } from '../rules/store';
import { Badge, Empty, LoadError, Loading, StateIcon } from '../ui/indicators';
import { stepOfKey } from '../ui/list-keys';
import { Split } from '../ui/split';
import { plural } from '../ui/words';
import { describeCounts, lookOfCounts } from './look';
import { RuleDetail } from './rule-detail';
import './rules.css';

const setFolder = (folder?: string): void => setScope({ folder });

function RuleRow({ rule, selected, standing }: { rule: RuleView; selected: boolean; standing: boolean }): ReactElement {
  const { id, title, counts, pages } = rule;
  return (
    <div
      id={`rule-${id}`}
      className="page-row row"
      role="option"
      aria-selected={selected}
      title={describeCounts(counts)}
      onClick={() => void selectRule(id)}
    >
      <StateIcon {...lookOfCounts(counts)} />
      <div className="grow">
        <div className="truncate label">{title}</div>
        <div className="truncate rule-size">
          {plural(counts.changes, 'change')} · {plural(pages, 'page')}
        </div>
      </div>
      <span className="page-counts">
        {standing && <StateIcon icon={Pin} tone="accent" label="Has a standing decision" />}
        {counts.pendingReview > 0 && (
          <Badge label={counts.pendingReview.toLocaleString('en')} tone="warn" icon={Eye} title="Need a person" />
        )}
        {counts.pending > counts.pendingReview && (
          <span className="page-pending" title="Pending">
            {counts.pending.toLocaleString('en')}
          </span>
        )}
      </span>
    </div>
  );
}

function SafeChanges({ safe: { changes, pages, leftOut }, analysing }: View): ReactElement {
  const list = { label: 'Left out of safe changes', pageIds: leftOut.map(({ id }) => id) };
  const waiting =
    changes + pages > 0 ? `${plural(changes, 'safe change')} on ${plural(pages, 'page')}.` : 'No safe change waits.';
  return (
    <>
      <CommandButton command="acceptSafe" icon={CheckCheck} variant="primary" />
      <p className="hint" role="status" aria-label="Safe changes">
        {analysing > 0 ? `${plural(analysing, 'page')} still to read…` : waiting}{' '}
        {leftOut.length > 0 && (
          <>
            Leaves out{' '}
            <button type="button" className="link" onClick={() => openQueue({ list })}>
              {plural(leftOut.length, 'page')}
            </button>{' '}
            that a proof does not clear.
          </>
        )}
      </p>
    </>
  );
}

function RuleList({ view }: { view?: View }): ReactElement {
  const ruleId = useRules((state) => selectedRule(state)?.id);
  const folder = useRules((state) => state.folder);
  useEffect(() => {
    document.getElementById(`rule-${ruleId}`)?.scrollIntoView({ block: 'nearest' });
  }, [ruleId]);
  return (
    <aside className="page-list fill" aria-label="Rule list">
      <div className="rule-scope stack tight">
        <FolderSelect id={RULES_FOLDER_ID} value={folder} onChange={setFolder} />
        {view && <SafeChanges {...view} />}
      </div>
      {view && view.rules.length > 0 && (
        <div
          className="scroll"
          role="listbox"
          aria-label="Rules"
          aria-activedescendant={ruleId && `rule-${ruleId}`}
          tabIndex={0}
          onKeyDown={(event) => {
            const step = stepOfKey(event);
            if (!step) return;
            event.preventDefault();
            stepRule(step);
          }}
        >
          {view.rules.map((rule) => (
            <RuleRow
              key={rule.id}
              rule={rule}
              selected={rule.id === ruleId}
              standing={view.standing.some((decision) => decision.rule === rule.id)}
            />
          ))}
        </div>
      )}
    </aside>
  );
}

export function RulesView(): ReactElement {
  useLive(refreshRules);
  const view = useRules((state) => state.view);
  const loadError = useRules((state) => state.loadError);
  const rule = useRules(selectedRule);
  const isEmpty = view?.analysing === 0 && view.rules.length === 0;
  return (
    <Split name="rule list" side="left" size={288} minSize={220} aside={<RuleList view={view} />}>
      <div className="fill">
        <LoadError banner message={loadError} retry={refreshRules} />
        {rule && <RuleDetail rule={rule} />}
        {isEmpty && (
          <Empty icon={ListChecks} title="No changes">
            No rule proposes anything here.
          </Empty>
        )}
        {!rule && !isEmpty && !loadError && <Loading label="Reading the pages…" />}
      </div>
    </Split>
  );
}
