import { expect, test } from 'vitest';
import { Folder } from '../../core/files/folder';
import { provePage } from '../../core/migrate/prove';
import { detectSource } from '../../core/platforms/registry';
import { openSite } from '../review/site';
import { tempFolder } from '../support/folders';
import { migrateFiles } from '../support/migrate';

const id = (digit: number) => `${digit}`.repeat(4) + 'a'.repeat(24) + `${digit}`.repeat(4);
const detected = (files: Record<string, string>) => detectSource(new Folder(tempFolder(files)))?.name;

test('an export is found in a subfolder, and one exported page among others is not an export', () => {
  expect(detected({ 'README.md': '', [`wiki/export/A ${id(1)}.html`]: '' })).toBe('notion');
  expect(detected({ 'a.md': '', 'b.md': '', [`C ${id(1)}.md`]: '' })).toBe('markdown');
});

test('subpages nest under every spelling of a folder, in the order of their links, and namesakes stay apart', () => {
  const { migration, outputs, assets } = migrateFiles({
    [`Wiki ${id(1)}.md`]: `# Wiki\n\n[Z](Wiki/Zebra%20${id(4)}.md)\n\n[B](Wiki/setup%20${id(3)}.md)\n`,
    [`Wiki/Setup ${id(2)}.md`]: '# Setup\n\n![a](Setup%202222-2222/A%20b.png) ![b](Setup%202222-2222/a-b.png)\n',
    [`Wiki/setup ${id(3)}.md`]: `# setup\n\n![c](setup%20${id(3)}/cover)\n`,
    [`Wiki/Zebra ${id(4)}.md`]: '# Zebra\n',
    [`Wiki/Setup 2222-2222/Linux ${id(5)}.md`]: '# Linux\n',
    [`Wiki/setup ${id(3)}/Linux ${id(6)}.md`]: '# Linux\n',
    'Wiki/Setup 2222-2222/A b.png': '1',
    'Wiki/Setup 2222-2222/a-b.png': '2',
    [`Wiki/setup ${id(3)}/cover`]: Buffer.from([0xff, 0xd8, 0xff]),
  });
  expect(migration.units.map(({ url }) => url)).toEqual([
    '/wiki',
    '/wiki/zebra',
    '/wiki/setup-2',
    '/wiki/setup-2/linux',
    '/wiki/setup',
    '/wiki/setup/linux',
  ]);
  expect(assets.map(({ to }) => to)).toEqual([
    'assets/wiki/setup-2/cover.jpg',
    'assets/wiki/setup/a-b.png',
    'assets/wiki/setup/a-b-2.png',
  ]);
  expect(JSON.stringify(outputs)).not.toMatch(/[\da-f]{32}/);
});

test('a published site gets redirects, and its links to itself are followed', () => {
  const { outputs } = migrateFiles(
    { [`Get started ${id(1)}.md`]: `# Get started\n\n[Top](https://docs.example/${id(1)})\n` },
    {},
    { settings: { oldSiteUrl: 'https://docs.example' } },
  );
  expect(JSON.parse(outputs['redirects.json'])).toContainEqual({
    source: `/Get-started-${id(1)}`,
    destination: '/get-started',
  });
  expect(outputs['get-started.md']).toContain('[Top](/get-started)');
});

test('a database is previewed as a table on both sides', async () => {
  const path = `Tasks ${id(1)}.csv`;
  const { call } = await openSite(tempFolder({ [path]: '\uFEFFName,Notes\nShip,"one\n\n`two` <b>"\n' }));
  const { source, output } = await call('preview', { page: path });
  for (const side of [source, output]) expect(JSON.stringify(side)).toMatch(/"table".*"th".*"Name".*"td".*"Ship"/);
});

test.each([
  ['a cell of a database', 'csv', 'Name,State\nShip,Blocked\n', 'Blocked', ''],
  ['a word of a callout', 'md', '# A\n\n<aside>\n💡 Mind the gap\n\n</aside>\n', 'gap', ''],
  ['the page that a link names', 'md', `# A\n\n[B](https://www.notion.so/B-${id(2)})\n`, '(/b)', '(/a)'],
  [
    'the words of a toggle',
    'html',
    '<ul class="toggle"><li><details><summary>Q</summary><p>Answer</p></details></li></ul>',
    'Answer',
    '',
  ],
])('the proof reports the loss of %s', (_name, format, text, kept, planted) => {
  const { migration, proposals, outputs } = migrateFiles({
    [`A ${id(1)}.${format}`]: text,
    [`B ${id(2)}.md`]: '# B\n',
  });
  const [[unit], [proposal]] = [migration.units, proposals];
  const { targetPath, changes } = proposal;
  const removes = changes.flatMap((change) => change.removes ?? []);
  const prove = (output: string) => provePage({ migration, unit, proposal, output, removes, targetPath });
  expect(prove(outputs[targetPath])).toEqual([]);
  expect(prove(outputs[targetPath].replace(kept, planted))).toMatchObject([{ rule: 'content-lost' }]);
});
