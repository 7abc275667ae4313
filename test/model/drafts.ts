import fc from 'fast-check';
import type { Change, Decision } from '../../core/model/change';
import type { Draft } from '../../core/model/fold';

const text = (max: number, ends = ['\n']) =>
  fc
    .array(fc.constantFrom('a', 'b', 'word', ' ', ':::', 'é', ...ends), { maxLength: max })
    .map((parts) => parts.join(''));

/** Sources with changes of every awkward shape: insertions, deletions, neighbours, pairs and helpers. */
export function drafts(ends = ['\n'], prefix = '') {
  const piece = fc.record({
    gap: text(4, ends),
    old: text(2, ends),
    next: text(3, ends),
    shape: fc.constantFrom('own', 'own', 'joins', 'all', 'any'),
    state: fc.constantFrom('pending', 'accepted', 'rejected'),
  });
  return fc.tuple(fc.array(piece, { maxLength: 6 }), text(4, ends)).map(([pieces, tail]): Draft => {
    let source = prefix;
    const changes: Change[] = [];
    const decisions: Record<string, Decision> = {};
    for (const [index, { gap, old, next, shape, state }] of pieces.entries()) {
      source += gap;
      const edit = { start: source.length, end: source.length + old.length, text: next };
      source += old;
      const last = changes.at(-1);
      const change: Change = {
        id: `c${index}-x`,
        stage: 'migration',
        rule: 'rule',
        summary: '',
        risk: 'safe',
        edits: [edit],
      };
      if (last && shape === 'joins') last.edits.push(edit);
      else if (last && !last.follows && (shape === 'all' || shape === 'any')) {
        changes.push({ ...change, follows: { changeIds: [last.id], when: shape } });
      } else {
        changes.push(change);
        decisions[change.id] = { state };
      }
    }
    return { source: source + tail, changes, decisions, manual: [] };
  });
}

export const keystrokes = fc.array(fc.record({ at: fc.nat(), length: fc.nat(6), text: text(3) }), { maxLength: 8 });

export function editOf(output: string, key: { at: number; length: number; text: string }) {
  const start = key.at % (output.length + 1);
  return { start, end: Math.min(start + key.length, output.length), text: key.text };
}
