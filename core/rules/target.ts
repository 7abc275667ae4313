import type { Edit, Risk } from '../model/change';
import type { SourcePage } from '../model/site';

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
