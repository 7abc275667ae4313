// Between what is stored for a page and what it means for the page as it is proposed today.
import { anchorAt, locate } from '../model/anchor';
import type { Applied } from '../model/apply';
import type { Change, Decision, Risk } from '../model/change';
import { EditorText, toEditorText } from '../model/editor-text';
import { layOutDraft, type Draft } from '../model/fold';
import { fingerprint } from '../model/hash';
import type { Proposal } from '../model/proposal';
import type { PageState, StoredDecision } from '../state/page-state';
import type { DecidedRules } from '../state/rule-decisions';
import { constructOf, placeHandEdits, storeHandEdits, type Stranded } from './hand-edits';

export interface Review {
  draft: Draft;
  laidOut: Applied;
  /** Changes that were decided, and have since come to give another output. */
  reopened: ReadonlySet<string>;
  stranded: Stranded[];
  decidedRules?: DecidedRules;
}

export const stateOf = (draft: Draft, change: Change): Decision['state'] =>
  draft.decisions[change.id]?.state ?? 'pending';

export function pendingChanges(draft: Draft): Change[] {
  return draft.changes.filter((change) => !change.follows && stateOf(draft, change) === 'pending');
}

export function approvedOutput(source: string, change: Change, state: StoredDecision['state']): string {
  const texts = change.edits.map(({ start, end, text }) => (state === 'rejected' ? source.slice(start, end) : text));
  return fingerprint(toEditorText(texts.join('\0')));
}

function keptChanges({ source, changes }: Proposal, kept: PageState['kept']): Change[] {
  if (kept.length === 0) return [];
  const text = new EditorText(source);
  return kept.flatMap(({ rule, at }) => {
    const found = locate(text.text, at);
    if (!found) return [];
    const { start, end } = text.toRaw(found);
    return changes.filter((change) =>
      rule === undefined
        ? change.edits.some((edit) => edit.start < end && start < edit.end)
        : change.rule === rule &&
          change.edits.some(
            (edit) => (edit.start <= start && end <= edit.end) || (start <= edit.start && edit.end <= end),
          ),
    );
  });
}

/** The stored decisions by the ids that their changes have today. */
export function underCurrentIds(
  stored: PageState['decisions'],
  changes: readonly Pick<Change, 'id' | 'uniqueOnPage'>[],
): PageState['decisions'] {
  if (Object.keys(stored).length === 0) return {};
  const ids = new Set(changes.map(({ id }) => id));
  if (Object.keys(stored).every((id) => ids.has(id))) return { ...stored };
  const uniqueIds = new Map(changes.filter((change) => change.uniqueOnPage).map(({ id }) => [constructOf(id), id]));
  return Object.fromEntries(
    Object.entries(stored).map(([id, decision]) => {
      const current = decision.sole ? uniqueIds.get(constructOf(id)) : undefined;
      return [current === undefined || current in stored ? id : current, decision];
    }),
  );
}

/** A page's own decision wins while it gives the output that was approved. No guess is accepted unseen. */
export function decisionOn(
  risk: Risk,
  own: StoredDecision | undefined,
  outputIf: (state: 'accepted' | 'rejected') => string,
  standing: DecidedRules[string],
): Decision | undefined {
  if (own?.state === 'pending') return undefined;
  if (own && own.output === outputIf(own.state)) return { state: own.state };
  if (!standing || (own && own.state !== standing) || (standing === 'accepted' && risk === 'review')) return undefined;
  return { state: standing, standing: true };
}

export function restoreReview(proposal: Proposal, state: PageState, decidedRules: DecidedRules = {}): Review {
  const { source, changes } = proposal;
  const decisions: Record<string, Decision> = {};
  const reopened = new Set<string>();
  for (const change of keptChanges(proposal, state.kept)) decisions[change.id] = { state: 'rejected' };
  const current = underCurrentIds(state.decisions, changes);
  for (const change of changes) {
    const stored = current[change.id];
    const standing = change.follows || decisions[change.id] ? undefined : decidedRules[change.rule];
    const decision = decisionOn(change.risk, stored, (as) => approvedOutput(source, change, as), standing);
    if (decision) decisions[change.id] = decision;
    else if (stored && stored.state !== 'pending') reopened.add(change.id);
  }
  const { decisions: edited, manual, stranded } = placeHandEdits(source, changes, state.edits);
  const draft = { source, changes, decisions: { ...decisions, ...edited }, manual };
  return { draft, laidOut: layOutDraft(draft), reopened, stranded, decidedRules };
}

/** Decisions on changes that are not proposed today are kept: another branch of the source may still have them. */
export function storeReview(state: PageState, review: Omit<Review, 'laidOut'>): PageState {
  const { draft } = review;
  const decisions = underCurrentIds(state.decisions, draft.changes);
  for (const change of draft.changes) {
    const decided = stateOf(draft, change);
    const decision = draft.decisions[change.id];
    if (decision?.standing) continue;
    const isHeldOpen = (decision ?? decisions[change.id])?.state === 'pending' && !!review.decidedRules?.[change.rule];
    if (decided === 'accepted' || decided === 'rejected' || (decided === 'pending' && isHeldOpen)) {
      decisions[change.id] = {
        rule: change.rule,
        state: decided,
        output: approvedOutput(draft.source, change, decided),
        sole: change.uniqueOnPage,
      };
    } else if (decided === 'edited' || !review.reopened.has(change.id)) delete decisions[change.id];
  }
  const isEdited = draft.manual.length > 0 || Object.values(draft.decisions).some(({ state }) => state === 'edited');
  const edits = [
    ...(isEdited ? storeHandEdits(draft, layOutDraft(draft)) : []),
    ...review.stranded.map(({ edit }) => edit),
  ];
  return { ...state, decisions, edits, kept: [] };
}

/**
 * The state for a page whose output has just become its source. Its hand edits are in that source now, and what was
 * rejected is still there to be proposed, perhaps under another id. With `lastingIds`, a rejected change comes back under
 * its own, and what a person wrote holds off any change that overlaps it, but none beside it.
 */
export function rebaseOntoOutput(
  state: PageState,
  { draft, laidOut, stranded }: Review,
  lastingIds = false,
): PageState {
  const output = new EditorText(laidOut.output);
  const changes = new Map(draft.changes.map((change) => [change.id, change]));
  const kept = laidOut.placed.flatMap(({ changeId, output: range }) => {
    const change = changes.get(changeId);
    if (draft.decisions[changeId]?.standing) return [];
    if (change && ['pending', 'accepted'].includes(stateOf(draft, change))) return [];
    if (lastingIds && change && stateOf(draft, change) === 'rejected') return [];
    return [{ rule: lastingIds ? undefined : change?.rule, at: anchorAt(output.text, output.fromRaw(range)) }];
  });
  const fixes = state.fixes.filter((fix) => fix.state === 'rejected');
  const decisions = Object.fromEntries(
    Object.entries(state.decisions).filter(([, decision]) => !lastingIds || decision.state !== 'accepted'),
  );
  return { ...state, decisions, kept, fixes, edits: stranded.map(({ edit }) => edit) };
}
