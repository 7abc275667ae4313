import { CornerLeftUp, FileArchive, Folder } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { Dialog } from '../dialogs/dialog';
import { closeDialog, type FolderChoice } from '../dialogs/store';
import { Button } from '../ui/button';
import { TextField } from '../ui/fields';
import { Notice } from '../ui/indicators';
import { listFolders, useWelcome } from './store';

/** Stands in for the system's folder dialog in a browser. */
export function FolderDialog({ title, start, zip, onChoose }: FolderChoice): ReactElement {
  const { listing, listingError } = useWelcome();
  const [typed, setTyped] = useState<string>();
  const path = typed ?? listing?.path ?? '';
  useEffect(() => void listFolders(start), [start]);

  const browse = async (to: string): Promise<void> => {
    if (await listFolders(to)) setTyped(undefined);
  };
  const choose = (): void => {
    closeDialog();
    onChoose(path.trim());
  };
  const rows = [
    ...(listing?.parent ? [{ name: 'Parent folder', path: listing.parent, Icon: CornerLeftUp }] : []),
    ...(listing?.folders.map((folder) => ({ ...folder, Icon: Folder })) ?? []),
    ...((zip && listing?.zips.map((file) => ({ ...file, Icon: FileArchive }))) || []),
  ];
  return (
    <Dialog
      title={title}
      submit={{ label: zip ? 'Choose this zip' : 'Choose this folder', disabled: !path.trim() }}
      onSubmit={choose}
    >
      <TextField
        label={zip ? 'Zip' : 'Folder'}
        data-autofocus
        value={path}
        onChange={setTyped}
        action={<Button label="Browse" disabled={!typed} onClick={() => void browse(path)} />}
      />
      {listingError && <Notice tone="bad">{listingError}</Notice>}
      <ul className="folder-list" aria-label="Folders">
        {rows.map(({ name, path, Icon }) => (
          <li key={path}>
            <button
              type="button"
              className="row"
              onClick={() => (Icon === FileArchive ? setTyped(path) : void browse(path))}
            >
              <Icon className="muted" />
              <span className="truncate">{name}</span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
