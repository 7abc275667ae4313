import { basename, dirname, resolve } from 'node:path';
import { writeInside } from '../../core/files/write';
import { feedbackOf } from '../../core/review/feedback';
import { stateFileOf } from '../../core/review/state-store';
import { count, findingLines, print, setExitCode } from '../output';
import { analyseAll, openPages, type FolderOptions } from '../site';

export async function runFeedbackExport(file: string | undefined, options: FolderOptions): Promise<void> {
  const pages = openPages(options);
  const { store, target } = pages.site;
  const reviewed = pages.ids().filter((id) => store.moves.has(id) || target.has(stateFileOf(id)));
  const analyses = [...(await analyseAll(pages, reviewed)).values()];
  const { text, comments } = feedbackOf(analyses);
  // Comments in a state file that cannot be read are missing from the export.
  const faults = analyses.flatMap(({ findings }) => findings.filter(({ rule }) => rule === 'review-state'));
  for (const line of findingLines(faults)) console.error(line);
  setExitCode(faults);
  if (file === undefined) {
    process.stdout.write(text);
    console.error(`${count(comments, 'open comment')}.`);
  } else {
    writeInside(dirname(resolve(file)), basename(file), text);
    print([`${count(comments, 'open comment')} written to ${file}.`]);
  }
}
