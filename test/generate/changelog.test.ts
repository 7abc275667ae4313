import { expect, it } from 'vitest';
import { Folder } from '../../core/files/folder';
import { generate } from '../../core/generate';
import { withEntries } from '../../core/generate/changelog/document';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, git, tempRepository } from '../support/git';

async function changelog(root: string) {
  const [file] = (await generate(new Folder(root), { generator: 'changelog', options: {} })).files;
  writeFiles(root, { [file.path]: file.text });
  return file.text;
}

it('tells each change once, with its reason, and keeps the words that people chose', async () => {
  const root = tempRepository({ 'a.py': 'def brew(cups):\n    return 1\n\ndef gone():\n    return 2\n' });
  git(root, 'tag', 'v1');
  const code = (parameters: string) => ({
    'a.py': `def brew(${parameters}):\n    return 1\n\ndef pour(x):\n    return 3\n`,
  });
  commitAll(root, code('cups, hot'), 'feat(tea): pour <b>it</b>\n\nGuests asked.\n\nSigned-off-by: Someone');
  const first = await changelog(root);
  expect(first).toMatch(
    /^# Changelog[^]*## \[Unreleased\]\n\n### Added\n\n- .*`pour`[^]*### Changed\n\n- .*`brew`[^]*### Removed\n\n- .*`gone`/,
  );
  expect(first).toContain('Pour \\<b>it\\</b>. Guests asked. (');
  expect(await changelog(root)).toBe(first);

  const released = first.replace(/- .*`pour`.*/, '- At last, `pour()`!').replace('[Unreleased]', '[2.0.0]');
  commitAll(root, { 'CHANGELOG.md': released });
  expect(await changelog(root)).toBe(released);
  commitAll(root, code('cups, hot, milk'), 'Allow milk');
  const later = await changelog(root);
  expect(later).toMatch(/## \[Unreleased\]\n\n### Changed\n\n- .*Allow milk.*\n\n## \[2.0.0\]/);
  expect(await changelog(root)).toBe(later);
});

it('gives what one commit added one entry, and says what changed in a long signature', async () => {
  const brew = (more: string) => `def brew(${'abcdefgh'.replace(/./g, '$&: float = 0, ')}${more}): pass\n`;
  const root = tempRepository({ 'a.py': brew('old: int') });
  commitAll(root, { 'a.py': `${brew('hot')}A = 1\nB = 2\n`, 'examples/a.py': 'C = 3\n' }, 'Heat');
  const text = await changelog(root);
  expect(text.match(/^- .*Heat/gm)).toEqual([
    '- `A` and `B` were added. Heat',
    '- The signature of `brew` changed: it now takes `hot`; it no longer takes `old`. Heat',
  ]);
  expect(await changelog(root)).toBe(text);
});

it.each([
  '# Log\n\n## Unreleased\n\n### Added\n\n* Mine\n  too.\n+* A\n\n+### Removed\n+\n+- R\n+\n### Fixed\n\n- F\n\n## 1.0\n\n### Removed\n\n- Old\n',
  '# Log\n\n```\n## Unreleased\n```\n\n+## [Unreleased]\n+\n+### Added\n+\n+- A\n+\n+### Removed\n+\n+- R\n+\n## [1.0] - 2020-01-01\n',
  '## [Unreleased]\n+\n+### Added\n+\n+- A\n+\n+### Removed\n+\n+- R\n\n[Unreleased]: https://example.com\n',
])('only inserts the lines marked + in %j', (marked) => {
  const entries = [
    { category: 'Removed', text: 'R' },
    { category: 'Added', text: 'A' },
  ];
  for (const saved of [(text: string) => text, (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`])
    expect(withEntries(saved(marked.replace(/^\+.*\n/gm, '')), entries)).toBe(saved(marked.replace(/^\+/gm, '')));
});

it('says that it needs history', async () => {
  await expect(changelog(tempFolder())).rejects.toThrow(/git history/);
});
