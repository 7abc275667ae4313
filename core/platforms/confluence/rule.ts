import type GithubSlugger from 'github-slugger';
import type { HtmlRule } from '../../html/rule';
import type { HtmlElement } from '../../html/tree';
import type { Wiki } from './wiki';

export interface ConfluenceContext {
  wiki: Wiki;
  /** In a storage-format page, the H1 that its title was taken from. */
  titleHeading?: HtmlElement;
  isStorage: boolean;
  /** The ids that the page's own HTML has. */
  ownIds: ReadonlySet<string>;
  /** Numbers the headings that repeat. */
  slugger: GithubSlugger;
}

export type ConfluenceRule = HtmlRule<ConfluenceContext>;
