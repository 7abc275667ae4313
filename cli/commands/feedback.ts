import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { decodeFeedback } from '../../core/api/feedback-text';
import { writeInside } from '../../core/files/write';
import { UserError } from '../../core/model/errors';
import { commentsOf } from '../../core/review/comments';
import { stateToStore } from '../../core/run/load-page';
import type { Pages } from '../../core/run/pages';
import { withLock } from '../../core/state/lock';
import { feedbackOf } from '../../core/workspace/feedback';
import { FeedbackImport } from '../../core/workspace/feedback-import';
import { count, findingLines, print, setExitCode } from '../output';
import { openPages, type FolderOptions } from '../site';

type FeedbackOptions = FolderOptions & { check?: boolean; resolved?: boolean };

const openReview = ({ check, from, to }: FeedbackOptions): Promise<Pages> =>
  openPages({ from, to, task: check ? 'check' : 'migrate' });

export async function runFeedbackExport(file: string | undefined, options: FeedbackOptions): Promise<void> {
  const pages = await openReview(options);
  const read = [];
  for (const id of pages.ids()) {
    const page = await pages.load(id);
    read.push({ path: page.targetPath, comments: commentsOf(page), fault: page.fault });
  }
  const { text, comments } = feedbackOf(read, { withResolved: options.resolved });
  const total = count(comments, options.resolved ? 'comment' : 'open comment');
  // Comments in a state file that cannot be read are missing from the export.
  const faults = read.flatMap(({ fault }) => fault ?? []);
  for (const line of findingLines(faults)) console.error(line);
  setExitCode(faults);
  if (file === undefined) {
    process.stdout.write(text);
    console.error(`${total}.`);
  } else {
    writeInside(dirname(resolve(file)), basename(file), text);
    print([`${total} written to ${file}.`]);
  }
}

export async function runFeedbackImport(file: string, options: FeedbackOptions): Promise<void> {
  if (!existsSync(file) || statSync(file).isDirectory()) throw new UserError(`${file} is not a file. Check the path.`);
  const text = decodeFeedback(readFileSync(file), file);
  const pages = await openReview(options);
  const { store, target } = pages.site;
  const reading = new FeedbackImport(pages, text, file);
  await withLock(target.root, async () => {
    for (const id of await reading.writablePages()) {
      const page = reading.addTo(await pages.load(id));
      store.write(id, { ...stateToStore(page), sourceHash: page.unit && page.proposal.sourceHash }, true);
    }
  });
  const { added, known, unplaced } = reading.report;
  print([
    ...unplaced.flatMap(({ line, text, reason }) => [`${file}:${line}: ${reason}`, text.replace(/^/gm, '    ')]),
    `${count(added, 'comment')} added, ${known} already there, ${unplaced.length} not placed.`,
  ]);
  process.exitCode = unplaced.length > 0 ? 1 : 0;
}
