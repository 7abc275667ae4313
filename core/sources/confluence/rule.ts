import type { HtmlRule } from '../html/rule';
import type { HtmlElement } from '../html/tree';
import type { Wiki } from './wiki';

export interface Context {
  wiki: Wiki;
  /** In a storage-format page, the H1 that its title was taken from. */
  titleHeading?: HtmlElement;
  isStorage: boolean;
}

export type ConfluenceRule = HtmlRule<Context>;
