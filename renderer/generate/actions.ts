import type { GenerateRequest } from '../../core/model/generators';
import { closeDialog, openDialog } from '../dialogs/store';
import { folderInHand, startInPlace, useWelcome } from '../opening/store';
import { useWorkspace } from '../workspace/store';

export function askWhatToGenerate(): void {
  const from = folderInHand();
  if (from === undefined) return;
  const { recent, lastGenerate } = useWelcome.getState();
  const last = lastGenerate?.from === from ? lastGenerate : recent.find((folder) => folder.from === from);
  openDialog({ name: 'generate', from, last: useWorkspace.getState().site?.generate ?? last?.generate });
}

export async function startGenerating(from: string, generate: GenerateRequest, withModel: boolean): Promise<void> {
  closeDialog();
  useWelcome.setState({ lastGenerate: { from, generate } });
  await startInPlace({ task: 'generate', from, generate, withModel });
}
