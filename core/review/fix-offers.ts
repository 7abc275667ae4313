// The fixes that the checks offer for an output as it stands. None of them is in that output.
import { byPosition } from '../model/apply';
import type { Edit } from '../model/change';
import { EditorText, toEditorText } from '../model/editor-text';
import type { Finding } from '../model/finding';
import { fingerprint } from '../model/hash';
import { LineIndex } from '../model/lines';
import type { StoredFix } from '../state/page-state';
import { constructOf } from './hand-edits';

export interface FixOffer extends Pick<StoredFix, 'id' | 'rule' | 'summary' | 'risk' | 'sole'> {
  finding: Finding;
  /** Of the output's editor text, in text order. */
  edits: Edit[];
  /** The id of the stored rejection that it answers to. */
  rejectedAs?: string;
}

/** An id is a hash of the rule and the edits' texts, a dash, and a hash of the finding's line. */
export function fixOffers(raw: string, findings: readonly Finding[], stored: readonly StoredFix[]): FixOffer[] {
  if (!findings.some(({ fix }) => fix)) return [];
  const output = new EditorText(raw);
  const lines = new LineIndex(output.text);
  const taken = new Set(stored.filter(({ state }) => state === 'accepted').map(({ id }) => id));
  const twins = new Map<string, number>();
  const offers = findings.flatMap((finding): FixOffer[] => {
    const { fix, rule, line } = finding;
    if (!fix) return [];
    const edits = fix.edits
      .map((edit) => ({ ...output.fromRaw(edit), text: toEditorText(edit.text) }))
      .sort(byPosition);
    const texts = edits.flatMap(({ start, end, text }) => [output.text.slice(start, end), text]);
    const construct = `fix:${fingerprint([rule, ...texts].join('\0')).slice(0, 12)}`;
    const place = `${construct}-${fingerprint(lines.lineText(line)).slice(0, 8)}`;
    let id = place;
    for (let copy = 2; taken.has(id); copy++) id = `${place}.${copy}`;
    taken.add(id);
    twins.set(construct, (twins.get(construct) ?? 0) + 1);
    return [{ id, rule, summary: fix.summary, risk: fix.risk, finding, edits }];
  });
  const rejections = stored.filter(({ state }) => state === 'rejected');
  return offers.map((offer) => {
    const sole = twins.get(constructOf(offer.id)) === 1 || undefined;
    const rejection = rejections.find(
      (fix) => fix.id === offer.id || (sole && fix.sole && constructOf(fix.id) === constructOf(offer.id)),
    );
    return { ...offer, sole, rejectedAs: rejection?.id };
  });
}
