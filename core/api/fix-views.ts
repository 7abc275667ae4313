import { byPosition } from '../model/apply';
import type { Edit, Range } from '../model/change';
import type { ChangeView, DecisionState, EditView } from '../model/views';
import type { FixOffer } from '../review/fix-offers';
import { editsTo, isEdited, type PlacedFix } from '../review/fixes';
import { SUGGESTION_RULES } from '../state/suggestions';
import { checkNamed } from './help';

/** The source text that a range of the output stands for. `placed` are in text order. */
function sourceOf({ start, end }: Range, placed: readonly EditView[]): Range {
  const convert = (offset: number, edge: keyof Range): number => {
    const last = placed.findLast(({ output }) => (edge === 'start' ? output.start <= offset : output.start < offset));
    if (!last) return offset;
    return offset < last.output.end ? last.source[edge] : last.source.end + offset - last.output.end;
  };
  const from = convert(start, 'start');
  return { start: from, end: Math.max(from, convert(end, 'end')) };
}

/** The fixes that are in the output, and those on offer, as changes. `edits` are those of all the other changes. */
export function fixViews(applied: PlacedFix[], offers: FixOffer[], edits: EditView[]): ChangeView[] {
  const placed = edits.toSorted((a, b) => byPosition(a.output, b.output) || byPosition(a.source, b.source));
  const view = (fix: PlacedFix['record'] | FixOffer, state: DecisionState, parts: Edit[]): ChangeView => {
    const { id, rule, summary, risk } = fix;
    const check = checkNamed(rule);
    const suggested = SUGGESTION_RULES.find((known) => known.id === rule);
    return {
      ...{ id, stage: 'fix', rule, summary, risk, state, decidable: true, reopened: false },
      ruleTitle: check?.title ?? suggested?.title ?? rule,
      ruleDescription: check?.help.text ?? suggested?.description ?? '',
      applied: state === 'accepted' || state === 'edited',
      edits: parts.map(({ text, ...output }) => ({ source: sourceOf(output, placed), output, proposed: text })),
    };
  };
  return [
    ...applied.map((fix) => view(fix.record, isEdited(fix.record) ? 'edited' : 'accepted', editsTo('proposed', fix))),
    ...offers.map((offer) => view(offer, offer.rejectedAs ? 'rejected' : 'pending', offer.edits)),
  ];
}
