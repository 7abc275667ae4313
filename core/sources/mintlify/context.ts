import type { Rule } from '../common/page';
import type { Json } from './config';
import type { SnippetFiles } from './snippet-files';

export interface Context {
  snippets: SnippetFiles;
  /** The `variables` of docs.json. */
  variables: Json;
}

export type MintlifyRule = Rule<Context>;
