// A check without its printing, for the command and the library.
import { existsSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { Folder, isZip } from '../core/files/folder';
import { UserError } from '../core/model/errors';
import { folderChecker } from '../core/platforms/checkers';
import type { Checker } from '../core/qa';
import { parseBaseline, type Baseline } from '../core/qa/baseline';
import { applySafeFixes, writeFixed } from '../core/qa/fix';

export interface CheckRequest {
  fix?: boolean;
  /** A file, or false for none. */
  baseline?: string | false;
  updateBaseline?: boolean;
  failOnFixme?: boolean;
}

export async function openChecker(dir: string, options: CheckRequest): Promise<{ checker: Checker; folder: Folder }> {
  if (isZip(dir) && (options.fix || options.updateBaseline))
    throw new UserError(`Nothing can be written into a zip. Unpack ${dir}, and check the folder.`);
  const zip = isZip(dir) ? await (await import('../core/tasks/open')).unpackIfZip(dir) : undefined;
  const folder = new Folder(zip?.folder ?? dir);
  if (!existsSync(`${folder.root}${sep}.`))
    throw new UserError(`${dir} is not a folder. Name the folder that holds the docs.`);
  const levels = options.failOnFixme ? { fixme: 'error' as const } : undefined;
  const checker = folderChecker(folder, { levels, baseline: chosenBaseline(options) });
  if (checker.site.documents().length === 0 && checker.site.platform.name === 'markdown')
    throw new UserError(`There are no Markdown files in ${dir}. Name the folder that holds the docs.`);
  return { checker, folder };
}

/** Undefined leaves it to the folder's own file. */
function chosenBaseline({ baseline, updateBaseline }: CheckRequest): Baseline | undefined {
  if (baseline === false || updateBaseline) return new Map();
  if (baseline === undefined) return undefined;
  let text: string;
  try {
    text = readFileSync(baseline, 'utf8');
  } catch {
    throw new UserError(`The baseline ${baseline} cannot be read. Add --update-baseline to write it.`);
  }
  return parseBaseline(text, baseline);
}

export function fixFiles(checker: Checker, folder: Folder, onFixed: (path: string, fixes: number) => void): void {
  const fixed = applySafeFixes(checker);
  for (const [path, { text, count: fixes }] of fixed) {
    checker.setDraft(path, undefined);
    writeFixed(folder, path, checker.site.textOf(path), text);
    checker.setDraft(path, text);
    onFixed(path, fixes);
  }
}
