import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Finding } from '../../core/model/finding';
import { StateIcon } from '../ui/indicators';
import { Message } from '../ui/message';
import { VirtualList } from '../ui/virtual-list';
import { plural } from '../ui/words';
import { severityLooks, worstFirst } from './look';
import './findings.css';

interface FindingListProps {
  label: string;
  findings: readonly Finding[];
  /** Set where the findings are of more than one file. */
  withFiles?: boolean;
  /** Of the findings, worst first: the one to mark and keep in view. */
  activeIndex?: number;
  /** What a click on a finding does, if anything. */
  openerOf?: (finding: Finding) => (() => void) | undefined;
  /** Shown beside a finding. */
  actionsOf?: (finding: Finding) => ReactNode;
}

function FindingText({ finding, withFiles }: { finding: Finding; withFiles?: boolean }): ReactElement {
  const { file, line, side, message, rule, severity, usedBy } = finding;
  const place = withFiles ? file && `${file}:${line}` : `${side === 'source' ? 'Source' : 'Output'} line ${line}`;
  const facts = [place, rule, usedBy && `shown on ${plural(usedBy.length, 'page')}`];
  return (
    <>
      <StateIcon {...severityLooks[severity]} />
      <span className="grow">
        <Message text={message} />
        <span className="hint">{facts.filter(Boolean).join(' · ')}</span>
      </span>
    </>
  );
}

export function FindingList({
  label,
  findings,
  withFiles,
  activeIndex,
  openerOf,
  actionsOf,
}: FindingListProps): ReactElement {
  const sorted = useMemo(() => worstFirst(findings), [findings]);
  return (
    <VirtualList aria-label={label} items={sorted} rowHeight={52} activeIndex={activeIndex}>
      {(finding, index) => {
        const open = openerOf?.(finding);
        const text = <FindingText finding={finding} withFiles={withFiles} />;
        return (
          <div role="listitem" className="finding-row" aria-current={index === activeIndex}>
            {open ? (
              <button type="button" className="finding" onClick={open}>
                {text}
              </button>
            ) : (
              <div className="finding">{text}</div>
            )}
            {actionsOf?.(finding)}
          </div>
        );
      }}
    </VirtualList>
  );
}
