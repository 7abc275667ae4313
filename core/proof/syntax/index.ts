import type { Cursor } from '../cursor';
import type { Items } from '../items';
import type { ReadOptions } from '../markup';
import { readAlertMark } from './alerts';
import { readGitBookTag } from './gitbook';
import { readReadMeSyntax } from './readme';

export interface Spot {
  /** The offset of a `<`, `{`, `[`, `]`, `$`, backslash or backtick, outside code. */
  at: number;
  cursor: Cursor;
  items: Items;
  /** Reads text that the construct holds as a page of its own. */
  readPage(text: string, options: ReadOptions): Items;
}

/** Reads what one platform adds to Markdown. Gives the offset after the construct at the spot, if there is one. */
export type Syntax = (spot: Spot) => number | undefined;

const SYNTAXES = new Map<string | undefined, Syntax>([
  ['docusaurus', readAlertMark],
  ['gitbook', readGitBookTag],
  ['markdown', readAlertMark],
  ['readme', readReadMeSyntax],
]);

export const syntaxOf = (platform: string | undefined): Syntax | undefined => SYNTAXES.get(platform);
