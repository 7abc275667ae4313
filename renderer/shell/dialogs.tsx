import type { ComponentType, ReactElement } from 'react';
import { PaletteDialog } from '../commands/palette-dialog';
import { ShortcutsDialog } from '../commands/shortcuts-dialog';
import { ImportDialog } from '../comments/import-dialog';
import { CommitDialog } from '../commit/commit-dialog';
import { WriteDialog } from '../commit/write-dialog';
import { MappingDialog } from '../components/mapping-dialog';
import { useDialogs, type DialogProps, type OpenDialog } from '../dialogs/store';
import { HelpDialog } from '../findings/help-dialog';
import { GenerateDialog } from '../generate/generate-dialog';
import { RequestsDialog } from '../model/requests-dialog';
import { ModelDialog } from '../model/settings-dialog';
import { FolderDialog } from '../opening/folder-dialog';
import { TrustDialog } from '../site/trust';

const dialogs: { [Name in OpenDialog['name']]: ComponentType<DialogProps<Name>> } = {
  commit: CommitDialog,
  write: () => <WriteDialog />,
  trust: TrustDialog,
  shortcuts: ShortcutsDialog,
  palette: PaletteDialog,
  generate: GenerateDialog,
  model: ModelDialog,
  modelRequests: RequestsDialog,
  checkHelp: HelpDialog,
  imported: ImportDialog,
  folder: FolderDialog,
  mapping: MappingDialog,
};

export function Dialogs(): ReactElement | undefined {
  const open = useDialogs((state) => state.open);
  if (!open) return undefined;
  const Shown = dialogs[open.name] as ComponentType<OpenDialog>;
  return <Shown {...open} />;
}
