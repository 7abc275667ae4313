import type { Finding } from '../model/finding';
import type { Proposal } from '../model/proposal';
import type { Unit } from '../model/unit';
import type { PageState } from '../state/page-state';
import type { Conflict } from './conflicts';
import type { OutsideMerge } from './outside-edits';
import type { Review } from './review';

/** A page, a snippet or a site file, with all that is known of it now. */
export interface Page extends Review {
  id: string;
  /** Absent for a site file. */
  unit?: Unit;
  proposal: Proposal;
  /** As it is on disk, without any outside edits that the draft has taken in. */
  state: PageState;
  targetPath: string;
  /** The source is the very file that the output replaces. */
  inPlace: boolean;
  outside?: OutsideMerge;
  conflicts: Conflict[];
  /** Why its stored state or its target file cannot be read. Nothing may then be saved or written. */
  fault?: Finding;
}
