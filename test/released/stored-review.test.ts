// Version 0.1.0 stored the reviews in `fixtures`. Beside each is what that version showed of it, and what it wrote next.
// Never store them again with later code: they stand for the reviews that users have committed.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Params } from '../../core/api/contract';
import { read, startApi } from '../review/site';
import { tempFolder } from '../support/folders';
import { commitAll, initRepository } from '../support/git';
import { shownBy, textsIn } from './shown';

type Task = Params<'open'>['task'];

const FIXTURES = join(import.meta.dirname, 'fixtures');

function copyOf(...names: string[]) {
  const root = tempFolder();
  for (const name of names) cpSync(join(FIXTURES, name), root, { recursive: true });
  return root;
}

/** Its last commit renames `heat` to `boil`, and removes `whistle`. */
function driftRepository() {
  const root = initRepository(copyOf('drift', 'drift-before'));
  commitAll(root);
  commitAll(root, { 'kettle.py': read(FIXTURES, 'drift/kettle.py') });
  return root;
}

async function open(task: Task) {
  // It holds docs/faq.md as it was written, which is the base for merging an outside edit.
  process.env.GALLEY_CACHE_DIR = copyOf('cache');
  const root = task === 'drift' ? driftRepository() : copyOf(task);
  const generate = task === 'generate' ? ({ generator: 'readme', options: {} } as const) : undefined;
  const { call } = startApi();
  await call('open', { task, from: root, generate });
  return { root, call };
}

test.each<Task>(['migrate', 'check', 'generate', 'drift'])(
  'a released %s review is shown and written as it was then',
  async (task) => {
    const { shown, nextWrite } = JSON.parse(read(FIXTURES, `${task}.json`));
    const { root, call } = await open(task);
    expect(await shownBy(call)).toEqual(shown);
    expect(textsIn(root)).toEqual(textsIn(join(FIXTURES, task)));

    await call('write', { pages: 'all' });
    expect(textsIn(root)).toEqual({ ...textsIn(join(FIXTURES, task)), ...nextWrite });
  },
);

const having = (text: string) => expect.stringContaining(text);
const changes = (...starts: string[]) => ({ changes: expect.arrayContaining(starts.map(having)) });

test('the released migration holds every kind of a reviewer’s work', async () => {
  const { root, call } = await open('migrate');
  expect(await shownBy(call)).toMatchObject({
    mapped: { Banner: { component: 'Note' } },
    standing: [
      { rule: 'html-comment', state: 'accepted' },
      { rule: 'admonition', folder: 'docs/guides', state: 'rejected' },
    ],
    pages: {
      'docs/intro.md': {
        ...changes('admonition accepted', 'admonition rejected', 'admonition edited', 'manual edited'),
        output: expect.stringMatching(/<Tip>[^]*:::note[^]*<Danger>[^]*the short tour/),
        comments: [{ text: 'Needs a photo of the kettle.' }, { line: 11 }, { line: 17, resolved: true }],
      },
      'docs/links.md': changes('link-broken accepted', 'link-broken edited', 'link-broken rejected'),
      // The second is held open against the decision on its rule.
      'docs/care.md': changes('html-comment accepted by rule', 'html-comment pending'),
      'docs/guides/tea.md': changes('admonition rejected by rule'),
      'docs/guides/coffee.md': changes('admonition accepted ('),
      'docs/warranty.mdx': { checked: true, written: true, output: having('<Note>') },
      // Its source was docs/setup.md.
      'docs/install.md': { state: 'decided', checked: true, output: having('your kitchen counter') },
      'site:redirects.json': { written: true, output: having('"/docs/setup"') },
      // Both were edited in the target, and the first in its source too.
      'docs/faq.md': { stale: true, output: expect.stringMatching(/1\.7 litres[^]*white and black/) },
      'docs/parts.md': { output: having('by phone') },
    },
  });

  const text = read(root, 'mintlify/feedback.md');
  expect(await call('importFeedback', { text })).toEqual({ added: 0, known: 2, unplaced: [] });
  expect((await call('exportFeedback')).text).toBe(text);
});
