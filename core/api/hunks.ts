import { byPosition } from '../model/apply';
import type { Edit, Range } from '../model/change';
import { LineIndex } from '../model/lines';
import type { Excerpt, SampleView } from '../model/views/rules';

/** On each side of an edit, in characters. A page may be one line. */
const MOST_CONTEXT = 240;

/** An edit's lines, and the nearest line with text on each side. */
function surroundings(text: string, { start, end }: Range): Range {
  const before = text.slice(Math.max(0, start - MOST_CONTEXT), start);
  const after = text.slice(end, end + MOST_CONTEXT);
  const endsLine = end > start && text[end - 1] === '\n';
  const lead = /(?:[^\n]+\n+)?[^\n]*$/.exec(before)?.[0] ?? '';
  const trail = (endsLine ? /^(?:\n*[^\n]+)?/ : /^[^\n]*(?:\n+[^\n]+)?/).exec(after)?.[0] ?? '';
  return { start: start - lead.length, end: end + trail.length };
}

/** Edits of a text as small diffs. */
export function hunksOf(text: string, edits: readonly Edit[]): SampleView['hunks'] {
  const runs: (Range & { edits: Edit[] })[] = [];
  for (const edit of edits.toSorted(byPosition)) {
    const range = surroundings(text, edit);
    const last = runs.at(-1);
    if (last && range.start <= last.end + 2) {
      last.end = Math.max(last.end, range.end);
      last.edits.push(edit);
    } else runs.push({ ...range, edits: [edit] });
  }
  const lines = new LineIndex(text);
  return runs.map((run) => {
    const excerpt = (textOf: (edit: Edit) => string): Excerpt => {
      const marks: Range[] = [];
      let shown = '';
      let cursor = run.start;
      for (const edit of run.edits) {
        shown += text.slice(cursor, edit.start);
        const part = textOf(edit);
        if (part !== '') marks.push({ start: shown.length, end: shown.length + part.length });
        shown += part;
        cursor = edit.end;
      }
      return { line: lines.positionAt(run.start).line, text: shown + text.slice(cursor, run.end), marks };
    };
    return { before: excerpt(({ start, end }) => text.slice(start, end)), after: excerpt((edit) => edit.text) };
  });
}
