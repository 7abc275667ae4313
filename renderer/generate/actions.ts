import type { GenerateRequest } from '../../core/model/generators';
import { closeDialog, openDialog } from '../dialogs/store';
import { offerFolder, startReview, useWelcome } from '../welcome/store';
import { useWorkspace } from '../workspace/store';

/** The open folder, or the one that the welcome screen is showing. */
export const folderInHand = (): string | undefined =>
  useWorkspace.getState().site?.from ?? useWelcome.getState().folder?.path;

export function askWhatToGenerate(): void {
  const from = folderInHand();
  if (from === undefined) return;
  const { recent, lastGenerate } = useWelcome.getState();
  const last = lastGenerate?.from === from ? lastGenerate : recent.find((folder) => folder.from === from);
  openDialog({ name: 'generate', from, last: useWorkspace.getState().site?.generate ?? last?.generate });
}

export async function startGenerating(from: string, generate: GenerateRequest, withModel: boolean): Promise<void> {
  closeDialog();
  // If generating fails, the welcome screen says why, with the folder and the choices still at hand.
  if (useWorkspace.getState().site) await offerFolder(from);
  if (useWorkspace.getState().site) return;
  useWelcome.setState({ lastGenerate: { from, generate } });
  await startReview({ task: 'generate', from, generate, withModel });
}
