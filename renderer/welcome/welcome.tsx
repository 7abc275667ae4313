import { Folder, FolderOpen, FolderX, X } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import type { RecentFolder } from '../../core/api/contract';
import icon from '../../resources/icon.svg';
import { desktop } from '../client/desktop';
import { AppMenu } from '../commands/app-menu';
import { CommandButton } from '../commands/command-button';
import { forgetRecent, loadRecent, startReview, useWelcome } from '../opening/store';
import { Button, QuietButton } from '../ui/button';
import { Badge, Notice, ProgressBar } from '../ui/indicators';
import { cancelWork, useWorkspace } from '../workspace/store';
import { findTask, useTasks } from '../workspace/tasks';
import { TargetForm } from './target-form';
import './welcome.css';

function RecentRow({ folder }: { folder: RecentFolder }): ReactElement {
  const { task, generate, from, to, target, siteName, exists } = folder;
  const badge = useTasks(({ tasks }) => findTask(tasks, task)?.badges?.recent);
  return (
    <li className="row">
      <button
        type="button"
        className="row grow"
        disabled={!exists}
        title={`${from} → ${to}`}
        onClick={() => void startReview({ task, generate, from, to, target })}
      >
        {exists ? <Folder className="muted" /> : <FolderX className="muted" />}
        <span className="label truncate">{siteName}</span>
        <span className="muted truncate grow">{from}</span>
        {badge && <Badge label={badge} />}
        {!exists && <Badge label="Not found" />}
      </button>
      <QuietButton label={`Remove ${siteName} from the list`} icon={X} iconOnly onClick={() => forgetRecent(from)} />
    </li>
  );
}

function Start(): ReactElement {
  const recent = useWelcome((state) => state.recent);
  useEffect(loadRecent, []);
  return (
    <>
      <header className="hero">
        <img src={icon} alt="" width={64} height={64} />
        <h1>Galley</h1>
        <p className="muted">Migrate, check or generate your docs, and see every change before it is committed.</p>
      </header>
      <div className="start-box">
        <div className="row">
          <CommandButton command="open" icon={FolderOpen} variant="primary" size="large" />
          <CommandButton command="openZip" size="large" />
          <CommandButton command="sample" size="large" />
        </div>
        <p className="hint">
          {desktop && 'Or drop either here. '}Opening a folder writes nothing and runs none of its code.
        </p>
      </div>
      {recent.length > 0 && (
        <section className="stack tight recent">
          <h2 className="section-title">Recent</h2>
          <ul aria-label="Recent folders">
            {recent.map((folder) => (
              <RecentRow key={folder.from + folder.to} folder={folder} />
            ))}
          </ul>
        </section>
      )}
    </>
  );
}

function Opening(): ReactElement {
  const progress = useWorkspace((state) => state.progress);
  return (
    <div className="card welcome-card stack loading">
      <h1>Opening the site</h1>
      <ProgressBar label="Opening the site" done={progress?.done} total={progress?.total || undefined} />
      <div className="row">
        <span className="muted truncate grow" role="status">
          {progress?.message ?? 'Looking for pages…'}
        </span>
        <Button label="Cancel" onClick={() => cancelWork('open')} />
      </div>
    </div>
  );
}

export function Welcome(): ReactElement {
  const folder = useWelcome((state) => state.folder);
  const busy = useWorkspace(({ starting, opening }) => starting || opening);
  const unpacking = useWelcome((state) => state.unpacking);
  const openError = useWorkspace((state) => state.openError);
  return (
    <main className="welcome">
      <div className="welcome-menu">
        <AppMenu />
      </div>
      {busy && <Opening />}
      {/* Hidden, not removed, so that a form keeps what was typed when opening fails. */}
      <div className="welcome-column stack" hidden={busy}>
        {!folder && <Start />}
        {folder && <TargetForm key={folder.path} folder={folder} />}
        {unpacking && <ProgressBar label="Unpacking the zip" />}
        {openError && <Notice tone="bad">{openError}</Notice>}
      </div>
    </main>
  );
}
