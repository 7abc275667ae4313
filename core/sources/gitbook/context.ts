import type { Rule } from '../common/page';
import type { Block } from './blocks';

export interface GitbookContext {
  /** The blocks with these names that no rule has dealt with yet, or all of them. */
  blocks(...names: string[]): Iterable<Block>;
  /** What GitBook shows for a link: its page's title, or its heading. */
  titleOf(href: string): string | undefined;
  includedFile(path: string): string | undefined;
  /** The space's variables. */
  variables: Record<string, unknown>;
}

export type GitbookRule = Rule<GitbookContext>;
