import type { Nesting } from '../../rules/fragment';
import type { Family } from '../../rules/markdown/child-links';
import type { Rule } from '../../rules/page';
import type { Block } from './blocks';

export interface GitbookContext extends Nesting, Family {
  /** The blocks with these names that no rule has dealt with yet, or all of them. */
  blocks(...names: string[]): Iterable<Block>;
  /** What GitBook shows for a link: its page's title, or its heading. */
  titleOf(href: string): string | undefined;
  includedFile(path: string): string | undefined;
  /** The content of an OpenAPI file of the repository. Empty for any other address. */
  specificationAt(src: string): Record<string, unknown>;
  /** The space's variables. */
  variables: Record<string, unknown>;
}

export type GitbookRule = Rule<GitbookContext>;
