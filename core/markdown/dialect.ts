import type { Range } from '../model/change';
import type { Document } from './document';

/** A piece of a platform's own syntax, such as `:::note`. It lies on one line unless it is `opaque`. */
export interface Marker extends Range {
  kind: string;
  /** `line` starts a block whose inline content runs to the end of the line. `opaque` stands in for text or a block. */
  shape: 'line' | 'opaque';
}

/** How one platform reads Markdown. */
export interface Dialect {
  /** In `commonmark`, braces and `import` lines are ordinary text. */
  syntax: 'mdx' | 'commonmark' | 'html';
  /** Reads a page that is not Markdown at all. */
  read?(text: string): Document;
  math: boolean;
  indentedCode: boolean;
  /** The language of fences whose body is part of the page, not code. */
  liveFenceLanguage?: string;
  /** Another way to write a heading's id, at the end of its line. It is sticky, and its one group is the id. */
  headingId?: RegExp;
  /** In text order. Those that fall inside code, a comment or a tag are discarded afterwards. */
  findMarkers?(text: string): Marker[];
}

export const STRICT_MDX: Dialect = { syntax: 'mdx', math: true, indentedCode: false };
