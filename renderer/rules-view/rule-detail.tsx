import { Check, Pin, RotateCcw, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { RuleView } from '../../core/api/contract';
import { CommandButton } from '../commands/command-button';
import { openQueue } from '../queue/actions';
import { takesStanding, withdrawStanding } from '../rules/actions';
import { pendingInScope, setScope, showMoreSamples, useRules } from '../rules/store';
import { Button } from '../ui/button';
import { Checkbox, Segments } from '../ui/fields';
import { Loading } from '../ui/indicators';
import { Message } from '../ui/message';
import { plural } from '../ui/words';
import { useWorkspace } from '../workspace/store';
import { describeCounts } from './look';
import { SampleCard } from './sample-card';

function StandingDecisions({ rule }: { rule: string }): ReactElement[] {
  const standing = useRules((state) => state.view?.standing) ?? [];
  return standing
    .filter((decision) => decision.rule === rule)
    .map((decision) => (
      <div key={decision.folder ?? ''} className="notice banner" data-tone="accent">
        <Pin />
        <span className="grow">
          <strong>Standing decision.</strong> Future{' '}
          {decision.state === 'accepted' ? 'safe changes are accepted' : 'changes are rejected'}{' '}
          {decision.folder ? `in ${decision.folder}/` : 'on the whole site'}.
        </span>
        <Button label="Withdraw" size="small" onClick={() => withdrawStanding(decision)} />
      </div>
    ));
}

function Decisions(): ReactElement {
  const state = useRules();
  const canStand = useWorkspace(takesStanding);
  const pending = pendingInScope(state);
  const count = pending > 0 ? ` ${pending.toLocaleString('en')}` : '';
  const detail = `Its pending changes ${state.folder ? `in ${state.folder}/` : 'on the whole site'}`;
  if (state.picked.size > 0) {
    return (
      <div className="row page-actions">
        <Button label="Clear the selection" variant="quiet" onClick={() => useRules.setState({ picked: new Set() })} />
        <CommandButton command="rejectSample" label={`Reject ${state.picked.size} selected`} icon={X} />
        <CommandButton command="acceptSample" label={`Accept ${state.picked.size} selected`} icon={Check} tone="good" />
      </div>
    );
  }
  return (
    <>
      {canStand && (
        <Checkbox
          label="Future changes too"
          title="Makes the next decision on this rule a standing one"
          checked={state.standing}
          onChange={(standing) => useRules.setState({ standing })}
        />
      )}
      <div className="row page-actions">
        <CommandButton command="reopenRule" label="Reopen" icon={RotateCcw} variant="quiet" />
        <CommandButton command="rejectRule" label={`Reject${count}`} detail={detail} icon={X} />
        <CommandButton command="acceptRule" label={`Accept${count}`} detail={detail} icon={Check} tone="good" />
      </div>
    </>
  );
}

function Samples(): ReactElement {
  const { samples, sampleIndex, picked } = useRules();
  if (!samples) return <Loading label="Choosing samples…" />;
  return (
    <div className="samples scroll">
      <ul aria-label="Samples">
        {samples.samples.map((sample, index) => (
          <SampleCard
            key={sample.group}
            sample={sample}
            index={index}
            current={index === sampleIndex}
            picked={picked.has(sample.group)}
          />
        ))}
      </ul>
      {samples.samples.length < samples.total && (
        <div className="row samples-more">
          <span className="hint">
            {samples.samples.length} of {plural(samples.total, 'different change')}
          </span>
          <Button label="Show more" onClick={() => void showMoreSamples()} />
        </div>
      )}
    </div>
  );
}

export function RuleDetail({ rule }: { rule: RuleView }): ReactElement {
  const { id, title, description, counts, pages, groups } = rule;
  const folder = useRules((state) => state.folder);
  const risk = useRules((state) => state.risk);
  const risks = [
    { value: 'all', label: 'All' },
    { value: 'review', label: `Needs review ${counts.review.toLocaleString('en')}` },
    { value: 'safe', label: `Safe ${counts.safe.toLocaleString('en')}` },
  ] as const;
  return (
    <section className="fill" aria-label="Rule">
      <div className="page-header row">
        <h2 className="truncate grow">{title}</h2>
        <Decisions />
      </div>
      <StandingDecisions rule={id} />
      <div className="rule-facts row">
        <div className="grow">
          <p>
            <Message text={description} />
          </p>
          <p className="hint">
            {plural(counts.changes, 'change')} on{' '}
            <button type="button" className="link" onClick={() => openQueue({ rule: id, folder })}>
              {plural(pages, 'page')}
            </button>
            , {groups.toLocaleString('en')} different · {describeCounts(counts)}
          </p>
        </div>
        {id === 'unknown-component' && <CommandButton command="showComponents" label="Map these components…" />}
        {(risk !== undefined || (counts.safe > 0 && counts.review > 0)) && (
          <Segments
            label="Risk"
            options={risks}
            value={risk ?? 'all'}
            onChange={(value) => setScope({ risk: value === 'all' ? undefined : value })}
          />
        )}
      </div>
      <Samples />
    </section>
  );
}
