import { posix } from 'node:path';
import { yamlString } from '../../../markdown/frontmatter';
import type { NavItem, SourceRedirect } from '../../../model/site';
import { objectOf, textOf, type Dict } from '../../../script/values';
import type { DocusaurusPage, DocusaurusSite } from '../site-types';
import type { Locale, DocusaurusConfig } from './config';
import { readDoc, type Doc, type VersionFiles } from './docs';
import { scalarText, type SiteReader } from './reading';
import { readSidebars, type Category, type GeneratedIndex, type SidebarItem } from './sidebars';
import { applyTrailingSlash, joinUrl, siteLink, trimSlashes } from './urls';
import { translationDir, type Version } from './versions';

/** What the editions of a site add to. */
export interface SiteIndex {
  reading: SiteReader;
  config: DocusaurusConfig;
  pages: Map<string, DocusaurusPage>;
  partials: Map<string, DocusaurusSite['partials'][number]>;
  /** From the URL at which a file is shown again, to that of its page. */
  aliases: SourceRedirect[];
}

export interface Sidebar {
  name: string;
  items: NavItem[];
  /** Every page that it lists. */
  pages: DocusaurusPage[];
}

/** One version in one locale. Making it adds its pages to the index. */
export class Edition {
  readonly sidebars: Sidebar[] = [];
  /** Every URL that it served. */
  readonly urls: string[] = [];
  readonly versionLabel: string;
  private readonly contentDirs: string[];
  private readonly labels: Dict;
  private readonly docs: Doc[];
  private readonly ownPages = new Set<DocusaurusPage>();
  private readonly indexPages = new Map<string, DocusaurusPage>();

  /** `original` is the same version in the default locale. */
  constructor(
    private readonly index: SiteIndex,
    readonly version: Version,
    readonly locale: Locale,
    files: VersionFiles,
    private readonly original?: Edition,
  ) {
    const { reading } = index;
    const { folder } = reading;
    const translations = translationDir(version, locale);
    const isTranslated = folder.isFolder(translations);
    this.contentDirs = isTranslated ? [translations, version.dir] : [version.dir];
    const labelsFile = `${translations}.json`;
    this.labels = objectOf(folder.isFile(labelsFile) ? reading.scripts.load(labelsFile) : undefined);
    this.versionLabel = this.translate('version.label') ?? version.label;

    this.docs = files.docs.map((source, position) => {
      const translation = posix.join(translations, source);
      if (isTranslated && folder.isFile(translation)) return readDoc(folder, source, translation, files);
      return original?.docs[position] ?? readDoc(folder, source, posix.join(version.dir, source), files);
    });
    for (const doc of this.docs) this.addDoc(doc);
    for (const path of files.partials.flatMap((source) => this.contentDirs.map((dir) => posix.join(dir, source)))) {
      if (folder.isFile(path) && !index.partials.has(path))
        index.partials.set(path, { path, contentDirs: this.contentDirs });
    }
    for (const [name, items] of readSidebars({ reading, version, files, docs: this.docs })) {
      const sidebar: Sidebar = { name, items: [], pages: [] };
      const all = this.navItems(items, sidebar);
      sidebar.items = original ? this.translatedOnly(all) : all;
      this.sidebars.push(sidebar);
    }
  }

  urlOfDoc(id: string): string | undefined {
    const doc = this.docs.find((each) => each.id === id);
    return doc && this.urlOf(doc.slug);
  }

  private translate(key: string): string | undefined {
    return textOf(objectOf(this.labels[key]).message);
  }

  private urlOf(slug: string): string {
    const { baseUrl } = this.locale;
    return applyTrailingSlash(joinUrl(baseUrl, this.version.route, slug), this.index.config.trailingSlash, baseUrl);
  }

  private addPage(
    url: string,
    fields: Pick<DocusaurusPage, 'path' | 'id' | 'title'> & Partial<DocusaurusPage>,
  ): DocusaurusPage {
    const siteBase = this.index.config.baseUrl;
    const page: DocusaurusPage = {
      url,
      route: trimSlashes(url.startsWith(siteBase) ? url.slice(siteBase.length) : url),
      draft: false,
      hidden: false,
      contentDirs: this.contentDirs,
      baseUrl: this.locale.baseUrl,
      categoryItems: [],
      ...fields,
    };
    this.index.pages.set(page.path, page);
    this.ownPages.add(page);
    if (!page.draft) this.urls.push(url);
    return page;
  }

