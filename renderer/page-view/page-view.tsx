import { CircleCheck, CircleX, Files } from 'lucide-react';
import { lazy, memo, Suspense, useEffect, useState, type ReactElement } from 'react';
import type { PageDetail } from '../../core/api/contract';
import { ChangesPanel } from '../changes/changes-panel';
import { CommentsPanel } from '../comments/comments-panel';
import { ConflictsPanel } from '../conflicts/conflicts-panel';
import { AlertsPanel } from '../drift/alerts-panel';
import { FindingsPanel } from '../findings/findings-panel';
import { toneOfWorst } from '../findings/look';
import { reloadPage, showTab, usePage, type PanelTab } from '../page/store';
import { usePages } from '../pages/store';
import { failedProofs, ProofsPanel } from '../proofs/proofs-panel';
import { Button } from '../ui/button';
import { Empty, Loading } from '../ui/indicators';
import { Split } from '../ui/split';
import { Tabs, type Tab } from '../ui/tabs';
import { useWorkspace } from '../workspace/store';
import { PageBanners } from './page-banners';
import { PageHeader } from './page-header';
import './page.css';

// Monaco is most of the bundle, and the welcome screen and the page list need none of it.
const Diff = lazy(async () => ({ default: (await import('../editor/diff')).Diff }));
const Preview = lazy(async () => ({ default: (await import('../preview/preview')).Preview }));

const SLOW_MS = 300;

const Panels = memo(function Panels({ detail }: { detail: PageDetail }): ReactElement {
  const tab = usePage((state) => state.tab);
  const task = useWorkspace((state) => state.site?.taskInfo);
  const { summary, findings, conflicts } = detail;
  const tabs: Tab<PanelTab>[] = [
    {
      id: 'changes',
      label: 'Changes',
      count: detail.changes.filter(({ decidable }) => decidable).length,
      content: <ChangesPanel detail={detail} />,
    },
    {
      id: 'findings',
      label: 'Findings',
      count: findings.length,
      tone: toneOfWorst(findings),
      content: <FindingsPanel detail={detail} />,
    },
    { id: 'comments', label: 'Comments', count: summary.counts.comments, content: <CommentsPanel detail={detail} /> },
  ];
  if (task?.hasProofs) {
    const count = failedProofs(summary);
    tabs.push({ id: 'proofs', label: 'Proofs', count, tone: 'bad', content: <ProofsPanel detail={detail} /> });
  }
  if (task?.alerts) {
    const count = detail.alerts.filter(({ state }) => state === 'open').length;
    tabs.unshift({ id: 'alerts', label: 'Alerts', count, tone: 'warn', content: <AlertsPanel detail={detail} /> });
  }
  if (conflicts.length > 0) {
    const content = <ConflictsPanel conflicts={conflicts} />;
    tabs.push({ id: 'conflicts', label: 'Conflicts', count: conflicts.length, tone: 'bad', content });
  }
  return (
    <Tabs
      label="About this page"
      tabs={tabs}
      value={tabs.some(({ id }) => id === tab) ? tab : 'changes'}
      onChange={showTab}
    />
  );
});

function NoPage(): ReactElement {
  const loadError = usePage((state) => state.loadError);
  const anyPages = usePages((state) => state.pages.length > 0);
  const site = useWorkspace((state) => state.site);
  if (loadError) {
    return (
      <Empty
        icon={CircleX}
        title="This page could not be opened"
        action={<Button label="Try again" onClick={reloadPage} />}
      >
        {loadError}
      </Empty>
    );
  }
  if (anyPages) return <Loading label="Reading the page…" />;
  const empty = site?.taskInfo.empty;
  if (empty && site.findings.length === 0) {
    return (
      <Empty icon={CircleCheck} title={empty.title}>
        {empty.text}
      </Empty>
    );
  }
  return (
    <Empty icon={Files} title={empty?.titleWithFindings ?? 'This site has no pages'}>
      The Site view lists anything that Galley could not read.
    </Empty>
  );
}

/** Whether `busy` has lasted. A delayed CSS transition would have the whole page painted again at every switch. */
function useSlow(busy: boolean): boolean {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    if (!busy) return;
    const timer = setTimeout(() => setSlow(true), SLOW_MS);
    return () => {
      clearTimeout(timer);
      setSlow(false);
    };
  }, [busy]);
  return busy && slow;
}

export function PageView(): ReactElement {
  const detail = usePage((state) => state.detail);
  const selectedId = usePages((state) => state.selectedId);
  const mode = usePage((state) => state.mode);
  const busy = detail !== undefined && selectedId !== detail.summary.id;
  const slow = useSlow(busy);
  if (!detail)
    return (
      <div className="fill">
        <NoPage />
      </div>
    );
  return (
    <section className="page fill" aria-label="Page" aria-busy={busy} data-slow={slow}>
      <PageHeader summary={detail.summary} />
      <PageBanners detail={detail} />
      <Split name="panel" side="bottom" size="29%" minSize={41} aside={<Panels detail={detail} />}>
        <div className="fill">
          <Suspense fallback={<Loading label="Loading…" />}>
            {mode === 'preview' ? <Preview /> : <Diff summary={detail.summary} />}
          </Suspense>
        </div>
      </Split>
    </section>
  );
}
