import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { apply } from '../../core/model/apply';
import type { Decisions } from '../../core/model/change';
import type { NavItem, NavSection } from '../../core/model/site';
import type { Redirect, SitePlan } from '../../core/model/target-site';
import { proposeSiteFiles } from '../../core/platforms/mintlify/target/site-files';
import { tempFolder } from '../support/folders';
import { judge } from '../support/judge';
import { lacksJudge } from '../support/needs';

type Files = Record<string, string>;

const page = (path: string): NavItem => ({ type: 'page', path });
const group = (label: string, paths: string[], indexPath?: string): NavItem => ({
  type: 'group',
  label,
  indexPath,
  items: paths.map(page),
});
const section = (label: string, items: NavItem[], rest: Partial<NavSection> = {}): NavSection => ({
  label,
  items,
  ...rest,
});
const version = (label: string, isDefault = false) => ({ version: { label, isDefault } });
const locale = (code: string) => ({ locale: { code, isDefault: code === 'en-US' } });
const redirect = (source: string, destination: string, guessed?: boolean): Redirect => ({
  source,
  destination,
  guessed,
});

const STEMS = [...'abcdef', 'hidden'];
const planOf = (navigation: NavSection[], redirects: Redirect[] = []): SitePlan => ({
  branding: { name: 'Site', navbarLinks: [] },
  navigation,
  pages: new Map(STEMS.map((stem) => [stem, { stem, url: `/${stem}`, title: stem, hidden: stem === 'hidden' }])),
  redirects,
});
const propose = (plan: SitePlan, files: Files = {}) => proposeSiteFiles(plan, (path) => files[path]);
const write = (plan: SitePlan, files: Files = {}): Files => ({
  ...files,
  ...Object.fromEntries(
    propose(plan, files).map(({ targetPath, source, changes }) => [targetPath, apply(source, changes)]),
  ),
});
const jsonOf = (plan: SitePlan, files: Files = {}, path = 'docs.json') => JSON.parse(write(plan, files)[path] ?? '');
const team = (rest: object) => ({
  'docs.json': JSON.stringify({ theme: 'mint', name: 'T', colors: { primary: '#000000' }, ...rest }, null, '\t'),
});

describe('a new docs.json', () => {
  it('keeps the order, and leaves out what is hidden, missing or empty', () => {
    const link: NavItem = { type: 'link', label: 'Out', href: 'https://example.org' };
    const items = [
      page('b'),
      group('G', ['a', 'hidden', 'gone'], 'c'),
      group('Empty', ['gone']),
      group('Root', [], 'd'),
      link,
    ];
    expect(jsonOf(planOf([section('Docs', items)])).navigation).toEqual({
      pages: ['b', { group: 'G', root: 'c', pages: ['a'] }, 'd'],
      global: { anchors: [{ anchor: 'Out', href: 'https://example.org' }] },
    });
  });

  it('nests languages, versions and tabs, with defaults first', () => {
    const english = { ...locale('en-US'), ...version('2', true) };
    const plan = planOf([
      section('Docs', [page('a')], { ...english, ...version('Next') }),
      section('Docs', [page('b')], english),
      section('API', [page('c')], english),
      section('Docs', [page('d')], locale('de-CH')),
    ]);
    const tabs = [
      { tab: 'Docs', pages: ['b'] },
      { tab: 'API', pages: ['c'] },
    ];
    const versions = [
      { version: '2', default: true, tabs },
      { version: 'Next', pages: ['a'] },
    ];
    expect(jsonOf(plan).navigation).toEqual({
      languages: [
        { language: 'en', default: true, versions },
        { language: 'de', pages: ['d'] },
      ],
    });
  });

  it('gives a tab its own versions where another has none', () => {
    const plan = planOf([
      section('A', [page('a')], version('2', true)),
      section('A', [page('b')], version('1')),
      section('B', [page('c')]),
    ]);
    expect(jsonOf(plan).navigation.tabs).toMatchObject([
      { tab: 'A', versions: [{ version: '2' }, { version: '1' }] },
      { tab: 'B', pages: ['c'] },
    ]);
  });

  it('keeps the pages of a locale that Mintlify lacks, and says so', () => {
    const plan = planOf([section('Docs', [page('a')], locale('en-US')), section('Docs', [page('b')], locale('tlh'))]);
    expect(jsonOf(plan).navigation.tabs[1]).toEqual({ tab: 'Docs (tlh)', pages: ['b'] });
    expect(propose(plan)[0]?.findings).toHaveLength(1);
  });
});

describe('redirects', () => {
  it('have no chain, cycle, duplicate or self-redirect, and never hide a page', () => {
    const plan = planOf(
      [],
      [
        redirect('/x', '/y#part'),
        redirect('/y/', '/a'),
        redirect('/y', '/b'),
        redirect('/s', '/s/'),
        redirect('/a/', '/b'),
        redirect('/p', '/q'),
        redirect('/q', '/p'),
        redirect('/f#g', '/a'),
      ],
    );
    expect(jsonOf(plan, {}, 'redirects.json')).toEqual([redirect('/x', '/a#part'), redirect('/y', '/a')]);
  });

  it('make each guess a change to review, with an id that does not depend on the others', () => {
    const guesses = (redirects: Redirect[]) =>
      propose(planOf([], redirects)).flatMap(({ changes }) => changes.filter(({ risk }) => risk === 'review'));
    const [alone] = guesses([redirect('/z', '/a', true)]);
    expect(guesses([redirect('/x', '/a'), redirect('/y', '/z'), redirect('/z', '/a', true)])).toMatchObject([
      {},
      { id: alone?.id },
    ]);
  });

  it("join a team's inline list, and respect what it has", () => {
    const files = team({ navigation: { pages: [] }, redirects: [redirect('/x', '/b')] });
    const plan = planOf([], [redirect('/x', '/a'), redirect('/y', '/x')]);
    expect(jsonOf(plan, files).redirects).toEqual([redirect('/x', '/b'), redirect('/y', '/b')]);
    expect(write(plan, files)).not.toHaveProperty(['redirects.json']);
  });
});

