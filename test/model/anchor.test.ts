import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anchorAt, locate } from '../../core/model/anchor';
import { drafts, editOf } from './drafts';

function follow(before: string, word: string, after: string, from = 0) {
  const start = before.indexOf(word, from);
  return locate(after, anchorAt(before, { start, end: start + word.length }))?.start;
}

test('every place is found again in the same text', () => {
  const property = fc.property(
    drafts(),
    fc.nat(),
    fc.nat(30),
    fc.integer({ min: 1, max: 12 }),
    (draft, at, length, copies) => {
      const text = draft.source.repeat(copies);
      const { start, end } = editOf(text, { at, length, text: '' });
      expect(locate(text, anchorAt(text, { start, end }))).toEqual({ start, end });
    },
  );
  fc.assert(property, { seed: 7, numRuns: 800 });
});

test('a place is found after the lines around it change', () => {
  const after = 'New first line.\n\nRun the quick installer now, please.\n';
  expect(follow('Intro.\n\nRun the quick installer now.\n\nEnd.\n', 'quick', after)).toBe(after.indexOf('quick'));
});

test('the same word in another sentence is not the place', () => {
  expect(follow('Run the quick installer.\n', 'quick', 'A quick look.\n')).toBeUndefined();
});

test('a lookalike is not taken for a place that is gone', () => {
  const [linux, mac] = ['On Linux:\n\nRun the installer.\n\n', 'On a Mac:\n\nRun the installer.\n\n'];
  expect(follow(linux + mac, 'installer', linux, linux.length)).toBeUndefined();
  expect(follow(linux + mac, 'installer', `Intro\n\n${linux}${mac}`, linux.length)).toBeGreaterThan(linux.length + 7);
});
