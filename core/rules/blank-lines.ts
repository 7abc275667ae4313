import type { Document } from '../markdown/document';
import type { Range } from '../model/change';
import { lineStart, nextLineStart } from '../model/lines';
import type { ChangeList, Draft } from './change-list';

/**
 * Removing a block leaves the blank lines on both sides of it. One of them goes too, but only while the whole block
 * is gone: a line that is kept needs them both.
 */
export function tidyBlankLines({ text, bodyStart }: Document, changes: ChangeList, rule: string): void {
  const isBlank = (start: number): boolean => text.slice(start, nextLineStart(text, start)).trim() === '';
  const removals = changes.drafts
    .flatMap((draft) => draft.edits.map((edit) => ({ edit, draft })))
    .filter(({ edit }) => edit.text === '' && edit.start >= bodyStart && lineStart(text, edit.start) === edit.start)
    .filter(({ edit }) => text[edit.end - 1] === '\n')
    .sort((a, b) => a.edit.start - b.edit.start);

  const runs: (Range & { drafts: Draft[] })[] = [];
  for (const { edit, draft } of removals) {
    const run = runs.at(-1);
    if (run?.end === edit.start) {
      run.end = edit.end;
      run.drafts.push(draft);
    } else runs.push({ start: edit.start, end: edit.end, drafts: [draft] });
  }

  for (const { start, end, drafts } of runs) {
    const hasBlankBefore = start === bodyStart || isBlank(lineStart(text, start - 1));
    if (!hasBlankBefore || !isBlank(end)) continue;
    const blank = end < text.length || start === bodyStart ? end : lineStart(text, start - 1);
    const users = new Set(drafts.flatMap((draft) => draft.follows?.users ?? [draft]));
    const edits = [{ start: blank, end: nextLineStart(text, blank), text: '' }];
    const follows = { users: [...users], when: 'all' as const };
    changes.add({ rule, summary: 'Remove the blank line left behind', edits, construct: { start, end }, follows });
  }
}
