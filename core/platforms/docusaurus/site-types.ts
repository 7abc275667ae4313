import type { NavItem, SourcePage, SourceSite } from '../../model/site';

export interface DocusaurusPage extends SourcePage {
  /** The doc id, without a version prefix. */
  id: string;
  /** The folders that file links resolve against: the translation's first, if there is one, then the original's. */
  contentDirs: string[];
  /** What `/x` gains in a link on this page: the site's `baseUrl`, then the locale where that has a prefix. */
  baseUrl: string;
  /** What `<DocCardList />` shows here: the items of the category that this page heads, or else sits in. */
  categoryItems: NavItem[];
}

export interface MagicComment {
  line?: string;
  block?: { start: string; end: string };
}

/** The settings that change what a page's text means. */
export interface MarkdownOptions {
  /** From package.json; 3 when that does not say. */
  majorVersion: number;
  format: 'mdx' | 'md' | 'detect';
  math: boolean;
  /** Heading ids keep their capitals. */
  keepsAnchorCase?: boolean;
  magicComments: MagicComment[];
  /** The package managers that an `npm2yarn` fence shows after npm. */
  npm2yarnConverters: ('yarn' | 'pnpm' | 'bun')[];
}

export interface DocusaurusSite extends SourceSite {
  pages: DocusaurusPage[];
  /** The folder that `@site` names; `.` when it is the opened folder. */
  siteDir: string;
  staticDirs: string[];
  /** Files in docs folders that get no route because of a leading `_`, with the `contentDirs` of their folder. */
  partials: { path: string; contentDirs: string[] }[];
  /** Paths that the old site served and that are not docs: its blog and custom pages. */
  otherUrls: string[];
  markdown: MarkdownOptions;
}
