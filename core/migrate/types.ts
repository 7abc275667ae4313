import type { Unit } from '../model/unit';
import type { Proposals } from '../review/proposals';
import type { SourceProof, TargetProof } from '../proof/syntax';
import type { OpenedSource } from '../rules/source';

/** One source site on its way to one target. Making it reads the site's index; pages are proposed on demand. */
export interface Migration extends Proposals {
  source: OpenedSource;
  sourceProof?: SourceProof;
  targetProof: TargetProof;
  /**
   * What the old site served for a page: its path, as the new site would be asked for it, and its heading anchors.
   * A proposal's `source` spares reading the file.
   */
  addressesOf(unit: Unit, source?: string): { url?: string; anchors: string[] };
  /** The anchors that the target gives this text, not counting imported snippets. */
  anchorsIn(output: string): ReadonlySet<string>;
}
