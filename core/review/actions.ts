// What a reviewer can do to a page. Each action is pure: it gives the page as it should be stored.
import { byPosition } from '../model/apply';
import type { Change, Decision, Edit } from '../model/change';
import { EditorText, toEditorText, withLineEnding } from '../model/editor-text';
import { UserError } from '../model/errors';
import { decisionFor, foldEdits, layOutDraft, manualId, type Draft } from '../model/fold';
import { LineIndex, lineEnding } from '../model/lines';
import { wordEdits } from '../model/text-diff';
import type { StoredComment } from '../state/page-state';
import { anchorLine, carryComments } from './comments';
import { carryFixes } from './fixes';
import type { Page } from './page';
import { pendingChanges, stateOf } from './review';

export type Action = (page: Page) => Page;
export type Verdict = Exclude<Decision['state'], 'edited'>;

export const VERBS: Record<Verdict, string> = { accepted: 'Accept', rejected: 'Reject', pending: 'Reopen' };

const withComments = (page: Page, comments: StoredComment[]): Page => ({ ...page, state: { ...page.state, comments } });

/** `typed` are the edits of the output that make the difference, where they are known. */
function withDraft(page: Page, draft: Draft, typed?: readonly Edit[]): Page {
  if (page.proposal.failed)
    throw new UserError(`${page.id} cannot be read, so there is nothing to decide. See its findings.`);
  const laidOut = layOutDraft(draft);
  const [before, after] = [toEditorText(page.laidOut.output), toEditorText(laidOut.output)];
  const comments = carryComments(page.state.comments, before, after);
  const fixes = carryFixes(page.state.fixes, before, after, () => typed ?? wordEdits(before, after));
  return { ...page, draft, laidOut, state: { ...page.state, comments, fixes } };
}

function changeNamed(page: Page, id: string): Change {
  const change = page.draft.changes.find((other) => other.id === id);
  if (!change)
    throw new UserError(`That change is no longer proposed for ${page.id}. The page has changed since it was shown.`);
  return change;
}

/** A hand edit has nothing to fall back on: to reject it, or to take it back, removes it. */
export const decide =
  (changeIds: readonly string[], state: Verdict): Action =>
  (page) => {
    const decisions = { ...page.draft.decisions };
    const manualIds = new Set(page.draft.manual.map(manualId));
    for (const id of changeIds.filter((other) => !manualIds.has(other))) {
      if (!changeNamed(page, id).follows) decisions[id] = { state };
      else if (state !== 'accepted') delete decisions[id];
    }
    const manual = page.draft.manual.filter((edit) => state === 'accepted' || !changeIds.includes(manualId(edit)));
    return withDraft(page, { ...page.draft, decisions, manual });
  };

/** `heldOpen` are changes that read as pending although a standing accept covers them. */
export const decidePage =
  (state: Verdict, heldOpen: readonly string[] = []): Action =>
  (page) => {
    const { draft } = page;
    const changes =
      state === 'pending'
        ? draft.changes.filter((change) => stateOf(draft, change) !== 'edited')
        : [...pendingChanges(draft), ...draft.changes.filter(({ id }) => heldOpen.includes(id))];
    const decided = decide(
      changes.map(({ id }) => id),
      state,
    )(page);
    return {
      ...decided,
      state: { ...decided.state, decidedAt: state === 'pending' ? undefined : page.proposal.sourceHash },
    };
  };

export const editChange =
  (changeId: string, editorTexts: readonly string[]): Action =>
  (page) => {
    const { draft } = page;
    const texts = editorTexts.map((text) => withLineEnding(text, lineEnding(draft.source)));
    const handEdit = draft.manual.find((edit) => manualId(edit) === changeId);
    const change = handEdit ? undefined : changeNamed(page, changeId);
    const count = change?.edits.length ?? 1;
    if (texts.length !== count)
      throw new UserError(`That change has ${count} parts, and ${texts.length} texts were given.`);
    if (change)
      return withDraft(page, { ...draft, decisions: { ...draft.decisions, [changeId]: decisionFor(change, texts) } });
    const manual = draft.manual.map((edit) => (edit === handEdit ? { ...edit, text: texts.join('') } : edit));
    return withDraft(page, { ...draft, manual });
  };

/** Takes edits of the output's editor text: typing, or a fix. */
export const editOutput =
  (edits: readonly Edit[]): Action =>
  (page) => {
    const output = new EditorText(page.laidOut.output);
    const sorted = edits.toSorted(byPosition);
    if (sorted.some((edit, index) => edit.end > (sorted[index + 1]?.start ?? output.text.length))) {
      throw new UserError(`Those edits overlap, or reach past the end of ${page.targetPath}.`);
    }
    return withDraft(
      page,
      foldEdits(
        page.draft,
        sorted.map((edit) => output.editToRaw(edit)),
      ),
      sorted,
    );
  };

export const resolveConflict =
  (conflictId: string, keep: 'mine' | 'proposed'): Action =>
  (page) => {
    const conflict = page.conflicts.find(({ id }) => id === conflictId);
    if (!conflict) throw new UserError(`That conflict in ${page.targetPath} is no longer there.`);
    const { cause, range, mine } = conflict;
    const stranded = page.stranded.filter((other) => other !== cause);
    const outside = page.outside && {
      ...page.outside,
      regions: page.outside.regions.filter((other) => other !== cause),
    };
    const resolved = { ...page, stranded, outside };
    return keep === 'mine' ? editOutput([{ ...range, text: mine }])(resolved) : resolved;
  };

export const addComment =
  (id: string, text: string, line: number | undefined): Action =>
  (page) => {
    const output = toEditorText(page.laidOut.output);
    const lines = new LineIndex(output);
    if (line !== undefined && line > lines.count) throw new UserError(`${page.targetPath} has no line ${line}.`);
    const at = line === undefined ? undefined : anchorLine(output, lines.offsetAt(line));
    return withComments(page, [...page.state.comments, { id, text, at }]);
  };

/** Deletes the comment when there is no `update`. */
export const changeComment =
  (id: string, update?: Partial<Pick<StoredComment, 'text' | 'resolved'>>): Action =>
  (page) => {
    const { comments } = page.state;
    if (!comments.some((comment) => comment.id === id)) throw new UserError('That comment has been deleted.');
    return withComments(
      page,
      comments.flatMap((comment) => (comment.id !== id ? comment : update ? { ...comment, ...update } : [])),
    );
  };
