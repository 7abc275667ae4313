import type { ReactElement } from 'react';
import { PaletteDialog } from '../commands/palette-dialog';
import { ShortcutsDialog } from '../commands/shortcuts-dialog';
import { ImportDialog } from '../comments/import-dialog';
import { CommitDialog } from '../commit/commit-dialog';
import { WriteDialog } from '../commit/write-dialog';
import { MappingDialog } from '../components/mapping-dialog';
import { HelpDialog } from '../findings/help-dialog';
import { GenerateDialog } from '../generate/generate-dialog';
import { RequestsDialog } from '../model/requests-dialog';
import { ModelDialog } from '../model/settings-dialog';
import { TrustDialog } from '../site/trust';
import { FolderDialog } from '../welcome/folder-dialog';
import { useDialogs } from './store';

export function Dialogs(): ReactElement | undefined {
  const open = useDialogs((state) => state.open);
  switch (open?.name) {
    case 'commit':
      return <CommitDialog />;
    case 'write':
      return <WriteDialog />;
    case 'trust':
      return <TrustDialog />;
    case 'shortcuts':
      return <ShortcutsDialog />;
    case 'palette':
      return <PaletteDialog />;
    case 'generate':
      return <GenerateDialog from={open.from} last={open.last} />;
    case 'model':
      return <ModelDialog view={open.view} />;
    case 'modelRequests':
      return <RequestsDialog question={open.question} requests={open.requests} />;
    case 'checkHelp':
      return <HelpDialog help={open.help} />;
    case 'imported':
      return <ImportDialog file={open.file} report={open.report} />;
    case 'folder':
      return <FolderDialog title={open.title} start={open.start} zip={open.zip} onChoose={open.onChoose} />;
    case 'mapping':
      return <MappingDialog component={open.component} props={open.props} mapping={open.mapping} />;
  }
}
