import { useEffect, type ReactElement } from 'react';
import type { PageSummary } from '../../core/api/contract';
import { usePage } from '../page/store';
import { Button } from '../ui/button';
import { Notice } from '../ui/indicators';
import { plural } from '../ui/words';
import { Hunks } from './hunks';
import { loadSince, markSeen, useSince } from './store';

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
      {view && view.hunks.length > 0 && <Hunks role="region" label="New since your last look" hunks={view.hunks} />}
    </>
  );
}
