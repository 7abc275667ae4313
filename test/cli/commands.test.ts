import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exists, INTRO, openSite, read, rowOf, SETUP, setup, siteFiles } from '../review/site';
import { builtCli } from '../support/cli';
import { tempFolder, writeFiles } from '../support/folders';

function galley(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [builtCli, ...args], { cwd, encoding: 'utf8' });
  return { status, stdout, stderr };
}

describe('migrate', () => {
  test('writes a site with its stored decisions, decides nothing, and then has nothing to do', async () => {
    const root = tempFolder(siteFiles);
    const { decide, page } = await openSite(root);
    await decide(INTRO, ':::note', 'rejected');
    const { status, stdout } = galley(root, 'migrate', '--all', '--json');
    const result = JSON.parse(stdout);
    // The rejected change leaves its `:::note` in the output.
    expect(status).toBe(1);
    expect(result.findings[0]).toMatchObject({
      rule: 'mdx-leftover-syntax',
      file: 'docs/intro.mdx',
      severity: 'error',
    });
    expect(Object.keys(result)).toEqual(['pages', 'changes', 'findings']);
    expect(result.pages).toEqual({ total: 2, written: 2, skipped: 0, failed: 0 });
    expect(read(root, 'mintlify/docs/intro.mdx')).toMatch(/<Tip>[^]*:::note/);
    expect((await page(SETUP)).summary).toMatchObject({ state: 'undecided', written: true });
    expect(galley(root, 'migrate', '--all').stdout).toMatch(/2 pages: 0 written to mintlify, 2 skipped[^]*a person/);
  });

  test('takes single pages into another folder, whose navigation names only them', () => {
    const [root, to] = [tempFolder(siteFiles), join(tempFolder(), 'new')];
    expect(galley(tempFolder(), 'migrate', SETUP, '--from', root, '--to', to).status).toBe(0);
    expect([exists(to, 'docs/setup.mdx'), exists(to, 'docs/intro.mdx'), exists(root, 'mintlify')]).toEqual([
      true,
      false,
      false,
    ]);
    expect(read(to, 'docs.json')).not.toContain('docs/intro');
  });

  test('--dry-run prints the diff and writes nothing', () => {
    const root = tempFolder(siteFiles);
    expect(galley(root, 'migrate', '--all', '--dry-run').stdout).toMatch(
      /\+\+\+ b\/docs\/setup\.mdx[^]*\+<Warning>[^]*\+.*"docs\/setup"/,
    );
    expect(exists(root, 'mintlify')).toBe(false);
  });

  test('exits 1 for a page that cannot be read, and the rest go on', () => {
    const root = tempFolder({ ...siteFiles, 'docs/latin.md': Buffer.from('caf\xe9\n', 'latin1') });
    const { status, stdout } = galley(root, 'migrate', '--all');
    expect(status).toBe(1);
    expect(stdout).toMatch(/docs\/latin\.md:1:1: error: .*UTF-8/);
    expect(exists(root, 'mintlify/docs/intro.mdx')).toBe(true);
  });

  test.each([
    [['migrate'], /--all/],
    [['migrate', 'docs/nope.md'], /docs\/nope\.md is not a published page/],
    [['migrate', '--all', '--from', 'nowhere'], /nowhere does not exist/],
    [['migrate', '--all', '--fast'], /unknown option/],
  ])('%j exits 2 with the cause', (args, message) => {
    expect(galley(tempFolder(siteFiles), ...args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

test('slug-map fills in new addresses, which later runs keep', async () => {
  const root = tempFolder(siteFiles);
  expect(galley(root, 'slug-map', '--new-base', 'https://new.example.com/').stdout).toContain('2 unmatched');
  await (await openSite(root)).write();
  const urls = { oldUrl: 'https://old.example.com/docs/setup', newUrl: 'https://new.example.com/docs/setup' };
  expect(rowOf(root, SETUP)).toMatchObject({ ...urls, status: 'matched', migrated: true });
});

test('status says what is undecided, stale and unchecked, and feedback export gives the comments', async () => {
  const root = tempFolder(siteFiles);
  const { call, accept, write } = await openSite(root);
  await write();
  await accept(INTRO);
  await call('setChecked', { page: INTRO, checked: true });
  await call('addComment', { page: INTRO, line: 5, text: 'Shorter' });
  writeFiles(root, { [SETUP]: `${setup}\nMore.\n` });
  const status = JSON.parse(galley(root, 'status', '--json').stdout);
  expect(status).toMatchObject({ pages: { total: 2, decided: 1 }, stale: [SETUP], unchecked: [SETUP], failing: [] });
  expect(status.undecided).toContain(SETUP);
  expect(galley(root, 'feedback', 'export').stdout).toBe('## docs/intro.mdx\n\n- Line 5: Shorter\n');
});
