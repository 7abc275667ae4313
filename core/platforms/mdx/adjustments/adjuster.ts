import type { Document } from '../../../markdown/document';
import type { RuleInfo } from '../../../model/change';
import type { AdjustedPage, Adjustment } from '../../../rules/target';

/** A page as its source's rules left it. */
export interface Output extends AdjustedPage {
  document: Document;
}

export type Proposed = Omit<Adjustment, 'rule'>;

export interface Adjuster extends RuleInfo {
  adjust(output: Output): Proposed[];
}
