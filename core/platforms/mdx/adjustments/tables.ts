import { rangeOf, walk, type Nodes } from '../../../markdown/parse';
import type { Edit } from '../../../model/change';
import type { Adjuster, Proposed } from './adjuster';

/** An escape, which is skipped, or a character that could start emphasis or code. */
const LOOSE_MARK = /\\.|[*`]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;

export const tables: Adjuster = {
  id: 'table-mark',
  title: 'Loose mark in a table',
  description:
    'Escapes a lone *, _ or backtick in a table with tags. Without GFM it would pair with one in another cell.',
  adjust({ document: { text, tree } }) {
    const proposed: Proposed[] = [];
    walk(tree, (node) => {
      if (node.type !== 'table') return node.type !== 'paragraph';
      const { start, end } = rangeOf(node);
      const edits = /[<{$]/.test(text.slice(start, end)) ? escapesIn(text, node) : [];
      if (edits.length > 0) proposed.push({ summary: 'Escape marks that would pair across cells', edits });
      return false;
    });
    return proposed;
  },
};

function escapesIn(text: string, table: Nodes): Edit[] {
  const edits: Edit[] = [];
  walk(table, (node) => {
    const { start, end } = rangeOf(node);
    // A backslash would become part of a bare address.
    if (node.type !== 'text') return node.type !== 'link' || text[start] === '[';
    for (const { 0: mark, index } of text.slice(start, end).matchAll(LOOSE_MARK)) {
      if (mark.length === 1) edits.push({ start: start + index, end: start + index + 1, text: `\\${mark}` });
    }
    return false;
  });
  return edits;
}
