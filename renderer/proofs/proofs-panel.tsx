import { CircleDashed, ShieldCheck, ShieldX } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { PageDetail, PageSummary, ProofState } from '../../core/api/contract';
import { showTab } from '../page/store';
import { Button } from '../ui/button';
import { Badge, type Look } from '../ui/indicators';
import './proofs.css';

export const proofLooks: Record<ProofState, Look> = {
  passed: { icon: ShieldCheck, tone: 'good', label: 'Passed' },
  failed: { icon: ShieldX, tone: 'bad', label: 'Failed' },
  unknown: { icon: CircleDashed, tone: 'neutral', label: 'Not run' },
};

const contentWords: Record<ProofState, string> = {
  passed: 'Every word, code block, link and image of the source is in the output, or a change says that it is removed.',
  failed: 'Something that the source shows is missing from the output. A finding quotes it.',
  unknown: 'Compares the words, code, links and images of the source and the output. It has not run on this file.',
};

const addressWords: Record<ProofState, string> = {
  passed: 'The old address of this page and each of its heading anchors resolve, directly or through a redirect.',
  failed: 'An old address or heading anchor of this page no longer resolves. A finding names it.',
  unknown: 'Follows the old address and heading anchors of a page. It has not run on this file.',
};

export function failedProofs({ proofs }: PageSummary): number {
  return Object.values(proofs).filter((state) => state === 'failed').length;
}

function Proof(props: {
  title: string;
  state: ProofState;
  words: Record<ProofState, string>;
  children?: ReactNode;
}): ReactElement {
  const { title, state, words, children } = props;
  return (
    <section className="proof stack tight" aria-label={title}>
      <div className="row">
        <h3>{title}</h3>
        <Badge {...proofLooks[state]} />
        <span className="grow" />
        {state === 'failed' && <Button label="Show the findings" size="small" onClick={() => showTab('findings')} />}
      </div>
      <p className="muted">{words[state]}</p>
      {children}
    </section>
  );
}

export function ProofsPanel({ detail }: { detail: PageDetail }): ReactElement {
  const { summary, oldUrl, newUrl } = detail;
  return (
    <div className="proofs scroll" tabIndex={0}>
      <Proof title="Content" state={summary.proofs.content} words={contentWords} />
      <Proof title="Addresses" state={summary.proofs.addresses} words={addressWords}>
        {oldUrl && (
          <dl className="facts">
            <dt>Old</dt>
            <dd className="mono">{oldUrl}</dd>
            <dt>New</dt>
            <dd className="mono">{newUrl}</dd>
          </dl>
        )}
      </Proof>
    </div>
  );
}
