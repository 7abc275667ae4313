import { ArrowRight, ChevronRight, CircleAlert, FileText, Rocket } from 'lucide-react';
import type { ReactElement } from 'react';
import type { OverviewView as View, PageCounts, ProofState } from '../../core/api/contract';
import { CommandButton } from '../commands/command-button';
import { useLive } from '../pages/live';
import { usePages } from '../pages/store';
import { proofLooks } from '../proofs/proofs-panel';
import { openQueue, showView } from '../queue/actions';
import { Empty, LoadError, Loading, ProgressBar, type Look } from '../ui/indicators';
import { plural } from '../ui/words';
import type { Site } from '../workspace/store';
import { loadOverview, useOverview } from './store';
import './overview.css';

const changeCounts = [
  ['pendingReview', 'Need a person'],
  ['pending', 'Pending'],
  ['accepted', 'Accepted'],
  ['rejected', 'Rejected'],
  ['edited', 'Edited'],
] as const;
const PROOF_STATES: ProofState[] = ['passed', 'failed', 'unknown'];

const openList = (label: string, pageIds: string[]): void => openQueue({ list: { label, pageIds } });

function openPagesWith(count: keyof PageCounts, label: string): void {
  const ids = usePages.getState().pages.flatMap(({ id, counts }) => (counts[count] > 0 ? id : []));
  openList(`Changes: ${label.toLowerCase()}`, ids);
}

interface CountProps {
  label: string;
  count: number;
  onOpen: () => void;
}

function Figure({ label, count, onOpen }: CountProps): ReactElement {
  return (
    <button type="button" className="figure" disabled={count === 0} onClick={onOpen}>
      <strong>{count.toLocaleString('en')}</strong> <span className="hint">{label}</span>
    </button>
  );
}

function CountRow({ icon: Icon, tone, label, count, onOpen }: Look & CountProps): ReactElement {
  return (
    <li>
      <button type="button" className="count-row row" disabled={count === 0} onClick={onOpen}>
        <Icon className="toned" data-tone={count > 0 ? tone : 'neutral'} />
        <span className="grow truncate">{label}</span> <strong>{count.toLocaleString('en')}</strong>
        <ChevronRight className="muted" />
      </button>
    </li>
  );
}

function Blockers({ blockers, siteErrors, analysing }: View): ReactElement {
  const look = { icon: CircleAlert, tone: 'bad' } as const;
  if (blockers.length + siteErrors === 0) {
    return (
      <div className="card">
        {analysing > 0 ? <Loading label="Reading the pages…" /> : <Empty icon={Rocket} title="Nothing blocks launch" />}
      </div>
    );
  }
  return (
    <ul className="card" aria-label="What blocks launch">
      {siteErrors > 0 && (
        <CountRow {...look} label="Errors about the whole site" count={siteErrors} onOpen={() => showView('site')} />
      )}
      {blockers.map(({ id, label, pageIds }) => (
        <CountRow key={id} {...look} label={label} count={pageIds.length} onOpen={() => openList(label, pageIds)} />
      ))}
    </ul>
  );
}

function Proof({
  title,
  name,
  pages,
}: {
  title: string;
  name: string;
  pages: Record<ProofState, string[]>;
}): ReactElement {
  return (
    <section className="stack tight">
      <h3 className="section-title">{title}</h3>
      <ul className="card" aria-label={name}>
        {PROOF_STATES.map((state) => (
          <CountRow
            key={state}
            {...proofLooks[state]}
            count={pages[state].length}
            onOpen={() => openList(`${name}: ${proofLooks[state].label.toLowerCase()}`, pages[state])}
          />
        ))}
      </ul>
    </section>
  );
}

function Figures({ view, hasProofs }: { view: View; hasProofs?: boolean }): ReactElement {
  const { total, changes, progress, proofs } = view;
  const decided = progress.find(({ id }) => id === 'decided')?.pageIds.length ?? 0;
  return (
    <>
      <section className="card" aria-label="Pages">
        <div className="figures-title row">
          <h3>{plural(total, 'page')}</h3>
          <ProgressBar label="Decided pages" done={decided} total={total} />
        </div>
        <div className="figures">
          {progress.map(({ id, label, pageIds }) => (
            <Figure key={id} label={label} count={pageIds.length} onOpen={() => openList(label, pageIds)} />
          ))}
        </div>
      </section>
      <section className="card" aria-label="Changes">
        <div className="figures-title row">
          <h3>{plural(changes.changes, 'change')}</h3>
          <ProgressBar label="Decided changes" done={changes.changes - changes.pending} total={changes.changes} />
        </div>
        <div className="figures">
          {changeCounts.map(([key, label]) => (
            <Figure key={key} label={label} count={changes[key]} onOpen={() => openPagesWith(key, label)} />
          ))}
        </div>
      </section>
      <div className="overview-columns">
        <section className="stack tight">
          <h3 className="section-title">Pages that block launch</h3>
          <Blockers {...view} />
        </section>
        {hasProofs && <Proof title="Proof: nothing lost" name="Content proof" pages={proofs.content} />}
        {hasProofs && <Proof title="Proof: old links work" name="Address proof" pages={proofs.addresses} />}
      </div>
    </>
  );
}

export function OverviewView({ site }: { site: Site }): ReactElement {
  useLive(loadOverview);
  const { view, loadError } = useOverview();
  return (
    <div className="scroll">
      <div className="sheet overview stack">
        <header className="row">
          <div className="grow">
            <h2>Overview</h2>
            <p className="muted">
              {view?.analysing
                ? `${plural(view.analysing, 'page')} still to read.`
                : 'Each number opens its pages in the queue.'}
            </p>
          </div>
          <CommandButton command="exportReport" icon={FileText} />
          <CommandButton command="showRules" label="Review by rule" icon={ArrowRight} />
        </header>
        <LoadError message={loadError} retry={loadOverview} />
        {view ? (
          <Figures view={view} hasProofs={site.taskInfo.hasProofs} />
        ) : (
          !loadError && <Loading label="Counting…" />
        )}
      </div>
    </div>
  );
}
