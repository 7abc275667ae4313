import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { splice } from '../../core/model/apply';
import { Draft } from '../../renderer/page/draft';
import { compose, editsBetween } from '../../renderer/page/text-edits';

const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', '😀', '😁'), maxLength: 20 });
const strokes = fc.array(fc.tuple(fc.nat(6), fc.nat(4), text), { maxLength: 3 });
const settings = { seed: 1, numRuns: 500 };

function editsIn(base: string, steps: [number, number, string][]) {
  let at = 0;
  return steps.map(([skip, length, text]) => {
    const start = Math.min(at + skip, base.length);
    at = Math.min(start + length, base.length);
    return { start, end: at, text };
  });
}

const insert = (at: number, text: string) => [{ start: at, end: at, text }];

test('composed edits do what the edits did one after another', () => {
  fc.assert(
    fc.property(text, fc.array(strokes), (base, rounds) => {
      let typed = base;
      let composed = compose([], []);
      for (const round of rounds) {
        const edits = editsIn(typed, round);
        typed = splice(typed, edits);
        composed = compose(composed, edits);
      }
      expect(splice(base, composed)).toBe(typed);
    }),
    settings,
  );
});

test('the edits between two texts turn one into the other, and split no character', () => {
  fc.assert(
    fc.property(text, text, (before, after) => {
      const edits = editsBetween(before, after);
      expect(splice(before, edits)).toBe(after);
      for (const edit of edits)
        expect(edit.text + '|' + before.slice(edit.start, edit.end)).not.toMatch(/\p{Surrogate}/u);
    }),
    settings,
  );
});

describe('a draft', () => {
  test('sends typing in two places as two edits', () => {
    const draft = new Draft('one two');
    draft.type(insert(0, 'a'));
    draft.type(insert(1, 'b'));
    draft.type(insert(9, '!'));
    expect(draft.send()).toEqual([...insert(0, 'ab'), ...insert(7, '!')]);
  });

  test('keeps what was typed while core was answering', () => {
    const draft = new Draft('one');
    draft.type(insert(3, ' t'));
    draft.send();
    draft.type(insert(5, 'wo'));
    draft.receive('one t', true);
    expect(draft.text).toBe('one two');
    expect(draft.send()).toEqual(insert(5, 'wo'));
  });

  test('moves refused typing to its place in the new output', () => {
    const draft = new Draft('one\ntwo\nthree\n');
    draft.type(insert(7, '!'));
    draft.send();
    draft.type(insert(8, '?'));
    draft.receive('first\ntwo\nthird\n');
    expect(draft.text).toBe('first\ntwo!?\nthird\n');
  });

  test('keeps typing whose surroundings are gone', () => {
    const draft = new Draft('one\ntwo\n');
    draft.type(insert(5, 'MINE'));
    draft.receive('one\n');
    expect(draft.text).toBe('one\nMINE');
  });

  test('does not type twice what core saved before its answer was lost', () => {
    const draft = new Draft('one');
    draft.type(insert(3, '!'));
    draft.send();
    expect(draft.send()).toEqual(insert(3, '!'));
    draft.receive('one!');
    expect([draft.text, draft.dirty]).toEqual(['one!', false]);
  });
});
