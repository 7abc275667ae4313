// A check without its printing, for the command and the library.
import { existsSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { pacer } from '../../base/pace';
import { Folder, isZip } from '../../files/folder';
import { UserError } from '../../model/errors';
import { folderChecker } from '../../platforms/checkers';
import type { Checker } from '../../qa';
import { parseBaseline, type Baseline } from '../../qa/baseline';
import { findDeadLinks } from '../../qa/external';

export interface CheckRequest {
  fix?: boolean;
  /** A file, or false for none. */
  baseline?: string | false;
  updateBaseline?: boolean;
  failOnFixme?: boolean;
  /** Also ask other sites whether their links work. */
  external?: boolean;
}

export async function openChecker(dir: string, options: CheckRequest): Promise<{ checker: Checker; folder: Folder }> {
  if (isZip(dir) && (options.fix || options.updateBaseline))
    throw new UserError(`Nothing can be written into a zip. Unpack ${dir}, and check the folder.`);
  const zip = isZip(dir) ? await (await import('../../run/open')).unpackIfZip(dir) : undefined;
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

export interface CheckRun {
  checker: Checker;
  folder: Folder;
  /** How many fixes went into each file that `fix` changed. */
  fixed: Map<string, number>;
  /** How many safe fixes were left out, because a reviewer has decided otherwise. */
  heldBack: number;
}

/** Opens a folder, and does all that the request asks for before the findings are listed. */
export async function prepareCheck(dir: string, request: CheckRequest, signal?: AbortSignal): Promise<CheckRun> {
  const { checker, folder } = await openChecker(dir, request);
  const pause = pacer(signal);
  // Parsing is nearly all of the work, and the checker keeps what it finds.
  for (const path of checker.site.documents()) {
    await pause();
    checker.site.factsOf(path);
  }
  const fixes = request.fix ? (await import('./fix')).fixFiles(checker, folder) : { fixed: new Map(), heldBack: 0 };
  if (request.external) await findDeadLinks(checker.site);
  await pause();
  return { checker, folder, ...fixes };
}
