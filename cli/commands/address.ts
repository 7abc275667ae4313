import { addressComments } from '../../core/tasks/address-comments';
import { requestFor, type FolderOptions } from '../folders';
import { editLines, modelJson, modelLines, requireModel, type ModelFlags } from '../model';
import { count, findingLines, fromHere, print, printJson, progressLine, setExitCode } from '../output';

export async function runAddress(options: FolderOptions & ModelFlags & { code?: string }): Promise<void> {
  const model = requireModel(options);
  const work = { onProgress: progressLine('Scanning') };
  const { root, comments, edits, findings } = await addressComments(model, requestFor(options), options.code, work);
  setExitCode(findings);
  if (options.json) return printJson({ model: { ...modelJson(model), edits }, findings });
  const next = edits.length > 0 ? ` Decide in: galley review ${fromHere(root)} --check` : '';
  print([
    ...editLines(edits),
    ...findingLines(findings),
    ...modelLines(model),
    `${count(edits.length, 'edit')} proposed for ${count(comments, 'comment')}.${next}`,
  ]);
}