describe("a team's docs.json", () => {
  const plan = planOf(
    [section('Docs', [group('G', ['a', 'b', 'c']), group('H', ['d'])]), section('API', [page('e')])],
    [redirect('/x', '/a')],
  );
  const files = {
    ...team({ navigation: { tabs: [{ $ref: './nav/tab.json' }] } }),
    'nav/tab.json': '{\r\n  "tab": "Learn",\r\n  "groups": [\r\n    {"group": "Own", "pages": ["/b", "f"]}\r\n  ]\r\n}',
  };

  it('gains each page beside its neighbours, through references', () => {
    expect(jsonOf(plan, files, 'nav/tab.json').groups).toEqual([
      { group: 'Own', pages: ['a', '/b', 'c', 'f'] },
      { group: 'H', pages: ['d'] },
    ]);
    expect(write(plan, files)['nav/tab.json']).not.toMatch(/[^\r]\n/);
    expect(jsonOf(plan, files)).toMatchObject({
      navigation: { tabs: [{}, { tab: 'API', pages: ['e'] }] },
      redirects: { $ref: './redirects.json' },
    });
  });

  it('needs nothing more the second time', () => {
    expect(propose(plan, write(plan, files)).flatMap(({ changes }) => changes)).toEqual([]);
  });

  it('fails with a line when it is not JSON', () => {
    expect(propose(plan, { 'docs.json': '{\n"a": 1,\n}' })[0]).toMatchObject({
      failed: true,
      changes: [],
      findings: [{ line: 3, severity: 'error' }],
    });
  });

  it('stays valid JSON under any decisions', () => {
    const targets: Files[] = [
      {},
      files,
      { 'docs.json': '{}', 'redirects.json': '[]' },
      team({ navigation: { groups: [] }, redirects: [] }),
      team({ navigation: {} }),
    ];
    const redirects = fc
      .array(fc.boolean(), { maxLength: 4 })
      .map((all) => all.map((guessed, at) => redirect(`/old${at}`, '/a', guessed)));
    const property = fc.property(
      fc.constantFrom(...targets),
      redirects,
      fc.infiniteStream(fc.boolean()),
      (target, list, coins) => {
        for (const { source, changes, targetPath } of propose({ ...plan, redirects: list }, target)) {
          const decisions: Decisions = Object.fromEntries(
            changes.map(({ id }) => [id, { state: coins.next().value ? 'accepted' : 'rejected' }]),
          );
          const output = apply(source, changes, decisions);
          if (targetPath.endsWith('.json') && (output || targetPath !== 'docs.json'))
            expect(() => JSON.parse(output)).not.toThrow();
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

it('adds only the missing lines to .mintignore', () => {
  expect(write(planOf([]), { '.mintignore': 'drafts/\n/galley.yaml' })['.mintignore']).toMatch(
    /^drafts\/\n\/galley.yaml\n.galley\/\nslug-map.csv\n/,
  );
});

it('ignores exported feedback, but never a page of that name', () => {
  expect(write(planOf([]), { 'feedback.md': '## a.mdx\n\n- Line 1: x\n' })['.mintignore']).toContain('/feedback.md');
  expect(write(planOf([]), { 'feedback.md': 'Tell us.' })['.mintignore']).not.toContain('/feedback.md');
});

describe.skipIf(lacksJudge())('Mintlify accepts', () => {
  const links: NavItem[] = ['https://example.org', '/a#top', 'mailto:a@example.org'].map((href) => ({
    type: 'link',
    label: 'L',
    href,
  }));
  const codes =
    'ar ca cs da de es fi fr fr-CA he hi hu id it ja ko lv nl nb pl pt pt-BR ro ru sv tr uk uz vi zh zh-CN zh-Hans zh-Hant zh-TW fa';
  const full = planOf(
    [
      section('A', [page('a'), group('G', ['b'], 'c'), ...links], { ...locale('en-US'), ...version('2', true) }),
      section('A', [group('G', ['d'])], { ...locale('en-US'), ...version('1') }),
      section('B', [page('e')], locale('en-US')),
      ...codes.split(' ').map((code) => section('A', [page('f')], locale(code))),
    ],
    [redirect('/x', '/a'), redirect('/y', 'https://example.org/', true), redirect('/c++ (old)', '/a')],
  );
  const navbarLinks = [
    { label: 'In', href: '/a' },
    { label: 'Out', href: 'https://example.org' },
  ];
  full.branding = {
    name: 'Site',
    logo: { light: '/l.svg', dark: '/d.svg' },
    favicon: '/f.ico',
    colors: { primary: '#abc' },
    navbarLinks,
  };

  it.each([
    ['an empty plan', planOf([]), {}],
    ['a full one', full, {}],
    [
      "additions to a team's file",
      full,
      team({ navigation: { anchors: [{ anchor: 'Own', groups: [{ group: 'G', pages: ['b'] }] }] } }),
    ],
  ])('%s', async (_, plan, files) => {
    const pages = Object.fromEntries(STEMS.map((stem) => [`${stem}.mdx`, '## Top\n']));
    const report = await judge(tempFolder({ ...pages, ...write(plan, files) }));
    expect(report).toMatchObject({ docsJsonErrors: [], docsJsonValid: true, navMissing: [], brokenLinks: [] });
  });
});
