import { firstFew } from '../../base/words';
import type { Finding } from '../../model/finding';

const NAMED = 3;

/** With the pages that show it, for a finding in a snippet. */
export function fullMessage({ message, usedBy = [] }: Finding): string {
  return usedBy.length === 0 ? message : `${message} Shown on ${firstFew(usedBy, NAMED)}.`;
}
