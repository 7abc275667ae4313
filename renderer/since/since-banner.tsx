import { useEffect, type ReactElement } from 'react';
import type { PageSummary } from '../../core/api/contract';
import type { SinceLine } from '../../core/api/team-views';
import { usePage } from '../page/store';
import { Button } from '../ui/button';
import { Notice } from '../ui/indicators';
import { plural } from '../ui/words';
import { loadSince, markSeen, useSince } from './store';
import './since.css';

const SIGNS = { same: '', added: '+', removed: '−' };

function Line({ kind, line, parts }: SinceLine): ReactElement {
  const Mark = kind === 'added' ? 'ins' : 'del';
  return (
    <div className="since-line" data-kind={kind}>
      <span className="since-number">{line}</span>
      <span>{SIGNS[kind]}</span>
      <span>{parts.map(({ text, marked }, at) => (marked ? <Mark key={at}>{text}</Mark> : text))}</span>
    </div>
  );
}

/** What has changed in the source since the page was last decided or checked. */
export function SinceBanner({ summary }: { summary: PageSummary }): ReactElement | undefined {
  const { id, changedSinceSeen, counts } = summary;
  const source = usePage((state) => state.detail?.source);
  const view = useSince((state) => (state.page === id ? state.view : undefined));
  useEffect(() => {
    if (changedSinceSeen) loadSince(id);
  }, [id, changedSinceSeen, source]);
  if (!changedSinceSeen) return undefined;
  return (
    <>
      <Notice
        banner
        tone="warn"
        actions={<Button label="Mark as seen" size="small" disabled={!view} onClick={markSeen} />}
      >
        <strong>The source changed since your last look.</strong>{' '}
        {view?.state === 'unavailable' &&
          'The earlier text is in neither the cache nor git history, so Galley cannot show what is new. Read the whole page. '}
        {counts.pending > 0 ? `${plural(counts.pending, 'change')} to decide.` : 'There is no new change to decide.'}
      </Notice>
      {view && view.hunks.length > 0 && (
        <section className="since" aria-label="New since your last look" tabIndex={0}>
          {view.hunks.map((lines, hunk) => (
            <div key={hunk} className="since-hunk">
              {lines.map((line, at) => (
                <Line key={at} {...line} />
              ))}
            </div>
          ))}
        </section>
      )}
    </>
  );
}
