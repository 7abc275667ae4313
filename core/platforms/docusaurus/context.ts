import type { Code } from 'mdast';
import type { NavItem } from '../../model/site';
import type { Rule } from '../../rules/page';
import type { Scope } from './scope';
import type { MarkdownOptions } from './site-types';

/** What the rules know of a Docusaurus page, beyond its text. */
export interface Context {
  options: MarkdownOptions;
  scope: Scope;
  categoryItems: NavItem[];
  /** Fences that a rule has already rewritten. */
  doneFences: Set<Code>;
}

export type DocusaurusRule = Rule<Context>;
