import { posix } from 'node:path';
import { isMarkdownFile } from '../../base/paths';
import type { Folder } from '../../files/folder';
import { decodePath, isExternal, splitAddress } from '../../rules/address';
import { UrlIndex } from '../../rules/site/url-index';
import type { Destination, Referrer, Usage } from '../../rules/source';
import type { DocusaurusPage, DocusaurusSite } from './site-types';

/** What follows a blog's own address in those of its lists. */
const BLOG_LISTING = /(?<=\/tags)\/.+|(?<=.)\/(page\/\d+|authors(\/.*)?|(rss|atom)\.xml)\/?$/;

const withoutScheme = (address: string): string => address.replace(/^(https?:)?\/\/(www\.)?/i, '');

/** Follows a page's links and images as Docusaurus did. */
export class Addresses {
  private readonly pages: Map<string, DocusaurusPage>;
  private readonly urls: UrlIndex;
  private readonly otherUrls: Set<string>;
  /** The first folders of the site's addresses. */
  private readonly sections: Set<string>;
  private readonly partialDirs: Map<string, string[]>;

  constructor(
    private readonly folder: Folder,
    private readonly site: DocusaurusSite,
    private readonly hasOwnLinks: boolean,
  ) {
    const published = site.pages.filter(({ draft }) => !draft);
    this.pages = new Map(published.map((page) => [page.path, page]));
    this.urls = new UrlIndex(published, site.redirects);
    this.otherUrls = new Set(site.otherUrls.map(UrlIndex.key));
    this.sections = new Set(published.map(({ url = '' }) => this.sectionOf(url)));
    this.partialDirs = new Map(site.partials.map(({ path, contentDirs }) => [path, contentDirs]));
  }

  resolve(href: string, usage: Usage, referrer: Referrer): Destination {
    const bypassesRouter = href.startsWith('pathname://');
    const address = bypassesRouter ? href.slice('pathname://'.length) : href;
    if (isExternal(address)) return this.ownDomain(address);
    const { path: written, suffix } = splitAddress(address);
    if (written === '') return { kind: 'unchanged' };

    const path = decodePath(written);
    const page = this.pages.get(referrer.page?.path ?? '');
    const byFile = isMarkdownFile(path) ? this.pageByFile(path, referrer.path, page, suffix) : undefined;
    const found = byFile ?? this.file(path, referrer.path, page, suffix);
    if (found) return found;

    const baseUrl = page?.baseUrl ?? this.site.baseUrl;
    const from = page?.url ?? baseUrl;
    const url = path.startsWith('/') ? this.withBase(path, baseUrl) : resolveUrl(from, path);
    const atUrl = this.atUrl(url, suffix);
    if (atUrl && (usage === 'link' || atUrl.kind === 'file')) return atUrl;
    if (bypassesRouter) return { kind: 'old-site', url, suffix };
    if (usage === 'link' && !path.startsWith('/')) {
      // Hosts differ over the slash that ends a page's address, and a relative link with them.
      const other = this.atUrl(resolveUrl(from.endsWith('/') ? from.slice(0, -1) : `${from}/`, path), suffix);
      if (other?.kind === 'page') return { ...other, guessed: true };
    }
    if (usage === 'link' && !`${url}/`.startsWith(this.site.baseUrl)) return { kind: 'old-site', url, suffix };
    // A host's redirects, and a site's own link component, need not add the base URL.
    const mayLeave = usage === 'link' && path.startsWith('/') && (this.hasOwnLinks || referrer.path === '');
    if (mayLeave && url !== path && !this.sections.has(this.sectionOf(url)))
      return { kind: 'old-site', url: path, suffix, guessed: true };
    return { kind: 'missing', wanted: url };
  }

  /** What a path of the old site served. */
  atUrl(url: string, suffix: string): Destination | undefined {
    const found = this.urls.find(url, suffix);
    if (found?.kind === 'page') return found;
    const file = this.staticFile(url, suffix);
    if (file) return file;
    const isOther = this.otherUrls.has(UrlIndex.key(url.replace(BLOG_LISTING, '')));
    return found ?? (isOther ? { kind: 'old-site', url, suffix } : undefined);
  }

