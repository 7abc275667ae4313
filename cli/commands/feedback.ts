import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { decodeFeedback } from '../../core/api/feedback-text';
import { writeInside } from '../../core/files/write';
import { UserError } from '../../core/model/errors';
import { commentsIn, importFeedback } from '../../core/tasks/comments';
import { openRequest } from '../../core/tasks/registry';
import { feedbackOf } from '../../core/workspace/feedback';
import { requestFor, type FolderOptions } from '../folders';
import { count, findingLines, print, setExitCode } from '../output';

export async function runFeedbackExport(
  file: string | undefined,
  options: FolderOptions & { resolved?: boolean },
): Promise<void> {
  const { pages, faults } = await commentsIn(await openRequest(requestFor(options)));
  const { text, comments } = feedbackOf(pages, { withResolved: options.resolved });
  const total = count(comments, options.resolved ? 'comment' : 'open comment');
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

export async function runFeedbackImport(file: string, options: FolderOptions): Promise<void> {
  if (!existsSync(file) || statSync(file).isDirectory()) throw new UserError(`${file} is not a file. Check the path.`);
  const text = decodeFeedback(readFileSync(file), file);
  const { added, known, unplaced } = await importFeedback(requestFor(options), text, file);
  print([
    ...unplaced.flatMap(({ line, text, reason }) => [`${file}:${line}: ${reason}`, text.replace(/^/gm, '    ')]),
    `${count(added, 'comment')} added, ${known} already there, ${unplaced.length} not placed.`,
  ]);
  process.exitCode = unplaced.length > 0 ? 1 : 0;
}
