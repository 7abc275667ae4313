import type { Document } from '../markdown/document';
import type { Element } from '../markdown/elements';
import type { Edit, Range, RuleInfo } from '../model/change';
import type { TargetSyntax } from '../model/constructs';
import type { Severity } from '../model/finding';
import type { SourcePage } from '../model/site';
import type { Settings } from '../settings/schema';
import type { Draft } from './change-list';
import type { Usage } from './source';

/** One way of changing a page. `Context` is whatever more its platform knows of the page. */
export interface Rule<Context = unknown> extends RuleInfo {
  apply(page: Page, context: Context): void;
}

export type NewAddress =
  | { kind: 'unchanged' }
  /** `note` is something to tell the reviewer. */
  | { kind: 'moved'; href: string; note?: string; isGuess?: boolean }
  /** `reason` is for a file that exists, and that the new site cannot have. */
  | { kind: 'missing'; suggestion?: string; reason?: string };

/** Something that a page can import from the target's own files. */
export interface TargetImport {
  name: string;
  path: string;
  isDefault: boolean;
}

/** Where things are in the new site, as seen from one page. */
export interface Places {
  /** Also arranges for a file that the address names to be copied. */
  address(href: string, usage: Usage): NewAddress;
  /** The same for a file of the opened folder. */
  file(path: string): NewAddress;
  page(sourcePath: string): { url: string; page: SourcePage } | undefined;
  /** The path to import a snippet by. `candidates` lists the target's own, where several have its name. */
  snippet(sourcePath: string): { path: string; candidates: string[] } | undefined;
  component(name: string): TargetImport | undefined;
  /** A file of the target, as a mapping names it, to be used under this name where it has no export of its own. */
  mapped(path: string, name: string): TargetImport | undefined;
}

export interface PageSetting {
  path: string;
  /** Absent for a snippet. */
  meta?: SourcePage;
  /** What the navigation calls the page, where it names it itself. */
  navigationLabel?: string;
  document: Document;
  /** For each heading, the id that it had on the old site. */
  oldHeadingIds: (string | undefined)[];
  target: TargetSyntax;
  places: Places;
  settings: Settings;
  /** The page is already the target's, and only what is foreign to it changes. */
  mending: boolean;
}

export const HELPER_RULE: RuleInfo = {
  id: 'helper',
  title: 'Follows other changes',
  description: 'An import, a frontmatter block or a blank line that comes or goes with the changes that need it.',
};

export interface Page extends PageSetting {
  text: string;
  run<Context>(rules: readonly Rule<Context>[], context: Context): void;
  /** Returns nothing for a change that changes nothing, or that falls within an earlier one. */
  propose(change: Omit<Draft, 'rule'>): Draft | undefined;
  flag(range: Range, message: string, severity?: Severity): void;
  isTaken(offset: number): boolean;
  /** The elements that no rule has dealt with yet. It sees claims made while it is being read. */
  elements(): Iterable<Element>;
  claim(...elements: Element[]): void;
  /** An edit that adds a frontmatter entry, unless the page has the key or has been given it. */
  addEntry(key: string, value: string | boolean): Edit[];
  /** Adds an import for as long as `user` applies. */
  needImport(wanted: TargetImport, user: Draft | undefined): void;
  /** Adds an import as a change of its own, once, for tags that stay as they are. */
  proposeImport(wanted: TargetImport): Draft | undefined;
  noteUnknown(element: Element): void;
}

/** All that a rewrite of one construct needs, so that a check can offer it as a fix. */
export type PageEditor = Pick<Page, 'document' | 'text' | 'target' | 'propose' | 'flag' | 'claim'>;

export function importStatement({ name, path, isDefault }: TargetImport): string {
  return `import ${isDefault ? name : `{ ${name} }`} from ${JSON.stringify(path)};`;
}
