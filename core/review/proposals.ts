import type { Folder } from '../files/folder';
import type { RuleInfo } from '../model/change';
import type { Finding } from '../model/finding';
import type { Proposal } from '../model/proposal';
import type { Unit } from '../model/unit';
import type { OpenedSource } from '../rules/source';
import type { Settings } from '../settings/schema';

export interface ProposerInput {
  from: Folder;
  /** May not exist yet. It is the same folder as `from` when a site is mended in place. */
  to: Folder;
  /** With any command line flags folded in. */
  settings: Settings;
  trust: boolean;
  /** Source path to target path, for each slug map row that names exactly one target page. */
  mappedPaths: ReadonlyMap<string, string>;
  /** Paths that once served a page and no longer do: those of deleted sources, and old places of renamed ones. */
  retiredUrls: readonly RetiredUrl[];
  /** Whether Galley created this target file, as opposed to finding it there. */
  createdByGalley(targetPath: string): boolean;
}

export interface RetiredUrl {
  url: string;
  /** The source that took its place. Without one, the closest page is proposed for review. */
  successorPath?: string;
}

/** Whatever proposes the changes of a site. Making it reads the site's index; pages are proposed on demand. */
export interface Proposals {
  /** The source platform, where it has been opened. */
  source?: OpenedSource;
  sourceName: string;
  targetName: string;
  siteName: string;
  /** The old site's scheme and host, where known. */
  origin?: string;
  needsTrust: boolean;
  /** Published pages, and the snippets and components that they use. Drafts are left out. */
  units: Unit[];
  /** About the site as a whole. */
  findings: Finding[];
  rules: RuleInfo[];
  /** Changes when anything but a page's own text could change its proposal: links, settings, components, rules. */
  fingerprint: string;
  /** Cheap: reads and hashes the file, and parses nothing. */
  sourceHash(unit: Unit): string;
  propose(unit: Unit): Proposal;
  /** The target path for a decided output: the unit's stem, and the extension that this text needs. */
  targetPath(unit: Unit, output: string): string;
  /** Navigation, redirects and ignore files, naming only the pages that `includes` lets in. */
  proposeSiteFiles(includes?: (unit: Unit) => boolean): Proposal[];
}
