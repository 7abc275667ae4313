import { expect, test } from 'vitest';
import { INTRO, intro, openSite, SETUP, siteFiles } from '../review/site';
import { tempFolder, writeFiles } from '../support/folders';

async function review(files = {}) {
  const root = tempFolder();
  writeFiles(root, { ...siteFiles, ...files });
  const site = await openSite(root);
  const exported = async () => (await site.call('exportFeedback')).text;
  return { ...site, exported, importing: (text: string) => site.call('importFeedback', { text }) };
}

test('a round trip loses nothing, and importing again adds nothing', async () => {
  const first = await review();
  await first.call('addComment', { page: INTRO, line: 5, text: 'Two lines,\n\n- and a list' });
  for (const text of ['Twice', 'Twice']) await first.call('addComment', { page: SETUP, text });
  await first.type(SETUP, 'Then restart', 'A passing remark on nothing\nThen restart');
  await first.call('addComment', { page: SETUP, line: 11, text: 'Gone soon' });
  await first.type(SETUP, 'A passing remark on nothing\n', '');
  const text = await first.exported();
  expect(await first.importing(text)).toEqual({ added: 0, known: 4, unplaced: [] });

  const second = await review();
  expect(await second.importing(text)).toEqual({ added: 4, known: 0, unplaced: [] });
  expect(await second.exported()).toBe(text);
  expect((await second.page(SETUP)).comments.at(-1)).toMatchObject({ text: 'Gone soon', outdated: true });
  await second.type(INTRO, 'Welcome', 'A line above.\n\nWelcome');
  expect(await second.importing(text)).toMatchObject({ added: 0, known: 4 });
});

test.each(['docs/intro.md', 'docs/intro.mdx', 'mintlify/docs/intro.mdx', 'intro.md', '/docs/intro'])(
  'a page can be named %s',
  async (path) => {
    const site = await review();
    await site.importing(`# Notes\r\n\r\n## ${path}\r\n* line 5: Too chatty\r\n`);
    expect((await site.page(INTRO)).comments).toMatchObject([{ line: 5, text: 'Too chatty' }]);
    expect((await site.call('undo')).comments).toEqual([]);
  },
);

test('what cannot be placed is reported, and a comment past the last line is kept', async () => {
  const site = await review();
  const { unplaced } = await site.importing('## docs/gone.md\n- Lost\n\n## docs/intro.md\n- Line 900: Far\n');
  expect(unplaced.map(({ line, text }) => [line, text])).toEqual([
    [2, 'Lost'],
    [5, 'Far'],
  ]);
  expect((await site.page(INTRO)).comments).toMatchObject([{ text: 'Far (about line 900)' }]);
});

test('FIXME and TODO comments outside code are feedback', async () => {
  const site = await review({
    [INTRO]: `${intro}\n<!-- FIXME: wrong port -->\n\n\`\`\`js\n// TODO: not this\n\`\`\`\n`,
  });
  expect((await site.page(INTRO)).comments).toMatchObject([{ text: 'FIXME: wrong port', line: 19, inPage: true }]);
  const text = await site.exported();
  expect(text).toBe('## docs/intro.mdx\n\n- Line 19: FIXME: wrong port\n');
  expect(await site.importing(text)).toMatchObject({ added: 0, known: 1 });
});
