import { create } from 'zustand';
import type {
  CheckHelp,
  ComponentMapping,
  ImportReport,
  ModelRequestView,
  ModelView,
  Params,
} from '../../core/api/contract';
import type { GenerateRequest } from '../../core/model/generators';

export interface FolderChoice {
  title: string;
  start?: string;
  zip?: boolean;
  onChoose: (path: string) => unknown;
}

export type OpenDialog =
  | { name: 'commit' | 'write' | 'trust' | 'shortcuts' | 'palette' }
  | { name: 'generate'; from: string; last?: GenerateRequest }
  | { name: 'model'; view: ModelView }
  | { name: 'modelRequests'; question: Params<'askModel'>; requests: ModelRequestView[] }
  | { name: 'checkHelp'; help: CheckHelp }
  | { name: 'imported'; file: string; report: ImportReport }
  | ({ name: 'folder' } & FolderChoice)
  | { name: 'mapping'; component: string; props: string[]; mapping?: ComponentMapping };

export type DialogProps<Name extends OpenDialog['name']> = OpenDialog & { name: Name };

export const useDialogs = create<{ open?: OpenDialog }>(() => ({}));

export function openDialog(open: OpenDialog): void {
  useDialogs.setState({ open });
}

export function closeDialog(): void {
  useDialogs.setState({ open: undefined });
}
