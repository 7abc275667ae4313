import { basename, posix } from 'node:path';
import type { Folder } from '../../../files/folder';
import { sourceFinding } from '../../../model/finding';
import { siteOf, type NavItem, type SourcePage, type SourceSite } from '../../../model/site';
import { decodePath, isExternal, splitAddress } from '../../../rules/address';
import type { Settings } from '../../../settings/schema';
import { gitbookSlug } from '../slug';
import { PAGE_FILE, pageFileAt, readPage, routeOfFile } from './pages';
import type { Space } from './spaces';
import { readSummary, type Entry } from './summary';

/** The repository does not hold the site's name. The first page's title, less these words, is the nearest thing. */
const GREETING =
  /^\P{L}*(?:(?:welcome|introduction) to (?:the )?|(?:home|welcome|introduction|overview|readme|about|getting started)\P{L}*$)/iu;

const joinRoute = (...parts: string[]): string => parts.filter(Boolean).join('/');

export function readSite(folder: Folder, spaces: Space[], settings: Settings): SourceSite {
  const old = settings.oldSiteUrl ? new URL(settings.oldSiteUrl) : undefined;
  const site = siteOf('', { origin: old?.origin, baseUrl: old?.pathname.replace(/\/?$/, '/') ?? '/', deadEntries: [] });
  for (const space of spaces) {
    new SpaceReader(folder, space, site).read(spaces.length > 1 ? space.root.toLowerCase() : '');
  }
  const title = spaces.length === 1 ? site.pages[0]?.title.replace(GREETING, '') : undefined;
  site.branding.name = title || basename(folder.root);
  return site;
}

/** Adds one space to a site. A page's address follows the table of contents, and not the folders. */
class SpaceReader {
  private readonly pages = new Map<string, SourcePage>();
  private readonly routes = new Set<string>();

  constructor(
    private readonly folder: Folder,
    private readonly space: Space,
    private readonly site: SourceSite,
  ) {}

  read(base: string): void {
    const { folder, space, site } = this;
    const files = folder
      .walk(space.root, (path) => posix.basename(path).startsWith('.'))
      .filter((path) => PAGE_FILE.test(path) && path !== space.summary);
    const entries = folder.isFile(space.summary)
      ? readSummary(folder.readText(space.summary))
      : entriesByFolder(files.map((path) => posix.relative(space.root, path)));
    const listsReadme = (each: Entry): boolean => this.fileOf(each) === space.readme || each.children.some(listsReadme);
    if (folder.isFile(space.readme) && !entries.some(listsReadme)) {
      entries.unshift({ label: '', href: `/${posix.relative(space.root, space.readme)}`, line: 1, children: [] });
    }
    const items = entries.flatMap((entry) => this.itemsOf(entry, base, base));
    site.navigation.push({ label: base ? posix.basename(space.root) : 'Documentation', items });
    for (const path of files.filter((each) => !this.pages.has(each))) {
      this.add(path, joinRoute(base, routeOfFile(posix.relative(space.root, path)) || 'readme'));
    }
    this.addRedirects(base);
  }

  private fileOf({ href }: Entry): string | undefined {
    if (href === undefined || isExternal(href)) return undefined;
    const path = decodePath(splitAddress(href).path);
    const { root, summary } = this.space;
    return [root, posix.dirname(summary)].map((dir) => pageFileAt(this.folder, posix.join(dir, path))).find(Boolean);
  }

  private add(path: string, wanted: string, label?: string): SourcePage {
    let route = wanted;
    for (let count = 1; this.routes.has(route); count++) route = `${wanted}-${count}`;
    const page = readPage(this.folder, path, route, label);
    if (page.url) page.url = this.site.baseUrl + route;
    this.routes.add(route);
    this.pages.set(path, page);
    this.site.pages.push(page);
    return page;
  }

  private itemsOf(entry: Entry, parent: string, base: string): NavItem[] {
    const { label, href, children, line } = entry;
    const under = (route: string): NavItem[] => children.flatMap((child) => this.itemsOf(child, route, base));
    if (href !== undefined && isExternal(href)) return [{ type: 'link', label, href }, ...under(parent)];
    const path = this.fileOf(entry);
    if (path === undefined) {
      if (href !== undefined) this.reportDead(href, line);
      const items = under(joinRoute(parent, entry.slug ?? gitbookSlug(label)));
      return items.length > 0 ? [{ type: 'group', label, items }] : [];
    }
    const isRepeated = this.pages.has(path);
    const slug = posix.basename(routeOfFile(posix.relative(this.space.root, path))) || 'readme';
    const route = joinRoute(parent, gitbookSlug(slug) || slug);
    const page = this.pages.get(path) ?? this.add(path, this.pages.size === 0 ? base : route, label);
    const items = under(isRepeated || page.route === base ? route : page.route);
    if (items.length === 0) return isRepeated ? [] : [{ type: 'page', path, label: label || undefined }];
    return [{ type: 'group', label, indexPath: isRepeated ? undefined : path, collapsed: true, items }];
  }

  private reportDead(entry: string, line: number): void {
    const file = this.space.summary;
    this.site.deadEntries?.push({ file, line, entry });
    this.warn(file, line, 'navigation', `${entry} is listed, and there is no such page. It is left out.`);
  }

  private addRedirects(base: string): void {
    const { folder, space, site } = this;
    for (const [from, written] of Object.entries(space.redirects)) {
      const { path, suffix } = splitAddress(String(written));
      const page = this.pages.get(pageFileAt(folder, posix.join(space.root, decodePath(path))) ?? '');
      const to = isExternal(path) ? path : page && site.baseUrl + page.route;
      if (to) site.redirects.push({ from: posix.join(site.baseUrl, base, from), to: to + suffix });
      else {
        const file = space.config ?? space.summary;
        const lines = folder.readText(file).split('\n');
        const line = lines.findIndex((each) => each.trimStart().startsWith(`${from}:`)) + 1;
        this.warn(file, line || 1, 'redirect', `${from} redirects to ${path}, which is not a page. It is left out.`);
      }
    }
  }

  private warn(file: string, line: number, rule: string, message: string): void {
    this.site.findings.push(sourceFinding({ file, line }, rule, 'warning', message));
  }
}

/** With no SUMMARY.md, GitBook takes the folders for the table of contents. */
function entriesByFolder(paths: string[], dir = ''): Entry[] {
  const inside = paths.filter((path) => path.startsWith(dir));
  const names = new Set(inside.map((path) => path.slice(dir.length).replace(/\/.*/, '/')));
  return [...names].flatMap((name): Entry[] => {
    if (/^readme\.md$/i.test(name)) return [];
    if (!name.endsWith('/')) return [{ label: '', href: encodeURI(dir + name), line: 1, children: [] }];
    const href = inside.includes(`${dir}${name}README.md`) ? encodeURI(dir + name) : undefined;
    return [{ label: name.slice(0, -1), href, line: 1, children: entriesByFolder(inside, dir + name) }];
  });
}
