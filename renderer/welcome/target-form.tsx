import { FolderSearch } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { FolderInspection } from '../../core/api/contract';
import { askWhatToGenerate } from '../generate/actions';
import { askForFolder, chooseFolder, findDrift, leaveFolder, startReview, useWelcome } from '../opening/store';
import { Button } from '../ui/button';
import { Choices, TextField } from '../ui/fields';
import { Badge } from '../ui/indicators';
import { splitPath } from '../ui/words';
import { canRunIn, findTask, useTasks } from '../workspace/tasks';

export function TargetForm({ folder }: { folder: FolderInspection }): ReactElement {
  const last = useWelcome((state) => state.recent.find(({ from }) => from === folder.path));
  const tasks = useTasks((state) => state.tasks);
  const offered = tasks.filter((info) => info.choice && canRunIn(folder, info));
  const [chosen, setChosen] = useState(last?.task);
  const task = findTask(offered, chosen) ?? offered[0];
  const lastMigration = findTask(tasks, last?.task)?.hasTarget ? last : undefined;
  const [target, setTarget] = useState(lastMigration?.target ?? folder.targets[0]?.name ?? '');
  const [chosenTo, setTo] = useState(lastMigration?.to);
  const to = chosenTo ?? folder.targets.find(({ name }) => name === target)?.defaultTo ?? '';
  if (!task) return <NoDocs folder={folder} />;
  return (
    <form
      className="card welcome-card stack"
      onSubmit={(event) => {
        event.preventDefault();
        void startReview({ task: task.name, from: folder.path, ...(task.hasTarget && { to: to.trim(), target }) });
      }}
    >
      <header>
        <div className="row">
          <h1 className="truncate">{splitPath(folder.path).name}</h1>
          <Badge label={folder.source?.label ?? 'Markdown'} tone="accent" />
        </div>
        <p className="muted">{folder.path}</p>
      </header>
      <Choices
        label="What to do"
        options={offered.map(({ name, choice }) => ({ value: name, label: name, ...choice }))}
        value={task.name}
        onChange={setChosen}
      />
      {task.hasTarget && (
        <>
          <Choices
            label="Migrate to"
            options={folder.targets.map(({ name, label, hint }) => ({ value: name, label, hint }))}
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
              <Button
                label="Browse…"
                onClick={() => chooseFolder({ title: 'Choose the target folder', start: folder.path, onChoose: setTo })}
              />
            }
          />
        </>
      )}
      <footer className="row">
        <Button label="Back" size="large" onClick={leaveFolder} />
        {folder.canCheck && <Button label="Generate…" size="large" onClick={askWhatToGenerate} />}
        {folder.canCheck && <Button label="Find drift" size="large" onClick={findDrift} />}
        <Button label="Start review" type="submit" size="large" variant="primary" autoFocus />
      </footer>
    </form>
  );
}

function NoDocs({ folder }: { folder: FolderInspection }): ReactElement {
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
