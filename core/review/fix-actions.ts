// What a reviewer can do to a fix.
import { byPosition } from '../model/apply';
import { overlaps, type Edit, type Range } from '../model/change';
import { toEditorText } from '../model/editor-text';
import { UserError } from '../model/errors';
import type { StoredFix } from '../state/page-state';
import { editOutput, type Verdict } from './actions';
import type { FixOffer } from './fix-offers';
import { anchoredIn, editsTo, isEdited, placeFixes, type PlacedFix } from './fixes';
import type { Page } from './page';

/** An action that needs the checks to be run. */
export type FixAction = (page: Page, offersFor: (page: Page) => FixOffer[]) => Page;

const outputOf = (page: Page): string => toEditorText(page.laidOut.output);
const withFixes = (page: Page, fixes: StoredFix[]): Page => ({ ...page, state: { ...page.state, fixes } });
const without = (page: Page, id: string | undefined): Page =>
  withFixes(
    page,
    page.state.fixes.filter((fix) => fix.id !== id),
  );

function recordOf({ id, rule, summary, risk, sole }: FixOffer | StoredFix, state: StoredFix['state']): StoredFix {
  return { id, rule, summary, risk, state, sole };
}

/** Applies each record's edits to the output, and anchors the record on what they wrote. */
function write(page: Page, fixes: { record: StoredFix; edits: Edit[] }[]): Page {
  const edits = fixes.flatMap((fix) => fix.edits).sort(byPosition);
  const landed = new Map<Edit, Range>();
  let shift = 0;
  for (const edit of edits) {
    landed.set(edit, { start: edit.start + shift, end: edit.start + shift + edit.text.length });
    shift += edit.text.length - (edit.end - edit.start);
  }
  const edited = editOutput(edits)(page);
  const records = fixes.map((fix) =>
    anchoredIn(outputOf(edited), { record: fix.record, ranges: fix.edits.flatMap((edit) => landed.get(edit) ?? []) }),
  );
  return withFixes(edited, [...edited.state.fixes, ...records]);
}

/** Of two fixes that touch the same text, the first is applied. The other is offered again if it is still needed. */
function apply(page: Page, offers: FixOffer[]): Page {
  const output = outputOf(page);
  const chosen: FixOffer[] = [];
  const meets = (a: Range, b: Range): boolean => a.start === b.start || overlaps(a, b);
  for (const offer of offers) {
    if (!chosen.some(({ edits }) => edits.some((a) => offer.edits.some((b) => meets(a, b))))) chosen.push(offer);
  }
  const fixes = chosen.map((offer) => {
    const parts = offer.edits.map(({ start, end, text }) => {
      const was = output.slice(start, end);
      return { at: { before: '', text: was, after: '' }, was, proposed: text };
    });
    return { record: { ...recordOf(offer, 'accepted'), parts }, edits: offer.edits };
  });
  return write(
    chosen.reduce((next, { rejectedAs }) => without(next, rejectedAs), page),
    fixes,
  );
}

function decideOffers(page: Page, offers: FixOffer[], state: Verdict): Page {
  if (offers.length === 0) return page;
  if (state === 'accepted') return apply(page, offers);
  const open = offers.reduce((next, { rejectedAs }) => without(next, rejectedAs), page);
  if (state === 'pending') return open;
  return withFixes(open, [...open.state.fixes, ...offers.map((offer) => recordOf(offer, 'rejected'))]);
}

function appliedFix(page: Page, id: string): PlacedFix | undefined {
  return placeFixes(outputOf(page), page.state.fixes).find(({ record }) => record.id === id);
}

const takeBack = (page: Page, fix: PlacedFix): Page => editOutput(editsTo('was', fix))(without(page, fix.record.id));

export const decideFix =
  (id: string, state: Verdict): FixAction =>
  (page, offersFor) => {
    const applied = appliedFix(page, id);
    if (applied && state === 'accepted')
      return write(without(page, id), [{ record: applied.record, edits: editsTo('proposed', applied) }]);
    if (applied) {
      const bare = takeBack(page, applied);
      return state === 'pending' ? bare : withFixes(bare, [...bare.state.fixes, recordOf(applied.record, state)]);
    }
    const offer = offersFor(page).find((other) => other.id === id);
    if (!offer)
      throw new UserError(`That fix is no longer offered for ${page.id}, which has changed since it was shown.`);
    return decideOffers(page, [offer], state);
  };

/** Runs the checks once for all that are on offer. */
export const decideFixes =
  (ids: readonly string[], state: Verdict): FixAction =>
  (page, offersFor) => {
    const applied = ids.filter((id) => appliedFix(page, id));
    const offered = applied.length < ids.length ? offersFor(page).filter(({ id }) => ids.includes(id)) : [];
    return applied.reduce((next, id) => decideFix(id, state)(next, offersFor), decideOffers(page, offered, state));
  };

export const editFix =
  (id: string, texts: readonly string[]): FixAction =>
  (page, offersFor) => {
    const accepted = decideFix(id, 'accepted')(page, offersFor);
    const fix = appliedFix(accepted, id);
    if (fix?.ranges.length !== texts.length)
      throw new UserError(`That fix has ${fix?.ranges.length ?? 0} parts, and ${texts.length} texts were given.`);
    const edits = fix.ranges.map((range, index) => ({ ...range, text: toEditorText(texts[index] ?? '') }));
    return write(without(accepted, id), [{ record: fix.record, edits }]);
  };

/** `accepted` and `rejected` decide the fixes still pending. `pending` reopens all but the edited ones. */
export const decideAllFixes =
  (state: Verdict): FixAction =>
  (page, offersFor) => {
    if (state !== 'pending') {
      const pending = offersFor(page).filter(({ rejectedAs }) => rejectedAs === undefined);
      return decideOffers(page, pending, state);
    }
    return page.state.fixes
      .filter((fix) => !isEdited(fix))
      .reduce((next, { id }) => {
        const applied = appliedFix(next, id);
        return applied ? takeBack(next, applied) : without(next, id);
      }, page);
  };
