// What a platform tells the proof. It shares no code with the platform's rules, so a fault in those cannot hide a loss.
import type { Unit } from '../model/unit';
import type { Cursor } from './cursor';
import type { Items } from './items';
import type { ReadOptions } from './markup';

export interface Spot {
  /** The offset of a `<`, `{`, `[`, `]`, `$`, backslash or backtick, outside code. */
  at: number;
  cursor: Cursor;
  items: Items;
  /** Reads text that the construct holds as a page of its own. */
  readPage(text: string, options: ReadOptions): Items;
}

/** Reads what one platform adds to Markdown. Gives the offset after the construct at the spot, if there is one. */
export type ConstructReader = (spot: Spot) => number | undefined;

/** The site that is being migrated, as far as the proof needs it. */
export interface ProvedSite {
  origin?: string;
  units: readonly Unit[];
}

export interface HtmlTag {
  name: string;
  attributes: Record<string, string | undefined>;
}

/** What a reader gets from a tag, besides the text in it. */
export interface ShownTag {
  hides?: boolean;
  isCode?: boolean;
  address?: string;
  isImage?: boolean;
  words?: string;
}

export interface SourceProof {
  readConstruct?: ConstructReader;
  /** For pages in HTML or XML: what it adds to HTML's own meaning of a tag. */
  readHtmlTag?(tag: HtmlTag, parent: HtmlTag | undefined): ShownTag;
  /** Frontmatter keys of its own whose values a reader sees. */
  shownKeys?: readonly string[];
  /** Set where indented lines are the children of a block, and never code. */
  indentsChildren?: boolean;
  /** The start of a line that opens a block whose content is indented. It is sticky. */
  indentedBlock?: RegExp;
  /** The path that a link in its own notation stands for. */
  pathOf?(link: string): string;
  /** What a link may have become, where it names a page other than by its path. */
  placesOf?(site: ProvedSite, link: string): string[] | undefined;
}

export interface TargetProof {
  /** Where set, any other tag that stands as a block hides its content, unless the page imports it. */
  shownTags?: ReadonlySet<string>;
}
