import { join } from 'node:path';
import { expect, test } from 'vitest';
import { changeAt, openSite, read, startApi } from '../review/site';
import { runGalley } from '../support/cli';
import { tempFolder, writeFiles } from '../support/folders';
import { zipOf } from '../support/zip';

const WIKI = `Wiki ${'a'.repeat(32)}.md`;
const TEXT = '# Wiki\n\n<aside>\n💡 A tip.\n\n</aside>\n';

/** As Notion packs it, under a name that is new each time. */
function exportOf(text: string, digit: number) {
  const name = `Export-${digit}a1b2c3d-0000-4000-8000-0123456789ab`;
  return zipOf({ [`${name}-Part-1.zip`]: zipOf({ [`${name}/${WIKI}`]: text }) });
}

test('a zip is remembered, its target is beside it, and a newer one keeps the decisions', async () => {
  const root = tempFolder({ 'wiki.zip': exportOf(TEXT, 1) });
  const [from, to] = [join(root, 'wiki.zip'), join(root, 'wiki-mintlify')];
  const first = await openSite(from);
  expect(first.view).toMatchObject({ from, to, sourceName: 'notion' });
  expect((await first.call('recentFolders'))[0]).toMatchObject({ from, to, exists: true });
  await first.decide(WIKI, '</aside>', 'accepted');
  await first.api.close();

  writeFiles(root, { 'wiki.zip': exportOf(`${TEXT}\nNews.\n`, 2) });
  const page = await (await openSite(from)).page(WIKI);
  expect(page.output).toContain('News.');
  expect(changeAt(page, '</aside>').state).toBe('accepted');
});

test('a zip is listed, and one with no docs is refused by its own name', async () => {
  const root = tempFolder({ 'code.zip': zipOf({ 'main.c': '' }) });
  const { call } = startApi();
  expect((await call('listFolders', { path: root })).zips).toEqual([
    { name: 'code.zip', path: join(root, 'code.zip') },
  ]);
  await expect(call('open', { from: join(root, 'code.zip') })).rejects.toThrow(/No docs were found in .*code\.zip/);
});

test('the command line migrates and checks a zip, and writes nothing into one', async () => {
  const cwd = tempFolder({ 'wiki.zip': exportOf(TEXT, 1) });
  expect((await runGalley(['migrate', '--all', '--from', 'wiki.zip'], { cwd })).status).toBe(0);
  expect(read(cwd, 'wiki-mintlify/wiki.mdx')).toContain('<Tip>');
  expect((await runGalley(['check', 'wiki.zip'], { cwd })).status).toBe(0);
  expect(await runGalley(['check', 'wiki.zip', '--fix'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Nothing can be written into a zip'),
  });
}, 60_000);
