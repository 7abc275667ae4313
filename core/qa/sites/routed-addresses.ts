import { posix } from 'node:path';
import { detached } from '../../base/detached';
import { memoized } from '../../base/lazy';
import { withoutMarkdownExtension } from '../../base/paths';
import { decodePath, fragmentOf, isExternal, splitAddress } from '../../rules/address';
import { Redirects, tidy } from '../../rules/site/redirects';
import type { PageAddress, Resolution, SiteModel } from '../types';
import type { RoutedConfig } from './config-reader';
import type { Routing } from './routed';
import { asAddress, guesser, type Guess } from './suggest';

const GENERATED = /^\/(llms(-full)?\.txt|robots\.txt|sitemap\.xml|skill\.md|mcp|\.well-known\/.*|.*\/rss\.xml)$/;

const routeOf = (path: string): string => tidy(`/${withoutMarkdownExtension(path)}`.replace(/\/index$/, ''));

/** Follows addresses in a site whose addresses are the paths of its files. */
export class RoutedAddresses {
  readonly redirects: Redirects;
  private readonly pages = new Map<string, string>();
  private readonly assets: Set<string>;
  private readonly guessPage: (wanted: string) => Guess | undefined;
  private readonly guessAsset: (wanted: string) => Guess | undefined;

  constructor(
    pages: readonly string[],
    assets: readonly string[],
    private readonly config: RoutedConfig,
    private readonly routing: Routing,
  ) {
    for (const path of pages) this.pages.set(routeOf(path), path);
    for (const path of pages) this.pages.set(tidy(withoutMarkdownExtension(path)), path);
    this.assets = new Set(assets.map(tidy));
    this.guessPage = guesser(() => pages.map(routeOf));
    this.guessAsset = guesser(() => [...this.assets]);
    const rules = config.redirects.map(({ source, destination }) => ({ from: source.value, to: destination.value }));
    this.redirects = new Redirects(rules, (path) => this.pages.has(path) || this.assets.has(path));
  }

  /** An address that starts at the root leads to the same place from every page, and many pages share one. */
  readonly resolve: SiteModel['resolve'] = (address, _from, page) =>
    address.href.startsWith('/') ? this.fromRoot(address.usage)(detached(address.href)) : this.follow(address, page);

  private readonly fromRoot = memoized((usage: PageAddress['usage']) =>
    memoized((href: string) => this.follow({ href, usage, form: 'markdown' }, '')),
  );

  private follow(
    { href: written, usage, form }: Pick<PageAddress, 'href' | 'usage' | 'form'>,
    page: string,
  ): Resolution {
    const href = written
      .trim()
      .replace(/\{\{\s*([\w.-]+)\s*\}\}/g, (all, name: string) => this.config.variables.get(name) ?? all);
    if (isExternal(href)) return { kind: 'fine' };
    const { path: encoded, suffix } = splitAddress(href);
    if (encoded === '') return { kind: 'page', path: page, fragment: fragmentOf(suffix) };

    const path = decodePath(encoded);
    const fromFile = (): string => posix.join('/', posix.dirname(page), path);
    const isCompiled = /^\.\.?\//.test(path) && form !== 'definition';
    // What the compiler does not resolve is left to the browser, for which `/a` is in the root, even as `a/index`.
    const inBrowser = (): string =>
      /^\/(?!.*\.)/.test(path) ? path : posix.resolve(posix.dirname(routeOf(page)), path);
    const url = tidy(isCompiled ? routeOf(fromFile()) : inBrowser());
    const found = this.at(url, suffix);
    const isBare = !/^[/.]/.test(path);
    if (found.kind !== 'missing') {
      if (!isBare || this.at(tidy(posix.normalize(path)), '').kind !== 'missing') return found;
      const reason = `${this.routing.platform.label} needs an address to start with /, ./ or ../`;
      return { kind: 'missing', reason, suggestion: asAddress(url) + suffix };
    }
    const isAsset = usage === 'embed' || /\.(?!mdx?$|html$)[a-z][a-z\d]{1,4}$/i.test(url);
    const meant = [url, ...(isBare ? [fromFile(), path] : [])].map((each) => routeOf(each.replace(/\.html$/, '')));
    const exact = meant.find((each) => (isAsset ? this.assets : this.pages).has(each));
    const guess = exact ? { found: exact, isCaseOnly: false } : isAsset ? this.guessAsset(url) : this.guessPage(url);
    return { ...found, ...(guess && { suggestion: asAddress(guess.found) + suffix, isCaseOnly: guess.isCaseOnly }) };
  }

  private at(url: string, suffix: string): Resolution {
    const end = this.redirects.follow(url);
    if (end.kind === 'external') return { kind: 'fine' };
    if (end.kind === 'cycle') return { kind: 'missing', reason: 'Its redirects go round in a circle' };
    const page = this.pages.get(end.path);
    if (page) return { kind: 'page', path: page, fragment: fragmentOf(end.suffix) || fragmentOf(suffix) };
    if (end.path === '/' || this.assets.has(end.path) || GENERATED.test(end.path) || this.routing.makesPage?.(end.path))
      return { kind: 'fine' };
    return {
      kind: 'missing',
      reason: end.path === url ? undefined : `It is redirected to ${end.path}, which does not exist`,
    };
  }
}
