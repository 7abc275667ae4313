import { posix } from 'node:path';
import { memoized } from '../../base/lazy';
import { addTo } from '../../base/lists';
import type { Folder } from '../../files/folder';
import { find, findAll, type HtmlElement } from '../../html/tree';
import { siteOf, type SourceSite } from '../../model/site';
import type { Settings } from '../../settings/schema';
import { findSpaces } from './find';
import { macroName } from './macro';
import { addUrls, readExport } from './read-export';
import { readStorage } from './read-storage';
import { navigationOf, parseOrEmpty, titleKey, type WikiPage } from './wiki-page';

/** The spaces in a folder, and their pages by each name that Confluence has for one. */
export class Wiki {
  readonly site: SourceSite;
  readonly byPath = new Map<string, WikiPage>();
  readonly byId = new Map<string, WikiPage>();
  readonly spaceKeys: ReadonlySet<string | undefined>;
  private readonly byTitle = new Map<string, WikiPage[]>();
  private readonly namedBy = memoized((path: string) =>
    includeMacros(this.folder.textOrEmpty(path)).flatMap((macro) => this.pageNamedIn(macro) ?? []),
  );

  constructor(
    readonly folder: Folder,
    { oldSiteUrl }: Settings,
  ) {
    const found = findSpaces(folder);
    const spaces = found.map((each) => {
      const prefix = found.length > 1 && each.dir !== '.' ? `${posix.basename(each.dir)}/` : '';
      if (each.format === 'storage') return readStorage(folder, each, prefix);
      const space = readExport(folder, each, prefix);
      if (oldSiteUrl) space.base = new URL(oldSiteUrl);
      if (space.base?.hostname.endsWith('.atlassian.net')) space.base.pathname = '/wiki';
      addUrls(space, prefix);
      return space;
    });
    const pages = spaces.flatMap((space) => space.pages);
    for (const page of pages) {
      this.byPath.set(page.path, page);
      if (page.id) this.byId.set(page.id, page);
      for (const key of page.names.map(titleKey)) addTo(this.byTitle, key, page);
    }
    this.spaceKeys = new Set(spaces.map(({ key }) => key));
    this.site = siteOf(spaces[0]?.name ?? 'Docs', {
      origin: oldSiteUrl ? new URL(oldSiteUrl).origin : spaces.find(({ base }) => base)?.base?.origin,
      pages,
      navigation: spaces.map(({ name, roots }) => ({ label: name, items: roots.map(navigationOf) })),
      redirects: pages.flatMap(({ aliases, url = '' }) => aliases.map((from) => ({ from, to: url }))),
    });
  }

  titled(title: string): WikiPage | undefined {
    const pages = this.byTitle.get(titleKey(title)) ?? [];
    return pages.find(({ names }) => names.includes(title)) ?? pages[0];
  }

  /** The page that an include macro shows. One that would come to include itself shows none. */
  includedBy(macro: HtmlElement, path: string): string | undefined {
    const included = this.pageNamedIn(macro);
    const reached = new Set(included === undefined ? [] : [included]);
    for (const each of reached) for (const next of this.namedBy(each)) reached.add(next);
    return reached.has(path) ? undefined : included;
  }

  includesOf(path: string, text: string): string[] {
    return includeMacros(text).flatMap((macro) => this.includedBy(macro, path) ?? []);
  }

  private pageNamedIn(macro: HtmlElement): string | undefined {
    const title = find(macro, ({ name }) => name === 'ri:page')?.attributes['ri:content-title'];
    const page = title === undefined ? undefined : this.titled(title);
    return page?.format === 'storage' ? page.path : undefined;
  }
}

function includeMacros(text: string): HtmlElement[] {
  const mayInclude = text.includes('name="include"') || text.includes("name='include'");
  return mayInclude ? findAll(parseOrEmpty(text), (element) => macroName(element) === 'include') : [];
}
