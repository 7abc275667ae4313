import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Folder } from '../../core/files/folder';
import { contentHash } from '../../core/files/text';
import { provePage } from '../../core/migrate/prove';
import { apply } from '../../core/model/apply';
import { detectSource } from '../../core/platforms/registry';
import { fixtures } from '../rules/fixture-file';
import { tempFolder } from '../support/folders';
import { compileAsMintlify, migrateFiles } from '../support/migrate';

const exported = (title, body, crumbs = '') =>
  `<html><head><title>${title}</title></head><body><div id="page"><div id="main-header"><div id="breadcrumb-section">` +
  `<ol id="breadcrumbs"><li><a href="index.html">Tea</a></li>${crumbs}</ol></div><h1 id="title-heading">` +
  `<span id="title-text">Tea : ${title}</span></h1></div><div id="content"><div id="main-content">${body}</div></div></div></body></html>`;
const macro = (name, inner) => `<ac:structured-macro ac:name="${name}">${inner}</ac:structured-macro>`;
const rich = (name, body) => macro(name, `<ac:rich-text-body>${body}</ac:rich-text-body>`);
const WIKI = 'https://tea.atlassian.net/wiki';
const SPACE = {
  'index.html': exported(
    'TEA (Tea)',
    '<ul><li><a href="Home_1.html">Home</a><ul><li><a href="2.html">Pots</a></li></ul></li></ul>',
  ),
  'Home_1.html': exported(
    'Home',
    `<p><a href="${WIKI}/spaces/TEA/pages/2/Pots#Clay-pots">By address</a> <a href="${WIKI}/x/Ag">Tiny</a> ` +
      `<a href="/wiki/people/9">Ann</a></p><p><img src="attachments/1/5.png?width=9" data-base-url="${WIKI}"/></p>`,
  ),
  '2.html': exported('Pots', '<h2 id="Pots-Claypots">Clay pots</h2>', '<li><a href="Home_1.html">Home</a></li>'),
  'Old_3.html': exported('Old', '<p>Gone</p>'),
  'attachments/1/5.png': '',
};

function migrate(files, path) {
  const result = migrateFiles({
    'Seed.xml': rich('info', '<p>Seed</p>'),
    'pot.png': '',
    'Other-page.xml': '',
    ...files,
  });
  const { migration, proposals } = result;
  const proposal = proposals.find(({ sourcePath }) => sourcePath === path)!;
  const unit = migration.units.find(({ sourcePath }) => sourcePath === path)!;
  const removes = proposal.changes.flatMap((change) => change.removes ?? []);
  const losses = (output) =>
    provePage({ migration, unit, proposal, output, removes, targetPath: proposal.targetPath }).map((it) => it.message);
  return { proposal, output: apply(proposal.source, proposal.changes), losses };
}

describe('an HTML export', () => {
  test('keeps its tree, its links, its files and its old addresses', () => {
    const { outputs, assets } = migrateFiles(SPACE);
    expect(JSON.parse(outputs['docs.json']).navigation.pages).toEqual([
      'index',
      { group: 'Home', root: 'home', pages: ['pots'] },
    ]);
    expect(outputs['home.md']).toContain(`[By address](/pots#Pots-Claypots) [Tiny](/pots) [Ann](${WIKI}/people/9)`);
    expect(assets).toEqual([{ from: 'attachments/1/5.png', to: 'attachments/1/5.png' }]);
    expect(outputs['old.md']).toContain('hidden: true');
    const toPots = JSON.parse(outputs['redirects.json']).filter(({ destination }) => destination === '/pots');
    expect(toPots.map(({ source }) => source).sort()).toEqual([
      '/2.html',
      '/wiki/spaces/TEA/pages/2',
      '/wiki/spaces/TEA/pages/2/:slug*',
    ]);
  });

  test('takes the tree from breadcrumbs when it has no index', () => {
    const { outputs } = migrateFiles({ 'Home_1.html': SPACE['Home_1.html'], '2.html': SPACE['2.html'] });
    expect(JSON.stringify(JSON.parse(outputs['docs.json']).navigation)).toMatch(/"Home".*"pots"/);
  });

  test('of one line is shown a block to a line, and keeps the hash of its file', () => {
    const { proposal } = migrate(SPACE, '2.html');
    expect(proposal.source.split('\n')).toContain('<h2 id="Pots-Claypots">Clay pots</h2>');
    expect(proposal.source.replace(/\s/g, '')).toBe(SPACE['2.html'].replace(/\s/g, ''));
    expect(proposal.sourceHash).toBe(contentHash(SPACE['2.html']));
  });

  test('is found in a subfolder, but not as a sample among Markdown pages', () => {
    const detected = (files) => detectSource(new Folder(tempFolder(files)))?.name;
    expect(detected({ 'a/TEA/2.html': SPACE['2.html'] })).toBe('confluence');
    expect(detected({ 'sample.html': SPACE['2.html'], 'a.md': '# A', 'b.md': '# B' })).toBe('markdown');
    expect(detected({ 'pom.xml': '<project />', 'a.html': '<html><p>Hello</p></html>' })).toBeUndefined();
  });
});

