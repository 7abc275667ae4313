import type { Change } from './change';
import type { Finding } from './finding';

export type ProposalKind = 'page' | 'snippet' | 'component' | 'config';

/** A file that is copied as it is, from the opened folder into the target. */
export interface AssetCopy {
  from: string;
  to: string;
}

/** Everything that Galley would do to one text file. */
export interface Proposal {
  kind: ProposalKind;
  sourcePath: string;
  sourceHash: string;
  source: string;
  /** The file's own text, where `source` is that laid out for reading. */
  fileText?: string;
  /** How the source is to be read. MDX unless it says otherwise. */
  sourceFormat?: 'mdx' | 'md' | 'html';
  /** Where the output goes when every change applies. A page's extension follows its decided output. */
  targetPath: string;
  changes: Change[];
  findings: Finding[];
  assets: AssetCopy[];
  /** Source paths of the snippets and components that the output imports directly. */
  snippets: string[];
  /** Components with no counterpart in the target, one entry a use. */
  unknownComponents: UnknownComponentUse[];
  /** Set when the source could not be read at all. A finding says why, and nothing may be written. */
  failed?: boolean;
}

export interface UnknownComponentUse {
  name: string;
  props: string[];
}
