import { posix } from 'node:path';
import type { Folder } from '../../files/folder';
import type { SourceSite } from '../../model/site';
import { decodePath, isExternal, splitAddress } from '../../rules/address';
import { UrlIndex } from '../../rules/site/url-index';
import type { Destination, Referrer } from '../../rules/source';
import { pageFileAt } from './site/pages';
import type { Space } from './site/spaces';

/** Where a page's addresses lead. GitBook links by file, and people who edit by hand also link by URL. */
export class Addresses {
  private readonly urls: UrlIndex;
  private readonly pagePaths: Set<string>;

  constructor(
    private readonly folder: Folder,
    private readonly site: SourceSite,
    private readonly spaces: Space[],
  ) {
    this.urls = new UrlIndex(site.pages, site.redirects);
    this.pagePaths = new Set(site.pages.map(({ path }) => path));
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
      if (file !== undefined && this.pagePaths.has(file)) return { kind: 'page', path: file, suffix };
      if (file === undefined && this.folder.isFile(place)) return this.describeFile(place, suffix);
    }
    const wanted = posix.resolve(posix.dirname(page?.url ?? '/'), path);
    const byUrl = this.urls.find(wanted, suffix) ?? this.urls.find(posix.join(baseUrl, wanted), suffix);
    return byUrl ?? { kind: 'missing', wanted };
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
