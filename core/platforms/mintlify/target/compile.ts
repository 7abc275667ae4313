import { keepingLatest } from '../../../base/latest';
import { splice } from '../../../model/apply';
import type { Range } from '../../../model/change';
import { strictParse, type StrictParse } from '../../../rules/strict-parse';
import { explicitIds } from '../headings';

/** A page as Mintlify parses it. Each `{#id}` is blanked in the tree, and listed in `ids`. */
export interface Compiled extends StrictParse {
  ids: (Range & { id: string })[];
}

export const compile = keepingLatest(1, (text): Compiled => {
  const ids = explicitIds(text);
  const blanks = ids.map(({ start, end }) => ({ start, end, text: ' '.repeat(end - start) }));
  return { ids, ...strictParse(splice(text, blanks), { math: true }) };
});
