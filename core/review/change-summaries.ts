// What is remembered of every change of every page, so that a rule can be counted and decided without reading a page.
import type { Change, Edit, Risk } from '../model/change';
import { toEditorText } from '../model/editor-text';
import { fingerprint } from '../model/hash';
import type { DecisionState } from '../model/views';
import type { ChangeCounts } from '../model/views/rules';
import { changeStatusesOf } from './change-status';
import type { FixOffer } from './fix-offers';
import { isEdited } from './fixes';
import type { Page } from './page';
import { approvedOutput } from './review';

export interface ChangeSummary extends Pick<Change, 'id' | 'rule' | 'risk' | 'uniqueOnPage'> {
  state: DecisionState;
  /** The state comes from a standing decision. */
  standing?: boolean;
  /** A standing accept would cover it, if the page passed its proofs. */
  heldBack?: boolean;
  /** The same for changes that replace the same text in the same way. */
  group: string;
  /** The same for changes that differ only in their words. */
  shape: string;
  /** The output that each decision would approve. Absent for a fix or a hand edit. */
  outputs?: Record<'accepted' | 'rejected', string>;
}

const SHAPE_LENGTH = 200;

function likeness(rule: string, risk: Risk, texts: string[]): Pick<ChangeSummary, 'group' | 'shape'> {
  const text = toEditorText(texts.map((part) => part.trim()).join('\0'));
  const outline = text.slice(0, SHAPE_LENGTH).replace(/[\p{L}\p{N}_ /-]+/gu, 'a');
  return { group: fingerprint(`${rule}\0${risk}\0${text}`), shape: fingerprint(outline) };
}

const textsOf = (text: string, edits: readonly Edit[]): string[] =>
  edits.flatMap((edit) => [text.slice(edit.start, edit.end), edit.text]);

/** Nobody has seen a page that a standing accept covers, so it has to pass its proofs. */
export function heldToProofs(change: ChangeSummary, failsAProof: boolean): ChangeSummary {
  return failsAProof && change.standing && change.state === 'accepted'
    ? { ...change, state: 'pending', standing: undefined, heldBack: true }
    : change;
}

/** Stands in for the hashes of a proposed change that is only counted. */
const UNHASHED = { group: '', shape: '', outputs: { accepted: '', rejected: '' } };

function hashesOf(source: string, change: Change): Pick<ChangeSummary, 'group' | 'shape' | 'outputs'> {
  const { group, shape } = likeness(change.rule, change.risk, textsOf(source, change.edits));
  const outputIf = (state: 'accepted' | 'rejected'): string => approvedOutput(source, change, state);
  return {
    group,
    shape,
    outputs: change.stage === 'manual' ? undefined : { accepted: outputIf('accepted'), rejected: outputIf('rejected') },
  };
}

/** Of the changes that can be decided, and of `offers`. */
export function summariseChanges(page: Page, offers: FixOffer[], withHashes: boolean): ChangeSummary[] {
  const { source, decisions } = page.draft;
  const { changes, fixes } = changeStatusesOf(page);
  const summaries: ChangeSummary[] = [];
  for (const { change, state } of changes) {
    if (change.follows && state !== 'edited') continue;
    const { id, rule, risk, uniqueOnPage } = change;
    const { group, shape, outputs } = withHashes || change.stage === 'manual' ? hashesOf(source, change) : UNHASHED;
    summaries.push({ id, rule, risk, uniqueOnPage, state, standing: decisions[id]?.standing, group, shape, outputs });
  }
  for (const { record } of fixes) {
    const { id, rule, risk, parts = [] } = record;
    const texts = parts.flatMap(({ was, proposed }) => [was, proposed]);
    summaries.push({ id, rule, risk, state: isEdited(record) ? 'edited' : 'accepted', ...likeness(rule, risk, texts) });
  }
  const output = offers.length > 0 ? toEditorText(page.laidOut.output) : '';
  for (const { id, rule, risk, rejectedAs, edits } of offers) {
    const state = rejectedAs ? 'rejected' : 'pending';
    summaries.push({ id, rule, risk, state, ...likeness(rule, risk, textsOf(output, edits)) });
  }
  return summaries;
}

export function countChanges(summaries: Iterable<ChangeSummary>): ChangeCounts {
  const counts = { changes: 0, pending: 0, accepted: 0, rejected: 0, edited: 0, safe: 0, review: 0, pendingReview: 0 };
  for (const { state, risk } of summaries) {
    counts.changes++;
    counts[state]++;
    counts[risk]++;
    if (state === 'pending' && risk === 'review') counts.pendingReview++;
  }
  return counts;
}
