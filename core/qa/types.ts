import type { Dialect } from '../markdown/dialect';
import type { Document } from '../markdown/document';
import type { Root } from '../markdown/parse';
import type { Range } from '../model/change';
import type { TargetSyntax } from '../model/constructs';
import type { Fix, Severity } from '../model/finding';
import type { Usage } from '../rules/source';
import type { OutputFault } from '../rules/target';

/** What a check reports. The range and the fix's edits are offsets into the file's text. */
export interface Problem extends Range {
  /** Says what is wrong, and what to do. */
  message: string;
  fix?: Fix;
  /** For a milder case than the check's own level. A level set in `galley.yaml` overrides it. */
  severity?: Severity;
}

export type Report = (problem: Problem) => void;

/** Two texts of one file in a Mintlify site: the check reports `bad`, and not `good`. */
export interface Example {
  bad: string;
  good: string;
  /** `page.mdx` if not given. */
  path?: string;
  /** The site's other files, by path. */
  files?: Record<string, string>;
}

/** A check has at least one of the three `run` functions. */
export interface Check {
  /** Such as `link-broken`. It is the finding's `rule`, and the key in `galley.yaml`. */
  id: string;
  title: string;
  severity: Severity;
  help: { text: string; examples: Example[] };
  /** Each range that `run` reports is a secret, which is masked in every report, even with the check turned off. */
  findsSecrets?: boolean;
  /** Depends on nothing but the page, so its result is cached by content. */
  run?(page: CheckedPage, report: Report): void;
  /** Holds one file against the rest of its site. */
  runInSite?(file: FileFacts, site: Site, report: Report): void;
  /** Runs once for the site, and reports on any of its files. */
  runOnSite?(site: Site, report: (path: string, problem: Problem) => void): void;
}

/** How a platform reads a page. */
export interface CheckedPlatform {
  name: string;
  label: string;
  /** Set only for a platform that Galley writes, whose components and dropped tags it knows. */
  syntax?: TargetSyntax;
  /** The number that ends the id of a heading's first repeat. */
  firstRepeat: number;
  dialect(path: string, text: string): Dialect;
  /** The platform's own strict parse, where Galley has it. */
  compile?(text: string): { tree?: Root; fault?: OutputFault };
  /** Every fragment that a link to the page may end in, less those of its snippets. Undefined if they cannot be known. */
  anchorsOf(document: Document): string[] | undefined;
  /** What it keeps of a link's fragment before it looks for the anchor. */
  readFragment?(fragment: string): string;
  /** Where it reads `{#id}`: those of a page that it understands, and the deepest heading that may have one. */
  explicitIds?: { find(text: string): Range[]; deepestHeading: number };
  /** Set where there is no bundler, so that an import must name a file of the site, with its extension. */
  importsOnlyOwnFiles?: boolean;
  /** Whether a comment inside exported code stops a page from compiling. */
  refusesExportComments?: boolean;
  /** The JSON file whose `variables` fill in `{{name}}`. */
  variablesFile?: string;
  /** The syntax of every platform, which the registry fills in. */
  leftovers?: readonly Leftover[];
}

/** One platform's syntax, which means nothing on another. `what` names it in a message. */
export type Leftover =
  /** It is global. A first group names a block, and `end` with that name closes it with no second finding. */
  { what: string; pattern: RegExp } | { what: string; fenceLanguage: string };

export type FileKind = 'page' | 'snippet';

export interface CheckedPage {
  path: string;
  text: string;
  kind: FileKind;
  platform: CheckedPlatform;
  /** The tolerant reading, in the platform's dialect. */
  document: Document;
  /** The strict tree, if the platform has a strict parse and the page passes it. */
  tree?: Root;
  /** Why the strict parse, the frontmatter or an import's JavaScript fails. */
  fault?: OutputFault;
}

/** An address in a page. The range is where it is written, less any quotes or angle brackets. */
export interface PageAddress extends Range {
  href: string;
  usage: Usage;
  form: 'markdown' | 'definition' | 'attribute';
}

/** The range is that of the quoted path. */
export interface Import extends Range {
  specifier: string;
  /** `imported` is `default`, `*` or an export's name. */
  names: { imported: string; local: string }[];
}

/** All that is kept of a page once it is read. It is plain data, and depends only on path, text, kind and platform. */
export interface FileFacts {
  path: string;
  kind: FileKind;
  isUnreadable?: boolean;
  problems: (Problem & { rule: string })[];
  addresses: PageAddress[];
  imports: Import[];
  anchors?: string[];
  secrets: Range[];
  /** Lines that a comment silences. No `rules` means all. */
  silenced: { line: number; rules: string[] }[];
}

/** The files of a site, on disk or not. Paths are relative and use `/`. */
export interface SiteFiles {
  /** Every file: pages, images and configuration. */
  list(): readonly string[];
  /** Undefined for a file that does not exist. It may throw a UserError for one that is not text. */
  read(path: string): string | undefined;
  /** The folders that `list` could not look into, each with the reason. */
  leftOut?(): ReadonlyMap<string, string>;
  /** Spares reading every page to learn which files are imported. */
  isSnippet?(path: string): boolean;
  /** Spares reading a page to check a link into it. Undefined falls back to reading. */
  anchorsOf?(path: string): ReadonlySet<string> | undefined;
}

/** Where an address leads. `suggestion` is a whole address to write in its place. */
export type Resolution =
  /** A file, another site, or a part of this one that Galley cannot see into. */
  | { kind: 'fine' }
  | { kind: 'page'; path: string; fragment: string }
  /** `isUnsure` is for an address that something Galley cannot see, such as a plugin, may serve. */
  | { kind: 'missing'; reason?: string; suggestion?: string; isCaseOnly?: boolean; isUnsure?: boolean };

/** A string in a configuration file. The range leaves out its quotes. */
export interface ConfigValue extends Range {
  path: string;
  value: string;
}

/** What a site's configuration says, as far as the checks need it. */
export interface SiteConfig {
  faults: (Problem & { path: string })[];
  links: ConfigValue[];
  redirects: { source: ConfigValue; destination: ConfigValue; isCycle: boolean }[];
  /** Navigation entries with no page. */
  deadEntries: (ConfigValue & { suggestion?: string })[];
  /** The pages that the navigation lists. Undefined for a site with none. */
  listed?: ReadonlySet<string>;
}

/** A site, judged by its own platform's rules. */
export interface SiteModel {
  platform: CheckedPlatform;
  files: SiteFiles;
  config(): SiteConfig;
  /** The pages and snippets to check. */
  documents(): readonly string[];
  kindOf(path: string): FileKind;
  /** The Markdown files that a file shows inside itself. */
  includesOf(path: string, text: string): string[];
  /** The file that an import names, if the site has it or its build makes it. */
  resolveImport(specifier: string, from: string): string | undefined;
  /** `page` shows the file `from`, and differs from it for a snippet. */
  resolve(address: Pick<PageAddress, 'href' | 'usage' | 'form'>, from: string, page: string): Resolution;
}

export interface Site extends SiteModel {
  /** What other sites answered, by address. Empty unless the user asked for external links to be checked. */
  deadLinks: Map<string, { cause: string; isGone: boolean }>;
  /** Undefined for a file that is missing or cannot be read. */
  textOf(path: string): string | undefined;
  factsOf(path: string): FileFacts | undefined;
  /** With those of its snippets. Undefined if they cannot be known. */
  anchorsOf(page: string): ReadonlySet<string> | undefined;
  /** The pages that show a snippet, at any depth. */
  usedBy(snippet: string): string[];
}
