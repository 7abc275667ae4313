// All that a platform declares. Nothing outside its folder knows it in any other way.
import type { Folder } from '../files/folder';
import type { RuleInfo } from '../model/change';
import type { TargetSyntax } from '../model/constructs';
import type { Proposal } from '../model/proposal';
import type { SitePlan } from '../model/target-site';
import type { SourceProof, TargetProof } from '../proof/syntax';
import type { Leftover, SiteFiles, SiteModel } from '../qa/types';
import type { PreviewSyntax } from '../rules/preview-syntax';
import type { OpenedSource } from '../rules/source';
import type { AdjustedPage, Adjustment, OutputFault } from '../rules/target';
import type { Settings } from '../settings/schema';

export interface Platform {
  /** What `--source`, `--target` and `galley.yaml` call it. */
  name: string;
  label: string;
  /** Its syntax that the checks report in the pages of a target. */
  leftovers?: readonly Leftover[];
  source?: SourceParts;
  target?: TargetParts;
}

export interface OpenOptions {
  /** Whether the site's own code may be run. */
  trust: boolean;
  settings: Settings;
}

/** How Galley migrates from a platform. */
export interface SourceParts {
  /** What `detect` looks for, to tell a user whose folder has none of it. */
  looksFor: string;
  detect(folder: Folder): boolean;
  /** Set for one that takes nearly any folder, and so is tried last. */
  isFallback?: boolean;
  open(folder: Folder, options: OpenOptions): OpenedSource;
  proof?: SourceProof;
  /** How its sites are checked. Without it, they are judged as `open` reads them. */
  checkedSite?(folder: Folder, files: SiteFiles, settings: Settings): SiteModel;
}

export interface TargetChecks {
  /** Whether a folder is such a site, and is checked as one. */
  isSite(folder: Folder): boolean;
  /** The configuration that fixes can be made in. */
  configFiles: readonly string[];
  site(files: SiteFiles): SiteModel;
}

/** How Galley migrates to a platform. */
export interface TargetParts {
  /** What the welcome screen calls it, and the line under that. */
  choice: { label: string; hint: string };
  syntax: TargetSyntax;
  /** The file whose presence shows that a folder is already such a site. */
  configFile: string;
  /** Folders of a team's site that Galley never writes in. */
  protectedFolders: readonly string[];
  /** Whether a page cannot be published under this path, less its extension. */
  isReserved(stem: string): boolean;
  /** Whether the site serves a file of this kind, and nothing more. */
  servesFile(path: string): boolean;
  needsMdxExtension(stem: string, output: string): boolean;
  anchorsIn(output: string): ReadonlySet<string>;
  proof: TargetProof;
  checks: TargetChecks;
  /** How its components look to a reader. */
  preview: PreviewSyntax;
  /** Why it would not build a page. */
  faultIn(output: string): OutputFault | undefined;
  proposeSiteFiles(plan: SitePlan, existing: (targetPath: string) => string | undefined): Proposal[];
  siteFileRules: readonly RuleInfo[];
  /** Has the last word on a page, after the source's rules. */
  adjust?(output: string, page: AdjustedPage): Adjustment[];
  adjustmentRules?: readonly RuleInfo[];
}

export type SourcePlatform = SourceParts & Pick<Platform, 'name' | 'label'>;
export type TargetPlatform = TargetParts & Pick<Platform, 'name' | 'label'>;