  /** A file, with its place under a static folder if it has one. */
  describeFile(path: string, suffix = ''): Destination {
    const dir = this.site.staticDirs.find((candidate) => path.startsWith(`${candidate}/`));
    if (dir === undefined) return { kind: 'file', path, suffix };
    const staticPath = path.slice(dir.length + 1);
    return { kind: 'file', path, suffix, staticPath, servedAt: this.site.baseUrl + staticPath };
  }

  private sectionOf(url: string): string {
    return url.slice(this.site.baseUrl.length).split('/')[0] ?? '';
  }

  private withBase(path: string, baseUrl: string): string {
    return `${path}/`.startsWith(baseUrl) ? path : baseUrl + path.slice(1);
  }

  private ownDomain(address: string): Destination {
    const host = withoutScheme(this.site.origin ?? '');
    const rest = withoutScheme(address);
    if (!host || !rest.startsWith(`${host}/`)) return { kind: 'unchanged' };
    const { path, suffix } = splitAddress(rest.slice(host.length));
    const found = this.atUrl(decodePath(path), suffix);
    return found?.kind === 'page' || found?.kind === 'file' ? found : { kind: 'unchanged' };
  }

  private pageByFile(
    path: string,
    from: string,
    host: DocusaurusPage | undefined,
    suffix: string,
  ): Destination | undefined {
    const { siteDir, markdown } = this.site;
    const dirs = this.partialDirs.get(from) ?? host?.contentDirs ?? [];
    const roots = path.startsWith('.') ? [] : [...dirs, siteDir].map((dir) => posix.join(dir, path));
    const beside = this.inEveryEdition(posix.join(posix.dirname(from), path), dirs);
    let candidates = markdown.majorVersion < 3 ? [...roots, ...beside] : [...beside, ...roots];
    if (path.startsWith('@site/')) candidates = [posix.join(siteDir, path.slice('@site/'.length))];
    else if (path.startsWith('/')) candidates = roots;
    else if (path.startsWith('.')) candidates = beside;
    const found = candidates.find((candidate) => this.pages.has(candidate));
    return found === undefined ? undefined : { kind: 'page', path: found, suffix };
  }

  /** A translation leans on the original for the files that it lacks. */
  private inEveryEdition(path: string, dirs: string[]): string[] {
    const own = dirs.find((dir) => path.startsWith(`${dir}/`));
    return own === undefined ? [path] : dirs.map((dir) => dir + path.slice(own.length));
  }

  private file(path: string, from: string, host: DocusaurusPage | undefined, suffix: string): Destination | undefined {
    if (!/\.\w+$/.test(path) || /\.(mdx?|html)$/i.test(path)) return undefined;
    const { siteDir, staticDirs } = this.site;
    const beside = this.inEveryEdition(posix.join(posix.dirname(from), path), host?.contentDirs ?? []);
    let candidates = beside;
    if (path.startsWith('@site/')) candidates = [posix.join(siteDir, path.slice('@site/'.length))];
    else if (path.startsWith('/')) candidates = [...staticDirs, siteDir].map((dir) => posix.join(dir, path));
    // A component hands such a path to useBaseUrl.
    else if (!path.startsWith('.')) candidates = [...beside, ...staticDirs.map((dir) => posix.join(dir, path))];
    const found = candidates.find((candidate) => this.folder.isFile(candidate));
    return found === undefined ? undefined : this.describeFile(found, suffix);
  }

  private staticFile(url: string, suffix: string): Destination | undefined {
    if (!url.startsWith(this.site.baseUrl)) return undefined;
    const path = url.slice(this.site.baseUrl.length);
    for (const dir of this.site.staticDirs) {
      const file = posix.join(dir, path);
      if (this.folder.isFile(file)) return this.describeFile(file, suffix);
      if (this.folder.isFile(posix.join(file, 'index.html'))) return { kind: 'old-site', url, suffix };
    }
    return undefined;
  }
}

function resolveUrl(from: string, path: string): string {
  return posix.join(from.slice(0, from.lastIndexOf('/') + 1), path);
}
