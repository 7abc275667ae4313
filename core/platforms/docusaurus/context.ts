import type { Code } from 'mdast';
import type { MdxContext } from '../../mdx/context';
import type { NavItem } from '../../model/site';
import type { Rule } from '../../rules/page';
import type { MarkdownOptions } from './site-types';

/** What the rules know of a Docusaurus page, beyond its text. */
export interface DocusaurusContext extends MdxContext {
  options: MarkdownOptions;
  categoryItems: NavItem[];
  /** Fences that a rule has already rewritten. */
  doneFences: Set<Code>;
}

export type DocusaurusRule = Rule<DocusaurusContext>;
