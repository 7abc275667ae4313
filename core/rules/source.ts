import type { Dialect } from '../markdown/dialect';
import type { Document } from '../markdown/document';
import type { RuleInfo } from '../model/change';
import type { SourcePage, SourceSite } from '../model/site';
import type { Page } from './page';
import type { PreviewSyntax } from './preview-syntax';

/** A link is followed by a reader. An embed is loaded by the page: an image, a video. */
export type Usage = 'link' | 'embed';

/** Where an address in a page led on the old site. `suffix` is its query and fragment. */
export type Destination =
  /** External, a fragment alone, or already right. */
  | { kind: 'unchanged' }
  | { kind: 'page'; path: string; suffix: string; guessed?: boolean }
  /** `servedAt` is its path on the old site, if it had one. */
  | { kind: 'file'; path: string; suffix: string; servedAt?: string; staticPath?: string }
  /** A part of the old site that is not being migrated. `url` is its path there. */
  | { kind: 'old-site'; url: string; suffix: string; guessed?: boolean }
  | { kind: 'missing'; wanted: string };

/** The file that an address is written in, and the page that shows it, which differ for a snippet. */
export interface Referrer {
  path: string;
  page: SourcePage | undefined;
}

export interface OpenedSource {
  site: SourceSite;
  /** Everything besides the site's pages and the settings that the rules' results depend on. */
  signature: string;
  dialect(path: string, text: string): Dialect;
  /** A file as it is shown and changed, where an export's own layout is too hard to read. Its hash stays the file's. */
  readable?(path: string, text: string): string;
  /** The files that this one shows inside itself. It is asked of every file, so it must be quick. */
  includesOf(path: string, text: string): string[];
  /** The file that an import names, on a platform with its own rules for that. */
  resolveImport?(specifier: string, from: string): string | undefined;
  /** The frontmatter keys that the rules deal with. Any other is kept, with a finding. Without it, none has one. */
  handledKeys?: ReadonlySet<string>;
  resolve(href: string, usage: Usage, referrer: Referrer): Destination;
  /** The destination for a file of the opened folder. */
  describeFile(path: string): Destination;
  /** The id that each of a document's headings had on the old site. */
  headingIds(document: Document): (string | undefined)[];
  /** How its markers and tags looked to a reader. Without it, only Markdown and HTML are drawn. */
  preview?: PreviewSyntax;
  rules: readonly RuleInfo[];
  migrate(page: Page): void;
}
