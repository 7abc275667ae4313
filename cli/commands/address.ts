import { relative } from 'node:path';
import { scanFolder } from '../../core/code';
import { Folder } from '../../core/files/folder';
import { proposeEdits, suggestEdits, type EditTask, type ModelEdit } from '../../core/llm';
import { toEditorText } from '../../core/model/editor-text';
import { findingOn, type Finding } from '../../core/model/finding';
import { folderChecker } from '../../core/platforms/checkers';
import { commentsOf } from '../../core/review/comments';
import { existingFolder } from '../../core/tasks/open';
import { editLines, modelJson, modelLines, requireModel } from '../model';
import { count, findingLines, print, printJson, progressLine, setExitCode } from '../output';
import { openPages, type FolderOptions } from '../site';

interface AddressOptions extends FolderOptions {
  check?: boolean;
  code?: string;
  language?: string;
  dryRun?: boolean;
  json?: boolean;
}

const UNWRITTEN = 'Its comments are about text that is not on disk yet. Write the page, and run this again.';

export async function runAddress(options: AddressOptions): Promise<void> {
  const model = requireModel(options);
  const { from, to, check } = options;
  const pages = await openPages({ from, to, task: check ? 'check' : 'migrate' });
  const docs = new Folder(pages.site.target.root);
  const tasks: EditTask[] = [];
  const findings: Finding[] = [];
  for (const id of pages.ids()) {
    const page = await pages.load(id);
    const path = page.targetPath;
    if (page.fault) findings.push(page.fault);
    const open = commentsOf(page).filter(({ resolved, outdated }) => !resolved && !outdated);
    if (open.length === 0 || !/\.mdx?$/i.test(path)) continue;
    const text = docs.isFile(path) ? docs.readText(path) : undefined;
    const lines = toEditorText(page.laidOut.output).split('\n');
    const saved = toEditorText(text ?? '').split('\n');
    for (const { line: shown, text: comment } of open) {
      // The review may show changes that the file does not have yet.
      const quote = shown ? (lines[shown - 1] ?? '') : undefined;
      const line = shown && quote !== undefined && saved[shown - 1] !== quote ? saved.indexOf(quote) + 1 : shown;
      const reasons = [quote ? `${comment}\nIt is about this line: ${quote}` : comment];
      if (text === undefined || line === 0) findings.push(findingOn(path, 'model-skipped', 'warning', UNWRITTEN));
      else tasks.push({ kind: 'comment', path, text, line, reasons });
    }
  }

  let edits: ModelEdit[] = [];
  if (tasks.length > 0) {
    const folder = options.code ? existingFolder(options.code) : pages.site.from;
    const scan = await scanFolder(folder, { onProgress: progressLine('Scanning') });
    const result = await proposeEdits(model, { folder, scan, checker: folderChecker(docs) }, tasks);
    edits = result.edits;
    findings.push(...result.findings);
    suggestEdits(docs.root, edits);
  }
  setExitCode(findings);
  if (options.json) return printJson({ model: { ...modelJson(model), edits }, findings });
  const next = edits.length > 0 ? ` Decide in: galley review ${relative('.', docs.root) || '.'} --check` : '';
  print([
    ...editLines(edits),
    ...findingLines(findings),
    ...modelLines(model),
    `${count(edits.length, 'edit')} proposed for ${count(tasks.length, 'comment')}.${next}`,
  ]);
}
