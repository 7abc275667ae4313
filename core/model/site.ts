import type { Finding } from './finding';

/** A page of the old site. Paths are relative to the opened folder and use `/`. */
export interface SourcePage {
  path: string;
  /** The path that the old site served it at, not percent-encoded. Absent where that cannot be known. */
  url?: string;
  /** Where it belongs in a new site: `url` less the site's base, with no slash at either end. Empty for the home page. */
  route: string;
  title: string;
  description?: string;
  /** The frontmatter `slug`, as written. */
  slug?: string;
  draft: boolean;
  hidden: boolean;
  /** The text of a page that the old platform made up, such as a category index. No file exists at `path`. */
  generated?: string;
}

export type NavItem =
  | { type: 'page'; path: string; label?: string }
  | { type: 'link'; label: string; href: string }
  | { type: 'group'; label: string; indexPath?: string; collapsed?: boolean; items: NavItem[] };

/** One sidebar, of one version in one language. */
export interface NavSection {
  label: string;
  items: NavItem[];
  version?: { label: string; isDefault: boolean };
  locale?: { code: string; isDefault: boolean };
}

/** `from` is a path of the old site. `to` is one too, or an external address. */
export interface SourceRedirect {
  from: string;
  to: string;
}

export interface Branding {
  name: string;
  description?: string;
  /** Paths of files in the opened folder, or external addresses. */
  logo?: { light: string; dark?: string };
  favicon?: string;
  colors?: { primary: string; light?: string; dark?: string };
  navbarLinks: { label: string; href: string }[];
}

/** What every source platform says of a site, in terms that any target can write. */
export interface SourceSite {
  /** Such as `https://example.com`. */
  origin?: string;
  /** The path that the whole site was served under, with a slash at both ends. */
  baseUrl: string;
  branding: Branding;
  pages: SourcePage[];
  navigation: NavSection[];
  redirects: SourceRedirect[];
  /** Entries of the navigation that name no page, and where each is written. */
  deadEntries?: { file: string; line: number; entry: string }[];
  findings: Finding[];
  /** Set when running the site's own config would tell more than reading it did. */
  needsTrust: boolean;
}

/** A site with only the parts that are given. It is served from the root, and needs no trust. */
export function siteOf(name: string, parts: Partial<SourceSite>): SourceSite {
  const lists = { pages: [], navigation: [], redirects: [], findings: [] };
  return { baseUrl: '/', branding: { name, navbarLinks: [] }, needsTrust: false, ...lists, ...parts };
}
