import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lacksBrowser, lacksDesktop, launchDesktop, launchWeb } from '../support/app';
import { committed, committedRows, gitCopyOf, lastSubject, read, screenOf } from '../support/app-screen';
import { writeFiles } from '../support/folders';
import { git, lastCommitFiles } from '../support/git';
import { corpusDir, lacksCorpus } from '../support/needs';

const SOURCE = 'docs/Puppeteer.md';
const TARGET = 'docs/next/puppeteer.mdx';
const REJECTED = 'globalsetup-string';
const EDITED = 'testenvironment-string';
const COMMENT = 'Is the "coverage" note still true?';
const jestCopy = () => gitCopyOf(join(corpusDir, 'docusaurus-jest'));

async function reviewPage(screen: ReturnType<typeof screenOf>) {
  await screen.openPage(SOURCE);
  await screen.reject(REJECTED);
  await screen.edit(EDITED, '/docs/next/test-environment');
  await screen.acceptPage(SOURCE);
  await screen.comment(COMMENT);
  await screen.tick();
}

async function exportAndCommit(screen: ReturnType<typeof screenOf>, root: string) {
  await screen.button('Export feedback').click();
  await expect.poll(() => read(root, 'mintlify/feedback.md')).toContain(COMMENT);
  await screen.startCommit('Move the Puppeteer guide');
  await screen.commitDialog.getByText('Test Author <author@example.com>').waitFor();
  await screen.confirmCommit();
  await screen.commitDialog.waitFor({ state: 'hidden' });
}

function expectReviewCommitted(root: string) {
  const source = read(root, SOURCE);
  const commands = {
    npm: 'npm install --save-dev',
    Yarn: 'yarn add --dev',
    pnpm: 'pnpm add --save-dev',
    Bun: 'bun add --dev',
  };
  const fences = Object.entries(commands)
    .map(([title, command]) => `\`\`\`bash title="${title}"\n${command} jest-puppeteer\n\`\`\`\n\n`)
    .join('');
  const expected = source
    .replace('(Configuration.md#testenvironment-string)', '(/docs/next/test-environment)')
    .replace(':::note', '<Note>')
    .replace(':::\n', '</Note>\n')
    .replace('```bash npm2yarn\nnpm install --save-dev jest-puppeteer\n```', `<CodeGroup>\n\n${fences}</CodeGroup>`)
    .replace('(Configuration.md)', '(/docs/next/configuration)');
  expect(expected).toContain('(Configuration.md#globalsetup-string)');
  expect(lastSubject(root)).toBe('Move the Puppeteer guide');
  expect(committed(root, `mintlify/${TARGET}`)).toBe(expected);

  const hash = createHash('sha256').update(source).digest('hex').slice(0, 16);
  const touched = committedRows(root).filter((row) => row.migrated === 'true' || row.manually_checked === 'true');
  expect(touched).toEqual([
    expect.objectContaining({
      docusaurus_file: SOURCE,
      mintlify_file: TARGET,
      old_url: 'https://jestjs.io/docs/next/puppeteer',
      status: 'matched',
      source_hash: hash,
      migrated: 'true',
      migrated_hash: hash,
      migrated_at: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/),
      manually_checked: 'true',
    }),
  ]);
  expect(read(root, 'mintlify/feedback.md')).toBe(`## ${TARGET}\n\n- General: ${COMMENT}\n`);
}

describe.skipIf(lacksCorpus() || lacksDesktop())('the desktop app', () => {
  test('reviews a page of Jest’s docs across a restart, and commits only that', { timeout: 180_000 }, async () => {
    const root = jestCopy();
    writeFiles(root, { 'staged.txt': 'Staged\n', LICENSE: 'Not staged\n' });
    git(root, 'add', 'staged.txt');
    const ownWork = git(root, 'status', '--porcelain');

    const first = await launchDesktop();
    // No test can click in the system's own dialog.
    await first.app.evaluate(({ dialog }, folder) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [folder] });
    }, root);
    let screen = screenOf(first.page);
    await screen.button('Open a folder…').click();
    await screen.button('Start review').click();
    await screen.openPage(SOURCE);
    expect(git(root, 'status', '--porcelain')).toBe(ownWork);
    await reviewPage(screen);
    await first.app.close();

    const { page } = await launchDesktop();
    screen = screenOf(page);
    // The app reopens on the same site, page and search.
    await screen
      .pageRow(SOURCE)
      .and(page.getByRole('option', { selected: true }))
      .waitFor();
    expect(await page.getByRole('searchbox').inputValue()).toBe(SOURCE);
    await screen.showTab('Changes');
    await screen.expectState(REJECTED, 'rejected');
    await screen.expectState(EDITED, 'edited');
    expect(await screen.checkbox.isChecked()).toBe(true);
    await exportAndCommit(screen, root);

    expectReviewCommitted(root);
    const files = lastCommitFiles(root);
    expect(files.filter((path) => /\.mdx?$/.test(path))).toEqual([`mintlify/${TARGET}`]);
    expect(files.filter((path) => !path.startsWith('mintlify/'))).toEqual([]);
    expect(files).toEqual(
      expect.arrayContaining(['mintlify/docs.json', expect.stringMatching(/^mintlify\/\.galley\/.*Puppeteer/)]),
    );
    expect(git(root, 'status', '--porcelain', '--untracked-files=no')).toBe(ownWork);
  });
});

describe.skipIf(lacksCorpus() || lacksBrowser())('the web UI', () => {
  test('reviews and commits the same page, across a reload', { timeout: 180_000 }, async () => {
    const root = jestCopy();
    const { page } = await launchWeb(root);
    const screen = screenOf(page);
    await reviewPage(screen);
    expect(page.url()).not.toContain('token');
    await page.reload();
    await exportAndCommit(screen, root);
    expectReviewCommitted(root);
  });
});
