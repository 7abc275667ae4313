import type { Finding } from '../../model/finding';

const NAMED = 3;

/** With the pages that show it, for a finding in a snippet. */
export function fullMessage({ message, usedBy = [] }: Finding): string {
  const more = usedBy.length > NAMED ? ` and ${usedBy.length - NAMED} more` : '';
  return usedBy.length === 0 ? message : `${message} Shown on ${usedBy.slice(0, NAMED).join(', ')}${more}.`;
}
