import { onEvent, transport } from '../client/client';
import { desktop } from '../client/desktop';
import { loadComponents } from '../components/store';
import { reloadPage, saveTyping, usePage } from '../page/store';
import { pathOf } from '../pages/filters';
import { usePages } from '../pages/store';
import { toast } from '../toasts/store';
import { useHistory, useWorkspace } from '../workspace/store';
import { finishReading, noteActivity, openWorkspace, receivePages, resumeWorkspace } from './open';
import { keepPlace, lastSite } from './place';
import { openStartFolder } from './store';

function followEvents(): void {
  onEvent('pagesChanged', (change) => {
    receivePages(change);
    // A change to another page may have made or settled a finding on this one.
    const { detail, queued } = usePage.getState();
    const counts = change.pages.find(({ id }) => id === detail?.summary.id)?.counts;
    if (queued === 0 && counts && JSON.stringify(counts) !== JSON.stringify(detail?.summary.counts)) reloadPage();
  });
  onEvent('historyChanged', (history) => useHistory.setState(history, true));
  onEvent('progress', (progress) => {
    useWorkspace.setState({ progress: progress.finished ? undefined : progress });
    if (progress.finished && progress.task === 'analyse' && useWorkspace.getState().site) finishReading();
  });
  onEvent('diskChanged', ({ pageIds, findings }) => {
    const { site } = useWorkspace.getState();
    if (!site) return;
    useWorkspace.setState({ site: { ...site, findings } });
    void loadComponents();
    if (pageIds.includes(usePages.getState().selectedId ?? '')) reloadPage();
  });
  usePage.subscribe(({ detail }, { detail: before }) => {
    const moved = detail && before?.summary.id === detail.summary.id && before.source !== detail.source;
    // A page that is written in place becomes its own output, which is no news.
    if (moved && detail.source !== before.output && detail.summary.kind !== 'config')
      toast('accent', `${pathOf(detail.summary)} changed on disk, and was read again.`);
  });
}

async function recover(): Promise<void> {
  if (!useWorkspace.getState().site || !(await resumeWorkspace())) return;
  toast('warn', 'Galley lost touch with its background process, and has reopened the folder. Your decisions are kept.');
}

/** Ties the stores to core and to the host, and shows what was open or asked for. */
export function connect(): void {
  followEvents();
  keepPlace();
  for (const name of ['keydown', 'pointerdown', 'input']) addEventListener(name, noteActivity, true);
  transport.onConnection((connection) => {
    useWorkspace.setState({ disconnected: connection === 'lost' });
    if (connection === 'restarted') void recover();
  });

  let folderNamed = false;
  let latest: Promise<unknown> = resumeWorkspace().then((resumed) => {
    const last = lastSite();
    return !resumed && !folderNamed && last && openWorkspace(last);
  });
  transport.onOpenFolder((folder) => {
    folderNamed = true;
    latest = latest.then(() => openStartFolder(folder));
  });
  void latest.then(() => useWorkspace.setState({ starting: false }));

  // Work that was waited for may queue a reload of the page, which must not hold the window a second time.
  let waited = false;
  addEventListener('beforeunload', (event) => {
    const { typing, queued } = usePage.getState();
    // A browser asks before it leaves, so only typing is worth it there. A window waits, and closes by itself.
    const mustWait = typing || (desktop && queued > 0 && !waited);
    if (!mustWait) return;
    event.preventDefault();
    void saveTyping().then((saved) => {
      waited = saved;
      if (saved && desktop) close();
    });
  });
}
