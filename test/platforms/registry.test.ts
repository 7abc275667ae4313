// A source and a target that exist only here. Nothing but their entries in the registry makes them work.
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createApi } from '../../core/api/server';
import { Folder } from '../../core/files/folder';
import { STRICT_MDX } from '../../core/markdown/dialect';
import { provePage } from '../../core/migrate/prove';
import type { PagePreview } from '../../core/model/views/preview';
import { folderChecker, targetChecker } from '../../core/platforms/checkers';
import { chooseTarget, detectTarget, PLATFORMS } from '../../core/platforms/registry';
import type { Platform } from '../../core/platforms/types';
import { memoryFiles } from '../../core/qa';
import { routedSite } from '../../core/qa/sites/routed';
import type { Rule } from '../../core/rules/page';
import { replaceTags, tagsFor } from '../../core/rules/tag-edits';
import { outline } from '../preview/support';
import { tempFolder } from '../support/folders';
import { migrateFiles } from '../support/migrate';

const psst: Rule = {
  id: 'psst',
  title: 'Psst',
  description: 'Writes <Psst> as a tip.',
  apply(page) {
    const tags = tagsFor(page, { type: 'callout', kind: 'tip' });
    for (const element of page.elements())
      page.propose({ summary: 'Write the tip', edits: replaceTags(page.document, element, tags) });
  },
};

const quill: Platform = {
  name: 'quill',
  label: 'Quill',
  leftovers: [{ pattern: /%%\w+%%/g, what: 'a Quill stamp' }],
  source: {
    looksFor: 'quill.toml',
    detect: (folder) => folder.isFile('quill.toml'),
    proof: { shownKeys: ['motto'] },
    open: () => ({
      site: {
        ...{ baseUrl: '/', branding: { name: 'Tea', navbarLinks: [] }, needsTrust: false },
        pages: [{ path: 'tea.mdx', route: 'tea', title: 'Tea', draft: false, hidden: false }],
        ...{ navigation: [], redirects: [], findings: [] },
      },
      signature: '',
      rules: [psst],
      preview: { tags: { Psst: { as: 'callout', tone: 'danger' } } },
      dialect: () => STRICT_MDX,
      includesOf: () => [],
      resolve: () => ({ kind: 'unchanged' }),
      describeFile: (path) => ({ kind: 'file', path, suffix: '' }),
      headingIds: () => [],
      migrate: (page) => page.run([psst], undefined),
    }),
  },
};

const syntax = {
  ...chooseTarget('mdx').syntax,
  label: 'Slate',
  components: new Map([['Whisper', { props: [] }]]),
  write: () => ({ name: 'Whisper', props: {} }),
};

const slate: Platform = {
  name: 'slate',
  label: 'Slate',
  target: {
    choice: { label: 'Slate', hint: 'Pages in stone' },
    syntax,
    configFile: 'slate.json',
    protectedFolders: [],
    isReserved: () => false,
    servesFile: () => true,
    needsMdxExtension: () => true,
    anchorsIn: () => new Set(),
    faultIn: () => undefined,
    proposeSiteFiles: () => [],
    siteFileRules: [],
    preview: { tags: { Whisper: { as: 'callout', tone: 'success' } } },
    proof: { shownTags: new Set(['Whisper', 'Psst']) },
    checks: {
      isSite: (folder) => folder.isFile('slate.json'),
      configFiles: ['slate.json'],
      site: (files) =>
        routedSite(files, {
          platform: {
            name: 'slate',
            label: 'Slate',
            syntax,
            firstRepeat: 1,
            dialect: () => STRICT_MDX,
            anchorsOf: () => [],
          },
          config: () => ({ faults: [], links: [], redirects: [], variables: new Map() }),
        }),
    },
  },
};

beforeAll(() => void PLATFORMS.push(quill, slate));
afterAll(() => void PLATFORMS.splice(-2));

const HEAD = '---\ntitle: Tea\nmotto: Patience\n---\n\n';
const SITE = { 'quill.toml': '', 'tea.mdx': `${HEAD}<Psst>Warm the pot.</Psst>\n` };
const settings = { target: 'slate' };
const messages = (findings: { message: string }[]) => findings.map(({ message }) => message).join('\n');

test("a migration runs the source's rules, and writes the target's components", () => {
  const { migration, outputs } = migrateFiles(SITE, {}, { settings });
  expect(migration.sourceName).toBe('quill');
  expect(outputs).toEqual({ 'tea.mdx': `${HEAD}<Whisper>Warm the pot.</Whisper>\n` });
});

test('the proof knows what the source shows, and what the target hides', () => {
  const { migration, proposals } = migrateFiles(SITE, {}, { settings });
  const page = { migration, unit: migration.units[0], proposal: proposals[0], removes: [], targetPath: 'tea.mdx' };
  const lost = (output: string) => messages(provePage({ ...page, output }));
  const head = '---\ntitle: Tea\ndescription: Patience\n---\n\n';
  expect(lost(`${head}<Whisper>Warm the pot.</Whisper>`)).toBe('');
  expect(lost(`${head}<Tip>Warm the pot.</Tip>`)).toContain('“Warm the pot”');
  expect(lost('---\ntitle: Tea\n---\n\n<Whisper>Warm the pot.</Whisper>')).toContain('“Patience”');
});

test("the target's sites are checked by its own rules, on disk or not", () => {
  const files = { 'slate.json': '{}', 'tea.mdx': `${HEAD}<Whisper>Hush.</Whisper>\n\n<Tip>Pour.</Tip>\n` };
  const folder = new Folder(tempFolder(files));
  for (const checker of [folderChecker(folder), targetChecker(memoryFiles(files), settings)]) {
    const unknown = checker.checkAll().filter(({ rule }) => rule === 'mdx-unknown-component');
    expect(unknown.map(({ message }) => /<(\w+)>/.exec(message)?.[1])).toEqual(['Tip']);
  }
  expect(detectTarget(folder).name).toBe(settings.target);
  expect(() => targetChecker(memoryFiles(files), { target: 'chalk' })).toThrow('no target called "chalk"');
});

test("the source's sites are checked as its own, and its syntax is reported in a target's", () => {
  expect(folderChecker(new Folder(tempFolder(SITE))).site.platform.label).toBe('Quill');
  const findings = targetChecker(memoryFiles({ 'tea.mdx': `${HEAD}Made on %%date%%.\n` })).checkAll();
  expect(messages(findings)).toContain('This is a Quill stamp, which Mintlify does not read.');
});

test('each side of the preview is drawn as its platform says', async ({ onTestFinished }) => {
  process.env.GALLEY_CONFIG_DIR = tempFolder();
  process.env.GALLEY_CACHE_DIR = tempFolder();
  const api = createApi({ emit: () => {} });
  onTestFinished(() => api.close());
  await api.call('open', { from: tempFolder(SITE), to: join(tempFolder(), 'site'), task: 'migrate', target: 'slate' });
  const { source, output } = (await api.call('preview', { page: 'tea.mdx' })) as PagePreview;
  expect([source.platform, outline(source.nodes)]).toEqual(['Quill', expect.stringContaining('callout:danger(')]);
  expect([output.platform, outline(output.nodes)]).toEqual(['Slate', expect.stringContaining('callout:success(')]);
});
