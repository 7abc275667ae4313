import { posix } from 'node:path';
import { memoized } from '../../base/lazy';
import type { Folder } from '../../files/folder';
import { tryDocument } from '../../markdown/document';
import { rangeOf } from '../../markdown/parse';
import { plainTextOf } from '../../markdown/plain-text';
import type { SourceSite } from '../../model/site';
import { decodePath, isExternal, splitAddress } from '../../rules/address';
import { UrlIndex } from '../../rules/site/url-index';
import type { Destination, Referrer } from '../../rules/source';
import { GITBOOK } from './dialect';
import { gitbookHeadingIds } from './heading-ids';
import { pageFileAt } from './site/pages';
import type { Space } from './site/spaces';

/** Where a page's addresses lead. GitBook links by file, and people who edit by hand also link by URL. */
export class Addresses {
  private readonly urls: UrlIndex;
  private readonly titles: Map<string, string>;
  /** By a page's text. Its file is read each time, so that a run knows which pages depend on it. */
  private readonly headingsIn = memoized(headingsById);

  constructor(
    private readonly folder: Folder,
    private readonly site: SourceSite,
    private readonly spaces: Space[],
  ) {
    this.urls = new UrlIndex(site.pages, site.redirects);
    this.titles = new Map(site.pages.map(({ path, title }) => [path, title]));
  }

  spaceOf(path: string): Space | undefined {
    return this.spaces.find(({ root }) => path.startsWith(`${root}/`)) ?? this.spaces[0];
  }

  /** The places that a path may mean, likeliest first. */
  private placesOf(path: string, from: string): string[] {
    const root = this.spaceOf(from)?.root ?? '.';
    return (path.startsWith('/') ? [root, '.'] : [posix.dirname(from)]).map((dir) => posix.join(dir, path));
  }

  includedFile(written: string, from: string): string | undefined {
    const path = decodePath(written);
    return [...this.placesOf(path, from), ...this.placesOf(`/${path}`, from)].find((each) => this.folder.isFile(each));
  }

  resolve(href: string, { path: from, page }: Referrer): Destination {
    const { path: written, suffix } = splitAddress(href.trim());
    const { origin, baseUrl } = this.site;
    if (origin && `${written}/`.startsWith(origin + baseUrl)) {
      return this.urls.find(decodePath(written.slice(origin.length)), suffix) ?? { kind: 'unchanged' };
    }
    if (written === '' || isExternal(written)) return { kind: 'unchanged' };

    const path = decodePath(written);
    for (const place of [...this.placesOf(path, from), ...this.placesOf(written, from)]) {
      const file = pageFileAt(this.folder, place);
      if (file !== undefined && this.titles.has(file)) return { kind: 'page', path: file, suffix };
      if (file === undefined && this.folder.isFile(place)) return this.describeFile(place, suffix);
    }
    const wanted = posix.resolve(posix.dirname(page?.url ?? '/'), path);
    const byUrl = this.urls.find(wanted, suffix) ?? this.urls.find(posix.join(baseUrl, wanted), suffix);
    return byUrl ?? { kind: 'missing', wanted };
  }

  /** What a page or one of its headings is called, for links that show the name of what they lead to. */
  titleAt(path: string, suffix: string): string | undefined {
    const id = decodePath(suffix.split('#')[1] ?? '');
    return (id && this.headingsIn(this.folder.textOrEmpty(path)).get(id)) || this.titles.get(path);
  }

  /** Hosts do not serve a folder whose name starts with a dot. */
  describeFile(path: string, suffix = ''): Destination {
    const root = this.spaces.length > 1 ? '.' : (this.spaces[0]?.root ?? '.');
    const inSite = path.startsWith(`${root}/`) ? path.slice(root.length + 1) : path;
    const moved = inSite.replace(/(^|\/)\.gitbook\/assets\//, '$1images/');
    const isTaken = moved !== inSite && this.folder.isFile(posix.join(root, moved));
    const isOutside = root !== '.' && inSite === path;
    const staticPath = isTaken ? inSite.replace('.gitbook/', 'gitbook/') : isOutside ? `repository/${moved}` : moved;
    return { kind: 'file', path, suffix, staticPath };
  }
}

function headingsById(text: string): Map<string | undefined, string> {
  const document = tryDocument(text, GITBOOK);
  if (!document) return new Map();
  const ids = gitbookHeadingIds(document);
  return new Map(document.headings.map((heading, index) => [ids[index], plainTextOf(document, rangeOf(heading))]));
}
