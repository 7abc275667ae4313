import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exists, INTRO, intro, openSite, read, SETUP, siteFiles } from '../review/site';
import { runGalley } from '../support/cli';
import { writeFiles } from '../support/folders';
import { tempRepository } from '../support/git';

const TOKEN = ['ghp', 'wWPw5k4aXcaT4fNP0UcnZwJUVFk6LO0pINUx'].join('_');

test('the report holds progress, proofs, findings and comments, as text and with no secret', async () => {
  const root = tempRepository({ ...siteFiles, [INTRO]: `${intro}\nSee [this](./gone.md?token=${TOKEN}).\n` });
  const { call, accept, page } = await openSite(root);
  await accept(SETUP);
  const line = (await page(INTRO)).output.trimEnd().split('\n').length;
  await call('addComment', { page: INTRO, line, text: `<script>alert(1)</script> ${TOKEN}` });
  const fromApp = readFileSync((await call('exportReport')).path, 'utf8');
  const run = await runGalley(['report', 'out/lead.html'], { cwd: root });
  expect(run).toMatchObject({ status: 1, stdout: 'The report is in out/lead.html.\n' });
  for (const html of [fromApp, read(root, 'out/lead.html')]) {
    expect(html).toMatch(/Pages decided<\/p><p><b>1<\/b> <span class="muted">of 2/);
    for (const text of ['Not ready to launch', 'pages pass', 'gone.md', '&#60;script&#62;'])
      expect(html).toContain(text);
    expect(html).not.toMatch(/<script|<link|src=|url\(|href="[^#]/);
    expect(html).not.toContain(TOKEN.slice(4));
  }
  const { stdout } = await runGalley(['status', '--json'], { cwd: root });
  expect(stdout).toContain('gone.md?token=***');
  expect(stdout).not.toContain(TOKEN.slice(4));
});

test('a report to a named file writes nothing in the target, and a folder is refused', async () => {
  const root = tempRepository(siteFiles);
  await runGalley(['report', 'lead.html'], { cwd: root });
  expect([exists(root, 'lead.html'), exists(root, 'mintlify')]).toEqual([true, false]);
  expect(await runGalley(['report', 'docs'], { cwd: root })).toMatchObject({ status: 2 });
});

test('an export is known again after its lines have moved, and the same words elsewhere are not', async () => {
  const root = tempRepository(siteFiles);
  const { call } = await openSite(root);
  await call('addComment', { page: INTRO, line: 5, text: 'Typo' });
  const { text } = await call('exportFeedback');
  expect(await call('importFeedback', { text: text.replace('Line 5', 'Line 2') })).toMatchObject({ added: 1 });
  writeFiles(root, { [INTRO]: intro.replace('Welcome', 'A new start.\n\nWelcome') });
  const later = await openSite(root);
  expect(await later.call('importFeedback', { text })).toMatchObject({ added: 0, known: 1 });
});

test('resolved comments travel when they are asked for', async () => {
  const [root, other] = [tempRepository(siteFiles), tempRepository(siteFiles)];
  const { call } = await openSite(root);
  const { comments } = await call('addComment', { page: INTRO, line: 5, text: 'Done now' });
  await call('resolveComment', { page: INTRO, commentId: comments[0]?.id ?? '', resolved: true });
  expect((await call('exportFeedback')).text).toBe('');
  const text = readFileSync((await call('exportAllFeedback')).path, 'utf8');
  expect((await runGalley(['feedback', 'export', '--resolved'], { cwd: root })).stdout).toBe(text);
  expect(await call('importFeedback', { text })).toMatchObject({ added: 0, known: 1 });
  const colleague = await openSite(other);
  await colleague.call('importFeedback', { text });
  expect((await colleague.page(INTRO)).comments).toMatchObject([{ text: 'Done now', line: 5, resolved: true }]);
});
