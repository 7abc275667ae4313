// Has a model propose edits for the open comments of a review. They are stored as suggestions, for a person to decide.
import { scanFolder } from '../code/scan-folder';
import { Folder } from '../files/folder';
import { suggestEdits } from '../llm/changes';
import type { Model } from '../llm/client';
import { proposeEdits } from '../llm/edits';
import type { EditTask, ModelEdit } from '../llm/types';
import { toEditorText } from '../model/editor-text';
import { findingOn, type Finding } from '../model/finding';
import type { CommentView } from '../model/views';
import { folderChecker } from '../platforms/checkers';
import type { Page } from '../review/page';
import { existingFolder, type RunRequest } from '../run/open';
import type { LongWork } from '../run/task';
import { commentsIn } from './comments';
import { openRequest } from './registry';

const UNWRITTEN = 'Its comments are about text that is not on disk yet. Write the page, and run this again.';

export interface Addressed {
  /** The folder in which the suggestions are stored. */
  root: string;
  /** How many the model was asked about. */
  comments: number;
  edits: ModelEdit[];
  findings: Finding[];
}

function tasksOn(page: Page, open: CommentView[], docs: Folder, findings: Finding[]): EditTask[] {
  const path = page.targetPath;
  const text = docs.isFile(path) ? docs.readText(path) : undefined;
  const lines = toEditorText(page.laidOut.output).split('\n');
  const saved = toEditorText(text ?? '').split('\n');
  return open.flatMap(({ line: shown, text: comment }): EditTask[] => {
    // The review may show changes that the file does not have yet.
    const quote = shown ? (lines[shown - 1] ?? '') : undefined;
    const line = shown && quote !== undefined && saved[shown - 1] !== quote ? saved.indexOf(quote) + 1 : shown;
    const reasons = [quote ? `${comment}\nIt is about this line: ${quote}` : comment];
    if (text !== undefined && line !== 0) return [{ kind: 'comment', path, text, line, reasons }];
    findings.push(findingOn(path, 'model-skipped', 'warning', UNWRITTEN));
    return [];
  });
}

/** `code` is the folder that the edits are held against, by default the opened one. */
export async function addressComments(
  model: Model,
  request: RunRequest,
  code: string | undefined,
  work: LongWork,
): Promise<Addressed> {
  const pages = await openRequest(request);
  const docs = new Folder(pages.site.target.root);
  const { pages: commented, faults: findings } = await commentsIn(pages, { signal: work.signal });
  const tasks: EditTask[] = [];
  for (const { id, path, comments } of commented) {
    const open = comments.filter(({ resolved, outdated }) => !resolved && !outdated);
    if (open.length > 0 && /\.mdx?$/i.test(path)) tasks.push(...tasksOn(await pages.load(id), open, docs, findings));
  }
  if (tasks.length === 0) return { root: docs.root, comments: 0, edits: [], findings };
  const folder = code ? existingFolder(code) : pages.site.from;
  const repo = { folder, scan: await scanFolder(folder, work), checker: folderChecker(docs) };
  const { edits, findings: refusals } = await proposeEdits(model, repo, tasks);
  suggestEdits(docs.root, edits);
  return { root: docs.root, comments: tasks.length, edits, findings: [...findings, ...refusals] };
}
