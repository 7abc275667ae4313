import { ArrowRight, Command, GitCommitHorizontal, Import, MessageSquareShare, Redo2, Undo2, X } from 'lucide-react';
import type { ReactElement } from 'react';
import icon from '../../resources/icon.svg';
import { AppMenu } from '../commands/app-menu';
import { CommandButton } from '../commands/command-button';
import { useComponents } from '../components/store';
import { toneOfWorst } from '../findings/look';
import { usePage } from '../page/store';
import { usePages } from '../pages/store';
import { openQueue, showView } from '../queue/actions';
import { QuietButton } from '../ui/button';
import { Badge, ProgressBar } from '../ui/indicators';
import type { Tone } from '../ui/tone';
import { plural, splitPath } from '../ui/words';
import { cancelWork, useHistory, useWorkspace, type Site, type View } from '../workspace/store';

function Views({ site }: { site: Site }): ReactElement {
  const current = useWorkspace((state) => state.view);
  const unknown = useComponents((state) => state.view?.unknown.length);
  const views: { view: View; label: string; count?: number; tone?: Tone }[] = [
    { view: 'pages', label: 'Pages' },
    { view: 'rules', label: 'Rules' },
    { view: 'overview', label: 'Overview' },
    { view: 'components', label: 'Components', count: unknown, tone: 'warn' },
    { view: 'site', label: 'Site', count: site.findings.length, tone: toneOfWorst(site.findings) },
  ];
  return (
    <nav className="views" aria-label="Views">
      {views
        .filter(({ view }) => view !== 'components' || site.taskInfo.mapsComponents)
        .map(({ view, label, count, tone }) => (
          <button
            key={view}
            type="button"
            className="row"
            aria-current={view === current}
            onClick={() => showView(view)}
          >
            {label} {Boolean(count) && <Badge label={count} tone={tone} />}
          </button>
        ))}
    </nav>
  );
}

function ReviewProgress(): ReactElement {
  const progress = useWorkspace((state) => state.progress);
  const pages = usePages((state) => state.pages);
  if (progress?.task === 'analyse') {
    return (
      <div className="review-progress row">
        <ProgressBar label="Reading pages" done={progress.done} total={progress.total || undefined} />
        <span className="muted truncate">
          Read {progress.done.toLocaleString('en')} of {plural(progress.total, 'page')}
        </span>
        <QuietButton label="Stop reading" icon={X} iconOnly onClick={() => cancelWork('analyse')} />
      </div>
    );
  }
  const decided = pages.filter(({ state }) => state === 'decided' || state === 'kept').length;
  const errors = pages.reduce((sum, { counts }) => sum + counts.errors, 0);
  return (
    <div className="review-progress row">
      <ProgressBar label="Pages decided" done={decided} total={pages.length} />
      <span className="muted truncate">
        {decided.toLocaleString('en')} of {plural(pages.length, 'page')} decided
      </span>
      {errors > 0 && (
        <button
          type="button"
          className="badge"
          data-tone="bad"
          title="List the pages with errors"
          onClick={() => openQueue({ severity: 'error' })}
        >
          {plural(errors, 'error')}
        </button>
      )}
    </div>
  );
}

function SaveState(): ReactElement {
  const label = usePage(({ saveError, typing, queued }) =>
    saveError ? 'Not saved' : typing || queued > 0 ? 'Saving…' : 'Saved',
  );
  // Most saves take a moment, and a label that flickers with each would only distract.
  return (
    <span className="visually-hidden" role="status" aria-live="off" aria-label="Save state">
      {label}
    </span>
  );
}

export function Header({ site }: { site: Site }): ReactElement {
  const { undo, redo } = useHistory();
  const { hasTarget, badges } = site.taskInfo;
  return (
    <header className="app-header row">
      <img src={icon} alt="Galley" width={26} height={26} />
      <h1 className="site-name row" title={`${site.from} → ${site.to}`}>
        <span className="truncate">{site.siteName}</span>
        {hasTarget && (
          <>
            <ArrowRight className="muted" />
            <span className="muted truncate">{splitPath(site.to).name}/</span>
          </>
        )}
        {badges && <Badge label={site.generate ? `${badges.open}: ${site.generate.generator}` : badges.open} />}
      </h1>
      <Views site={site} />
      <ReviewProgress />
      <SaveState />
      <span className="row history">
        <CommandButton command="undo" detail={undo} icon={Undo2} iconOnly variant="quiet" />
        <CommandButton command="redo" detail={redo} icon={Redo2} iconOnly variant="quiet" />
        <CommandButton command="importFeedback" icon={Import} iconOnly variant="quiet" />
        <CommandButton command="exportFeedback" icon={MessageSquareShare} iconOnly variant="quiet" />
        <CommandButton command="palette" icon={Command} iconOnly variant="quiet" />
      </span>
      <CommandButton command="commit" icon={GitCommitHorizontal} variant="primary" />
      <AppMenu />
    </header>
  );
}