  private addAlias(url: string, page: DocusaurusPage): DocusaurusPage {
    if (page.draft || !page.url || page.url === url) return page;
    this.urls.push(url);
    this.index.aliases.push({ from: url, to: page.url });
    return page;
  }

  private addDoc({ path, id, title, slug, frontmatter }: Doc): DocusaurusPage {
    const existing = this.index.pages.get(path);
    if (existing) return this.addAlias(this.urlOf(slug), existing);
    return this.addPage(this.urlOf(slug), {
      path,
      id,
      title,
      description: scalarText(frontmatter.description),
      slug: scalarText(frontmatter.slug),
      draft: frontmatter.draft === true,
      hidden: frontmatter.unlisted === true,
    });
  }

  private addIndexPage(link: GeneratedIndex, key: string, label: string, items: NavItem[]): DocusaurusPage {
    const known = this.indexPages.get(link.slug);
    if (known) return known;
    const url = this.urlOf(link.slug);
    const untranslated = this.original?.indexPages.get(link.slug);
    let page: DocusaurusPage;
    if (untranslated && this.translatedOnly(items).length === 0) page = this.addAlias(url, untranslated);
    else {
      const title = this.translate(`${key}.link.generated-index.title`) ?? link.title ?? label;
      const description = this.translate(`${key}.link.generated-index.description`) ?? link.description;
      const described = description ? `description: ${yamlString(description)}\n` : '';
      const generated = `---\ntitle: ${yamlString(title)}\n${described}---\n\n<DocCardList />\n`;
      const id = trimSlashes(joinUrl(posix.normalize(`/${link.slug}`))) || 'index';
      page = this.addPage(url, { path: this.unusedPath(id), id, title, description, generated });
    }
    this.indexPages.set(link.slug, page);
    return page;
  }

  private unusedPath(stem: string): string {
    const dir = this.original ? translationDir(this.version, this.locale) : this.version.dir;
    for (let copy = 1; ; copy++) {
      const path = posix.join(dir, `${stem}${copy > 1 ? `-${copy}` : ''}.mdx`);
      if (!this.index.pages.has(path) && !this.index.reading.folder.kindOf(path)) return path;
    }
  }

  private navItems(items: SidebarItem[], sidebar: Sidebar): NavItem[] {
    const members: DocusaurusPage[] = [];
    const translate = (kind: string, label: string): string =>
      this.translate(`sidebar.${sidebar.name}.${kind}.${label}`) ?? label;
    const navItems = items.flatMap((item): NavItem[] => {
      if (item.type === 'category') return [this.group(item, sidebar)];
      if (item.type === 'link') {
        return [{ type: 'link', label: translate('link', item.label), href: siteLink(item.href, this.locale.baseUrl) }];
      }
      const page = this.index.pages.get(item.doc.path);
      if (!page || page.hidden) return [];
      if (!item.isRef) members.push(page);
      const label = item.doc.label ?? (item.label && translate('doc', item.label));
      return [{ type: 'page', path: page.path, ...(label ? { label } : {}) }];
    });
    for (const page of members) {
      sidebar.pages.push(page);
      if (this.ownPages.has(page) && page.categoryItems.length === 0) page.categoryItems = navItems;
    }
    return navItems;
  }

  private group(category: Category, sidebar: Sidebar): NavItem {
    const key = `sidebar.${sidebar.name}.category.${category.key}`;
    const label = this.translate(key) ?? category.label;
    const items = this.navItems(category.items, sidebar);
    const head = category.index
      ? this.addIndexPage(category.index, key, label, items)
      : category.doc && this.index.pages.get(category.doc.path);
    if (head) sidebar.pages.push(head);
    if (head && this.ownPages.has(head)) head.categoryItems = items;
    const indexPath = head && !head.hidden ? { indexPath: head.path } : {};
    return { type: 'group', label, ...indexPath, collapsed: category.collapsed, items };
  }

  /** A page belongs to one language, so a translation's navigation has only what is translated. */
  private translatedOnly(items: NavItem[]): NavItem[] {
    const isOwn = (path = ''): boolean => this.ownPages.has(this.index.pages.get(path) as DocusaurusPage);
    const kept = items.flatMap((item): NavItem[] => {
      if (item.type !== 'group') return item.type === 'link' || isOwn(item.path) ? [item] : [];
      const indexPath = isOwn(item.indexPath) ? item.indexPath : undefined;
      const inner = this.translatedOnly(item.items);
      return indexPath || inner.length > 0 ? [{ ...item, indexPath, items: inner }] : [];
    });
    return kept.some((item) => item.type !== 'link') ? kept : [];
  }
}
