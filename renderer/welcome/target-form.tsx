import { FolderSearch } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { FolderInspection } from '../../core/api/contract';
import type { TaskName } from '../../core/model/task';
import { findDrift } from '../drift/actions';
import { askWhatToGenerate } from '../generate/actions';
import { Button } from '../ui/button';
import { Choices, TextField } from '../ui/fields';
import { Badge } from '../ui/indicators';
import { splitPath } from '../ui/words';
import { askForFolder, chooseFolder, leaveFolder, startReview, useWelcome } from './store';

const targetWords: Record<string, { label: string; hint: string }> = {
  mintlify: { label: 'Mintlify', hint: 'Pages, navigation and redirects' },
  mdx: { label: 'Plain MDX', hint: 'Pages for any MDX site' },
};

const tasks: { value: TaskName; label: string; hint: string }[] = [
  { value: 'migrate', label: 'Migrate', hint: 'Move the pages to another platform' },
  { value: 'check', label: 'Check in place', hint: 'Find faults, and review their fixes' },
];

export function TargetForm({ folder }: { folder: FolderInspection }): ReactElement {
  const last = useWelcome((state) => state.recent.find(({ from }) => from === folder.path));
  const lastMigration = (last?.task ?? 'migrate') === 'migrate' ? last : undefined;
  const [task, setTask] = useState<TaskName>(folder.source && last?.task !== 'check' ? 'migrate' : 'check');
  const [target, setTarget] = useState(lastMigration?.target ?? folder.targets[0]?.name ?? '');
  const [chosenTo, setTo] = useState(lastMigration?.to);
  const to = chosenTo ?? folder.targets.find(({ name }) => name === target)?.defaultTo ?? '';
  return (
    <form
      className="card welcome-card stack"
      onSubmit={(event) => {
        event.preventDefault();
        void startReview({ task, from: folder.path, ...(task === 'migrate' && { to: to.trim(), target }) });
      }}
    >
      <header>
        <div className="row">
          <h1 className="truncate">{splitPath(folder.path).name}</h1>
          <Badge tone="accent">{folder.source?.label ?? 'Markdown'}</Badge>
        </div>
        <p className="muted">{folder.path}</p>
      </header>
      <Choices
        legend="What to do"
        options={tasks.filter(({ value }) => (value === 'migrate' ? folder.source : folder.canCheck))}
        value={task}
        onChange={setTask}
      />
      {task === 'migrate' && (
        <>
          <Choices
            legend="Migrate to"
            options={folder.targets.map(({ name }) => ({ value: name, label: name, ...targetWords[name] }))}
            value={target}
            onChange={setTarget}
          />
          <TextField
            label="Target folder"
            required
            value={to}
            onChange={setTo}
            hint="A new folder, or a site that already exists, in this repo or another. Your decisions are saved there."
            action={
              <Button label="Browse…" onClick={() => chooseFolder('Choose the target folder', folder.path, setTo)} />
            }
          />
        </>
      )}
      <footer className="row">
        <Button label="Back" size="large" onClick={leaveFolder} />
        {folder.canCheck && <Button label="Generate…" size="large" onClick={askWhatToGenerate} />}
        {folder.canCheck && <Button label="Find drift" size="large" onClick={() => void findDrift()} />}
        <Button label="Start review" type="submit" size="large" variant="primary" autoFocus />
      </footer>
    </form>
  );
}

export function NoDocs({ folder }: { folder: FolderInspection }): ReactElement {
  return (
    <div className="card welcome-card stack" role="alert">
      <header>
        <div className="row">
          <FolderSearch className="muted" />
          <h1>No docs found</h1>
        </div>
        <p className="muted">{folder.path}</p>
      </header>
      <p>Galley looked for {folder.lookedFor}.</p>
      {folder.hasCode && <p>The folder has code, from which Galley can write a reference, a README and more.</p>}
      <footer className="row">
        <Button label="Back" size="large" onClick={leaveFolder} />
        <Button
          label="Choose another folder…"
          size="large"
          variant={folder.hasCode ? undefined : 'primary'}
          onClick={askForFolder}
        />
        {folder.hasCode && <Button label="Generate…" size="large" variant="primary" onClick={askWhatToGenerate} />}
      </footer>
    </div>
  );
}
