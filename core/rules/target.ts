import type { Edit, Risk, RuleInfo } from '../model/change';
import type { TargetSyntax } from '../model/constructs';
import type { Proposal } from '../model/proposal';
import type { SourcePage } from '../model/site';
import type { SitePlan } from '../model/target-site';
import type { PreviewSyntax } from './preview-syntax';

export interface OutputFault {
  offset: number;
  message: string;
}

/** Something that a target needs of a page, whatever its source. The edits address the proposed output. */
export interface Adjustment {
  rule: string;
  summary: string;
  edits: Edit[];
  risk?: Risk;
  /** Set when what is replaced is no longer shown. It is the finding that says so. */
  loss?: string;
}

export interface AdjustedPage {
  /** The target path with no extension. */
  stem: string;
  /** Absent for a snippet. */
  page?: SourcePage;
}

export interface TargetPlatform {
  name: string;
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
