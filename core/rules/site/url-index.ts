import type { SourcePage, SourceRedirect } from '../../model/site';
import { isExternal, splitAddress } from '../address';
import type { Destination } from '../source';
import { Redirects, tidy } from './redirects';

const MAX_REDIRECTS = 10;

/** The old site's pages by address, however a link spells it. */
export class UrlIndex {
  private readonly pages = new Map<string, string>();
  private readonly foldedPages = new Map<string, string>();
  private readonly redirects: Redirects;

  static key(url: string): string {
    return url.replace(/\/+$/, '') || '/';
  }

  constructor(pages: readonly SourcePage[], redirects: readonly SourceRedirect[]) {
    for (const { url, path } of pages) {
      if (url === undefined || this.pages.has(UrlIndex.key(url))) continue;
      this.pages.set(UrlIndex.key(url), path);
      this.foldedPages.set(UrlIndex.key(url).toLowerCase(), path);
    }
    this.redirects = new Redirects(redirects);
  }

  find(url: string, suffix: string, hops = 0): Destination | undefined {
    const exact = UrlIndex.key(url);
    const bare = exact.replace(/\.(mdx?|html)$/i, '');
    const last = UrlIndex.key(bare.replace(/\/(index|readme)$/i, ''));
    for (const spelling of new Set([exact, bare, last])) {
      const path = this.pages.get(spelling);
      if (path !== undefined) return { kind: 'page', path, suffix };
      const to =
        this.redirects.byName(tidy(spelling)) ??
        (spelling === last ? this.redirects.byPattern(tidy(exact)) : undefined);
      if (to === undefined || hops === MAX_REDIRECTS) continue;
      const next = splitAddress(to);
      const found = isExternal(to) ? undefined : this.find(next.path, next.suffix || suffix, hops + 1);
      return found ?? { kind: 'old-site', url, suffix };
    }
    // A client-side router ignores letter case.
    const path = this.foldedPages.get(bare.toLowerCase());
    return path === undefined ? undefined : { kind: 'page', path, suffix };
  }
}