describe('storage format', () => {
  test('expands no entity that a page declares', () => {
    const secret = `${tempFolder({ 'secret.txt': 'hidden words' })}/secret.txt`;
    const doctype = `<!DOCTYPE ac:confluence [<!ENTITY file SYSTEM "file://${secret}"><!ENTITY a "ha"><!ENTITY b "&a;&a;">]>`;
    const { output, losses } = migrate({ 'A.xml': `${doctype}<p>&file; &b; &eacute;</p>` }, 'A.xml');
    expect(output).toBe('---\ntitle: A\n---\n\n\\&file; \\&b; é\n');
    expect(losses(output)).toEqual([]);
  });

  test('nested too deeply is refused by name', () => {
    const { proposal } = migrate({ 'A.xml': '<div>'.repeat(5000) }, 'A.xml');
    expect(proposal.failed).toBe(true);
    expect(proposal.findings[0].message).toMatch(/^A\.xml .*nested more than 200/);
  });

  test.each([
    ['a word', 'second ', ''],
    ['punctuation in code', 'a <= b', 'a < b'],
    ['a link', '[site](https://a.example/)', 'site'],
    ['an image', '![](/pot.png)', ''],
    ['a title', '**Careful**', ''],
  ])('the proof finds the loss of %s', (_what, from, to) => {
    const page =
      '<p>The second <a href="https://a.example/">site</a> <ac:image><ri:attachment ri:filename="pot.png"/></ac:image></p>' +
      macro('code', '<ac:plain-text-body><![CDATA[a <= b]]></ac:plain-text-body>') +
      macro('tip', '<ac:parameter ac:name="title">Careful</ac:parameter>');
    const { output, losses } = migrate({ 'A.xml': page }, 'A.xml');
    expect(losses(output)).toEqual([]);
    expect(losses(output.replace(from, to))).toHaveLength(1);
  });

  test('constructs nest, compile and lose nothing, and each block can be rejected alone', () => {
    const bodies = fixtures.filter(({ platform }) => platform === 'confluence').flatMap(({ body }) => body ?? []);
    const nestings = [
      (body) => `<div>${body}</div>`,
      (body) => `<ul><li>Item${body}</li></ul>`,
      (body) => `<blockquote>${body}</blockquote>`,
      (body) => `<table><tr><th>Head</th></tr><tr><td>${body}</td></tr></table>`,
      (body) => rich('expand', rich('note', body)),
    ];
    const block = fc
      .tuple(fc.constantFrom(...bodies), fc.array(fc.constantFrom(...nestings), { maxLength: 3 }))
      .map(([body, nests]) => nests.reduce((inner, nest) => nest(inner), body));
    fc.assert(
      fc.property(fc.array(block, { minLength: 1, maxLength: 3 }), fc.nat(), (blocks, pick) => {
        const { proposal, output, losses } = migrate({ 'Page.xml': blocks.join('') }, 'Page.xml');
        compileAsMintlify(output);
        expect(losses(output)).toEqual([]);
        const { source, changes } = proposal;
        const { id, edits } = changes[pick % changes.length];
        const partly = apply(source, changes, { [id]: { state: 'rejected' } });
        for (const { start, end } of edits) expect(partly).toContain(source.slice(start, end));
        expect(apply(source, changes, Object.fromEntries(changes.map((it) => [it.id, { state: 'rejected' }])))).toBe(
          source,
        );
      }),
      { seed: 20261223, numRuns: 120 },
    );
  });
});
