import { splice } from '../../model/apply';
import type { Range } from '../../model/change';
import { strictParse, type StrictParse } from '../common/strict-parse';
import { explicitIds } from '../../mintlify/headings';

/** A page as Mintlify parses it. Each `{#id}` is blanked in the tree, and listed in `ids`. */
export interface Compiled extends StrictParse {
  ids: (Range & { id: string })[];
}

let last: { text: string; compiled: Compiled } | undefined;

/** Several questions are asked of one output in a row, so the last answer is kept. */
export function compile(text: string): Compiled {
  if (last?.text !== text) last = { text, compiled: parse(text) };
  return last.compiled;
}

function parse(text: string): Compiled {
  const ids = explicitIds(text);
  const blanks = ids.map(({ start, end }) => ({ start, end, text: ' '.repeat(end - start) }));
  return { ids, ...strictParse(splice(text, blanks), { math: true }) };
}
