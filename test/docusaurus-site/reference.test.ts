import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { Folder } from '../../core/files/folder';
import { apply } from '../../core/model/apply';
import type { NavItem } from '../../core/model/site';
import { readDocusaurusSite } from '../../core/platforms/docusaurus/site';
import type { DocusaurusSite } from '../../core/platforms/docusaurus/site-types';
import { tempFolder, writeFiles } from '../support/folders';
import { judge } from '../support/judge';
import { migrationBetween } from '../support/migrate';
import { lacks, lacksJudge } from '../support/needs';
import { buildSite, installDocusaurus } from './reference-build';
import { referenceSite } from './reference-site';

interface BuiltItem {
  type: string;
  id: string;
  label: string;
  href: string;
  link?: { id?: string; permalink?: string };
  items: BuiltItem[];
}

interface BuiltVersion {
  docs: { id: string; permalink: string; source: string; title: string; unlisted: boolean }[];
  sidebars: Record<string, BuiltItem[]>;
}

const bare = (url = '') => url.replace(/\/$/, '');

describe('a real Docusaurus build', () => {
  let installation: string | undefined;
  const from = tempFolder(referenceSite);
  let build: Folder;
  let site: DocusaurusSite;
  let html: { url: string; text: string; redirect?: string }[];
  const versions = (locale = '.'): BuiltVersion[] => JSON.parse(build.readText(`${locale}/versions.json`));

  beforeAll(() => {
    installation = installDocusaurus();
    if (!installation) return;
    build = buildSite(installation, referenceSite);
    site = readDocusaurusSite(new Folder(from), { trust: false });
    html = build
      .walk()
      .filter((path) => path.endsWith('/index.html') && !path.includes('404.html'))
      .map((path) => {
        const text = build.readText(path);
        const redirect = /http-equiv="refresh" content="0; url=([^"]*)"/.exec(text)?.[1];
        return { url: `/base/${path.replace('/index.html', '')}`, text, redirect: redirect && decodeURI(redirect) };
      });
  }, 900_000);
  beforeEach(({ skip }) => skip(lacks('Docusaurus (it is installed from the npm registry)', installation)));

  it('has the URL and title that Galley gives each file', () => {
    const docs = [...versions(), ...versions('fr')].flatMap((version) => version.docs);
    const built = docs
      .map(({ source, permalink, title }) => ({ path: source.replace('@site/', ''), url: permalink, title }))
      .filter(({ path, url }) => path.startsWith('i18n/') || !url.startsWith('/base/fr/'));
    const read = site.pages.filter((page) => !page.draft && !page.generated);
    const byPath = (pages: { path: string; url?: string; title: string }[]) =>
      Object.fromEntries(pages.map(({ path, url, title }) => [path, [url, title]]));
    expect(byPath(read)).toEqual(byPath(built));
    expect(site.findings).toEqual([]);
  });

  it("serves just the addresses of Galley's pages and redirects", () => {
    const read = [
      ...site.pages.filter((page) => !page.draft).map((page) => page.url),
      ...site.redirects.map(({ from }) => from),
    ];
    expect(read.map(bare).sort()).toEqual(html.map(({ url }) => url).sort());
  });

  it('redirects to the same places', () => {
    const built = html.flatMap(({ url, redirect }) => (redirect ? [[url, redirect]] : []));
    expect(built.length).toBeGreaterThan(50);
    expect(Object.fromEntries(site.redirects.map(({ from, to }) => [bare(from), to]))).toMatchObject(
      Object.fromEntries(built),
    );
  });

  it('has the same sidebars, in the same order', () => {
    const built = versions().flatMap(({ docs, sidebars }) => {
      const docOf = (id?: string) => docs.find((doc) => doc.id === id && !doc.unlisted);
      const outline = (item: BuiltItem): unknown[] => {
        if (item.type === 'link') return [item.href];
        if (item.type !== 'category') return [docOf(item.id)?.permalink].filter(Boolean);
        return [[item.label, item.link?.permalink ?? docOf(item.link?.id)?.permalink, item.items.flatMap(outline)]];
      };
      return Object.values(sidebars).map((items) => items.flatMap(outline));
    });
    const urlOf = (path?: string) => site.pages.find((page) => page.path === path)?.url;
    const outline = (item: NavItem): unknown => {
      if (item.type === 'group') return [item.label, urlOf(item.indexPath), item.items.map(outline)];
      return item.type === 'link' ? item.href : urlOf(item.path);
    };
    const read = site.navigation.filter(({ locale }) => locale?.isDefault).map(({ items }) => items.map(outline));
    expect(read).toEqual(built);
  });

  it.skipIf(lacksJudge())('has no address or heading anchor that the migrated site lacks', async () => {
    const to = tempFolder();
    const migration = migrationBetween(from, to);
    for (const { targetPath, source, changes } of [
      ...migration.units.map((unit) => migration.propose(unit)),
      ...migration.proposeSiteFiles(),
    ]) {
      writeFiles(to, { [targetPath]: apply(source, changes) });
    }
    const addresses = html.flatMap(({ url, text }) => {
      const ids = [...text.matchAll(/<h[1-6] [^>]*\bid="([^"]*)"/g)].map((match) => `#${match[1]}`);
      return ['', ...ids].map((fragment) => encodeURI(url.replace('/base', '')) + fragment);
    });
    expect(addresses).toEqual(
      expect.arrayContaining(['/docs/next/headings#twin-1', '/docs/next/headings#from-a-partial']),
    );
    writeFiles(to, { 'probe.mdx': addresses.map((address) => `[link](${address})\n`).join('\n') });
    expect(await judge(to)).toMatchObject({
      docsJsonValid: true,
      navMissing: [],
      parseFailures: [],
      brokenLinks: [],
      brokenAnchors: [],
    });
  });

  it('is read the same with trust', () => {
    expect(readDocusaurusSite(new Folder(from), { trust: true })).toEqual(site);
  });
});
