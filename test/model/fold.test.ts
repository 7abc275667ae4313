import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { splice } from '../../core/model/apply';
import type { Change } from '../../core/model/change';
import { EditorText } from '../../core/model/editor-text';
import { foldEdits, layOutDraft, type Draft } from '../../core/model/fold';
import { wordEdits } from '../../core/model/text-diff';
import { drafts, editOf, keystrokes } from './drafts';

const RUNS = { seed: 20, numRuns: 800 };
const outputOf = (draft: Draft) => layOutDraft(draft).output;

describe('typing in the output', () => {
  const tip: Change = {
    id: 'tip',
    stage: 'migration',
    rule: 'callout',
    summary: '',
    risk: 'safe',
    edits: [
      { start: 0, end: 6, text: '<Tip>' },
      { start: 12, end: 15, text: '</Tip>' },
    ],
  };
  const draft: Draft = { source: ':::tip\nBody\n:::\n', changes: [tip], decisions: {}, manual: [] };

  test('inside a change makes that change edited', () => {
    const typed = foldEdits(draft, [{ start: 1, end: 4, text: 'Note' }]);
    expect(typed.decisions).toEqual({ tip: { state: 'edited', texts: ['<Note>', '</Tip>'] } });
    expect(typed.manual).toEqual([]);
  });

  test('elsewhere makes one hand edit, which goes when the typing is taken back', () => {
    const typed = foldEdits(foldEdits(draft, [{ start: 10, end: 10, text: '!' }]), [{ start: 11, end: 11, text: '?' }]);
    expect(typed).toMatchObject({ decisions: {}, manual: [{ start: 11, end: 11, text: '!?' }] });
    expect(foldEdits(typed, [{ start: 10, end: 12, text: '' }]).manual).toEqual([]);
  });

  test('over the whole page touches only what differs', () => {
    const typed = foldEdits(draft, [{ start: 0, end: outputOf(draft).length, text: '<Tip>\nText\n</Tip>\n' }]);
    expect(typed.decisions).toEqual({});
    expect(typed.manual).toEqual([{ start: 7, end: 11, text: 'Text' }]);
  });

  test('always gives exactly what was typed', () => {
    const property = fc.property(drafts(), keystrokes, (start, keys) => {
      let current = start;
      for (const key of keys) {
        const before = outputOf(current);
        const edit = editOf(before, key);
        current = foldEdits(current, [edit]);
        expect(outputOf(current)).toBe(splice(before, [edit]));
      }
    });
    fc.assert(property, RUNS);
  });

  test('is kept by any later decisions on the other changes', () => {
    const verdicts = fc.array(fc.constantFrom('accepted', 'rejected', 'pending'), { minLength: 6, maxLength: 6 });
    const property = fc.property(drafts(), fc.nat(), fc.nat(5), verdicts, (start, at, length, later) => {
      const typed = foldEdits(start, [editOf(outputOf(start), { at, length, text: 'TYPED' })]);
      const decisions = { ...typed.decisions };
      for (const [index, { id }] of typed.changes.entries()) {
        if (decisions[id]?.state !== 'edited') decisions[id] = { state: later[index]! };
      }
      expect(outputOf({ ...typed, decisions }).split('TYPED')).toHaveLength(2);
    });
    fc.assert(property, RUNS);
  });

  test('leaves the line ends and the byte order mark of the rest alone', () => {
    const property = fc.property(drafts(['\n', '\r\n'], '\uFEFF'), fc.nat(), fc.nat(4), (start, at, length) => {
      const before = new EditorText(outputOf(start));
      const edit = editOf(before.text, { at, length, text: 'x' });
      const raw = before.editToRaw(edit);
      const after = outputOf(foldEdits(start, [raw]));
      expect(after).toBe(splice(before.raw, [raw]));
      expect(after.startsWith('\uFEFF')).toBe(true);
      expect(new EditorText(after).text).toBe(splice(before.text, [edit]));
    });
    fc.assert(property, RUNS);
  });
});

test('a new line ends as the line that it is typed on does', () => {
  const text = new EditorText('\uFEFFa\r\nb\nc');
  expect(text.editToRaw({ start: 1, end: 1, text: '\n' })).toEqual({ start: 2, end: 2, text: '\r\n' });
  expect(text.editToRaw({ start: 3, end: 3, text: '\n' })).toEqual({ start: 5, end: 5, text: '\n' });
  expect(text.fromRaw({ start: 4, end: 7 })).toEqual({ start: 2, end: 5 });
});

test('the word edits of two texts turn one into the other', () => {
  const property = fc.property(drafts(), drafts(), ({ source: a }, { source: b }) => splice(a, wordEdits(a, b)) === b);
  fc.assert(property, RUNS);
});
