import { basename, posix } from 'node:path';
import type { Folder } from '../../files/folder';
import { readFrontmatter } from '../../markdown/frontmatter';
import { siteOf, type NavSection, type SourcePage, type SourceSite } from '../../model/site';
import { contentFiles, fieldOf, placeOf, readData, textIn } from '../../rules/site/files';
import { cleanName } from '../../rules/site/names';
import { folderNavigation, labelOf, type NavEntry } from '../../rules/site/navigation';
import { CUSTOM_BLOCKS, hasOrderFiles, locate, LOOSE, SECTIONS, type Location } from './layout';

export interface Project {
  site: SourceSite;
  isMdx: boolean;
  /** The file of each reusable block, by the name of its tag. */
  customBlocks: Map<string, string>;
  /** The blocks that export a component, and are not text. */
  componentFiles: Set<string>;
  /** The `#section-…` fragments that pages link to. */
  sectionLinks: Set<string>;
}

type Entry = NavEntry & Location & { slug: string };

const lastName = (uri: unknown): string | undefined => textIn(uri)?.split('/').at(-1);

export function readProject(folder: Folder): Project {
  const files = contentFiles(folder);
  const customBlocks = new Map<string, string>();
  const componentFiles = new Set<string>();
  const sectionLinks = new Set<string>();
  const hasSections = files.some(locate);
  const entries = files.flatMap((path): Entry[] => {
    const text = folder.textOrEmpty(path);
    const head = readFrontmatter(text);
    const frontmatter = head?.data ?? {};
    // A repository's own README and the like are not pages.
    const location = locate(path) ?? (head || !hasSections ? LOOSE : undefined);
    if (!location) return [];
    for (const [fragment] of text.matchAll(/(?<=#)section-[\w-]+/g)) sectionLinks.add(fragment);
    const place = placeOf(posix.relative(`/${location.root}`, `/${path}`));
    const name = place.at(-1) ?? 'index';
    if (location.section === CUSTOM_BLOCKS) {
      const words = textIn(frontmatter.name) ?? name;
      const tag = words.replace(/(?:^|[\s_-]+)(.)/g, (_all, first: string) => first.toUpperCase());
      customBlocks.set(tag, path);
      if (/^export (const|function) [A-Z]/m.test(text)) componentFiles.add(path);
      return [];
    }
    const slug = textIn(frontmatter.slug) ?? (/^[\w-]+$/.test(name) ? name.toLowerCase() : cleanName(name));
    return [{ ...location, path, place, frontmatter, slug, title: textIn(frontmatter.title) ?? labelOf(name) }];
  });

  const versions = [...new Set(entries.map(({ version }) => version))].sort((a = 'w', b = 'w') =>
    b.localeCompare(a, 'en', { numeric: true }),
  );
  const [latest] = versions;
  const urls = new Set<string>();
  const pages = entries.map((entry) => describePage(entry, latest, urls));
  const navigation = versions.flatMap((version) => {
    const own = entries.filter((entry) => entry.version === version);
    const edition = versions.length > 1 && { version: { label: version ?? 'Current', isDefault: version === latest } };
    return sectionsOf(folder, own).map((section) => ({ ...section, ...edition }));
  });
  const site = siteOf(labelOf(basename(folder.root)), { pages, navigation });
  return { site, isMdx: hasOrderFiles(folder, files), customBlocks, componentFiles, sectionLinks };
}

/** An address holds the section and the slug, whatever the category. Of two pages with one slug, the first had it. */
function describePage(entry: Entry, latest: string | undefined, urls: Set<string>): SourcePage {
  const { path, section, slug, title, frontmatter, version } = entry;
  const route = posix.join(version === latest ? '' : (version ?? ''), section.url, slug);
  const url = urls.has(route) ? undefined : `/${route}`;
  urls.add(route);
  return {
    path,
    url,
    route,
    title,
    description: textIn(frontmatter.excerpt ?? fieldOf(frontmatter.content, 'excerpt') ?? frontmatter.description),
    draft: false,
    hidden: String(frontmatter.hidden) === 'true' || fieldOf(frontmatter.privacy, 'view') === 'anyone_with_link',
  };
}

function sectionsOf(folder: Folder, entries: Entry[]): NavSection[] {
  return [...new Set(SECTIONS.values())].flatMap((section) => {
    const own = entries.filter((entry) => entry.section === section);
    const listed = (place: string[]): string[] => {
      const names = readData(folder, posix.join(own[0]?.root ?? '', ...place, '_order.yaml'));
      return Array.isArray(names) ? names.map(String) : [];
    };
    const bySlug = new Map(own.map((entry) => [entry.slug, entry]));
    const placed = own.map((entry) => ({ ...entry, place: placeInSidebar(entry, bySlug) }));
    return own.length > 0 ? { label: section.label, items: folderNavigation(placed, listed) } : [];
  });
}

const MAX_PARENTS = 5;

/** Pages that are uploaded with `rdme` name their parent and their category in frontmatter. */
function placeInSidebar({ place, frontmatter }: Entry, bySlug: Map<string, Entry>, depth = 0): string[] {
  const parent = bySlug.get(lastName(frontmatter.parentDocSlug ?? fieldOf(frontmatter.parent, 'uri')) ?? '');
  if (parent && depth < MAX_PARENTS) return [...placeInSidebar(parent, bySlug, depth + 1), ...place.slice(-1)];
  const category = lastName(frontmatter.categorySlug ?? fieldOf(frontmatter.category, 'uri'));
  return category && place.length === 1 ? [category, ...place] : place;
}
