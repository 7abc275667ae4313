import type { Scope } from '../../../mdx/scope';
import type { Rule } from '../../../rules/page';
import type { Json } from './config';
import type { SnippetFiles } from './snippet-files';

export interface MintlifyContext {
  /** The page's own names, which a mapping in galley.yaml needs. */
  scope: Scope;
  snippets: SnippetFiles;
  /** The `variables` of docs.json. */
  variables: Json;
}

export type MintlifyRule = Rule<MintlifyContext>;
