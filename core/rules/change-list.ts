import { countEach, counter } from '../base/lists';
import { byPosition } from '../model/apply';
import type { Change, Edit, Range, Risk } from '../model/change';
import { fingerprint } from '../model/hash';
import { lineEnd, lineEnding, lineStart } from '../model/lines';

/** A change before it has an id. */
export interface Draft {
  rule: string;
  summary: string;
  edits: Edit[];
  /** What the change is about, where that is more than its edits span. Editing it upstream reopens the decision. */
  construct?: Range;
  risk?: Risk;
  removes?: Range[];
  follows?: { users: Draft[]; when: 'all' | 'any' };
}

const FIRST = 1;
const INNER = 2;
const AFTER_INSERTION = 4;
const CONTEXT_LENGTH = 200;

/** The changes proposed for one text. The first to edit a stretch of it owns that stretch. */
export class ChangeList {
  readonly drafts: Draft[] = [];
  private readonly marks: Uint8Array;
  private readonly eol: string;

  constructor(private readonly text: string) {
    this.marks = new Uint8Array(text.length + 1);
    this.eol = lineEnding(text);
  }

  /** Whether an earlier change already rewrites this character. */
  isTaken(offset: number): boolean {
    return ((this.marks[offset] ?? 0) & (FIRST | INNER)) !== 0;
  }

  /**
   * Returns nothing for a change that changes nothing, or that collides with an earlier one. Edits that touch become
   * one, unless another change may have to come between them.
   */
  add(draft: Draft, { keepApart = false } = {}): Draft | undefined {
    const edits = (keepApart ? draft.edits.toSorted(byPosition) : joinAdjacent(draft.edits))
      .map(({ start, end, text }) => ({ start, end, text: text.replace(/\r?\n/g, this.eol) }))
      .filter(({ start, end, text }) => text !== this.text.slice(start, end));
    const overlapsItself = edits.some((edit, index) => edit.start < (edits[index - 1]?.end ?? 0));
    if (edits.length === 0 || overlapsItself || edits.some((edit) => this.collides(edit))) return undefined;
    for (const { start, end } of edits) {
      this.marks.fill(INNER, start + 1, end);
      this.marks[start] = (this.marks[start] ?? 0) | (start === end ? AFTER_INSERTION : FIRST);
    }
    const { rule, summary, construct, risk, removes, follows } = draft;
    // Every draft has one shape, which keeps the code that reads them quick.
    const added = { rule, summary, edits, construct, risk, removes, follows };
    this.drafts.push(added);
    return added;
  }

  private collides({ start, end }: Range): boolean {
    if (start === end) return ((this.marks[start] ?? 0) & INNER) !== 0;
    if (this.isTaken(start)) return true;
    for (let at = start + 1; at < end; at++) if (this.marks[at] !== 0) return true;
    return false;
  }

  /** Gives the changes their ids, in text order. Among those that start together, `first` lead in that order. */
  finish(first: Draft[]): Change[] {
    const startOf = (draft: Draft): number => draft.edits[0]?.start ?? 0;
    const drafts = [...new Set([...first, ...this.drafts])].sort((a, b) => startOf(a) - startOf(b));
    const constructs = drafts.map((draft) => this.constructHash(draft));
    const places = drafts.map((draft, index) => `${constructs[index]}-${this.surroundingsHash(draft)}`);
    const [constructCounts, placeCounts] = [countEach(constructs), countEach(places)];
    const turnOf = counter();
    const ids = new Map(
      drafts.map((draft, index) => {
        const place = places[index] ?? '';
        const twins = placeCounts.get(place) ?? 1;
        // Twins are told apart by order alone, which holds only while there are as many of them.
        return [draft, twins > 1 ? `${place}.${turnOf(place)}of${twins}` : place];
      }),
    );
    return drafts.map((draft, index) => ({
      id: ids.get(draft) ?? '',
      uniqueOnPage: constructCounts.get(constructs[index] ?? '') === 1,
      stage: 'migration',
      rule: draft.rule,
      summary: draft.summary,
      edits: draft.edits,
      risk: draft.risk ?? 'safe',
      ...(!!draft.removes?.length && { removes: draft.removes.map(({ start, end }) => ({ start, end })) }),
      ...(draft.follows && {
        follows: { changeIds: draft.follows.users.map((user) => ids.get(user) ?? ''), when: draft.follows.when },
      }),
    }));
  }

  private constructHash(draft: Draft): string {
    const { start, end } = constructOf(draft);
    const text = start === end ? draft.summary : this.text.slice(start, end);
    return fingerprint(`${draft.rule}\n${text.replaceAll('\r', '')}`).slice(0, 12);
  }

  /** The rest of the construct's own lines, and the nearest line of text on either side. */
  private surroundingsHash(draft: Draft): string {
    const { start, end } = constructOf(draft);
    const before = this.text.slice(Math.max(0, start - CONTEXT_LENGTH * 2), start).replaceAll('\r', '');
    const after = this.text.slice(end, end + CONTEXT_LENGTH * 2).replaceAll('\r', '');
    const earlier = before.slice(0, lineStart(before, before.length)).trimEnd();
    const from = lineStart(earlier, earlier.length);
    const later = after.slice(lineEnd(after, 0)).trimStart();
    const to = lineEnd(after, after.length - later.length);
    const context = `${before.slice(from).slice(-CONTEXT_LENGTH)}\0${after.slice(0, Math.min(to, CONTEXT_LENGTH))}`;
    return fingerprint(context.replace('\uFEFF', '')).slice(0, 8);
  }
}

function constructOf({ construct, edits }: Draft): Range {
  return construct ?? { start: edits[0]?.start ?? 0, end: edits.at(-1)?.end ?? 0 };
}

export function joinAdjacent(edits: Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const { start, end, text } of edits.toSorted(byPosition)) {
    const last = joined.at(-1);
    if (last?.end === start) joined[joined.length - 1] = { start: last.start, end, text: last.text + text };
    else joined.push({ start, end, text });
  }
  return joined;
}
