import { expect, test } from 'vitest';
import { describeKeys, matchesKeys } from '../../renderer/commands/keys';
import { formOf, mappingOf } from '../../renderer/components/mapping-form';
import { layOutRail } from '../../renderer/editor/rail-layout';

const press = (key: string, rest = {}) => ({
  key,
  code: '',
  ctrlKey: false,
  metaKey: false,
  shiftKey: false,
  altKey: false,
  ...rest,
});

test('a shortcut needs exactly its modifiers, on any layout', () => {
  expect(matchesKeys('CmdOrCtrl+Z', press('z', { ctrlKey: true }), false)).toBe(true);
  expect(matchesKeys('CmdOrCtrl+Z', press('z', { ctrlKey: true }), true)).toBe(false);
  expect(matchesKeys('CmdOrCtrl+Z', press('Z', { ctrlKey: true, shiftKey: true }), false)).toBe(false);
  expect(matchesKeys('CmdOrCtrl+Z', press('я', { code: 'KeyZ', metaKey: true }), true)).toBe(true);
  expect(matchesKeys('A', press('a', { ctrlKey: true }), false)).toBe(false);
  expect(matchesKeys('?', press('?', { shiftKey: true }), false)).toBe(true);
  expect([true, false].map((mac) => describeKeys('CmdOrCtrl+Shift+Z', mac))).toEqual(['⌘⇧Z', 'Ctrl+Shift+Z']);
});

test('crowded changes share a row of the rail, which shows the selected one', () => {
  const anchors = [...[...'abcde'].map((id) => ({ id, top: 0 })), { id: 'f', top: 100 }];
  expect(layOutRail(anchors, 20, 'd')).toEqual([
    { id: 'a', ids: ['a'], top: 0 },
    { id: 'b', ids: ['b'], top: 20 },
    { id: 'd', ids: ['c', 'd', 'e'], top: 40 },
    { id: 'f', ids: ['f'], top: 100 },
  ]);
});

test.each([
  'children' as const,
  { snippet: '/snippets/banner.mdx' },
  { component: 'Card' },
  { component: 'Card', props: { to: 'href', size: null } },
])('the mapping form gives back %j', (mapping) => {
  expect(mappingOf(formOf(['title', 'to', 'size'], mapping))).toEqual(mapping);
});
