// To tell whether a brace is in inline math, the native parser pairs up every `$` of the paragraph or table, also those
// in code, in links and in other cells. After one of those it takes math for an expression, and the reverse.
import type { Nodes, Root } from 'mdast';
import { splice } from '../model/apply';
import type { Edit } from '../model/change';
import { rangeOf, walk } from './tree';

// Unicode keeps these for a program's own use, so no text holds them.
const [DOLLAR, BRACE] = ['\uFDD0', '\uFDD1'];

/** A second try, with stand-ins for each `$` in code and each `{` in math. Undefined when that is not the trouble. */
export function parseBesideDollars(text: string, parse: (text: string) => Root): Root | undefined {
  const edits: Edit[] = [];
  walk(parse(text.replace(/[<{]|^[ie](?=mport|xport)/gm, ',')), (node) => {
    if (node.type !== 'inlineCode' && node.type !== 'inlineMath') return;
    const range = rangeOf(node);
    const span = text.slice(range.start, range.end);
    const hidden = node.type === 'inlineCode' ? span.replaceAll('$', DOLLAR) : span.replaceAll('{', BRACE);
    if (hidden !== span) edits.push({ ...range, text: hidden });
  });
  if (edits.length === 0) return undefined;
  const tree = parse(splice(text, edits));
  let hidesExpression = false;
  walk(tree, (node) => {
    hidesExpression ||= node.type === 'text' && node.value.includes(BRACE);
    restore(node);
    if ('attributes' in node && Array.isArray(node.attributes)) node.attributes.forEach(restore);
  });
  return hidesExpression ? undefined : tree;
}

function restore(holder: Nodes | { value?: string | { value: string } | null }): void {
  if (!('value' in holder) || !holder.value) return;
  if (typeof holder.value !== 'string') return restore(holder.value);
  holder.value = holder.value.replaceAll(DOLLAR, '$').replaceAll(BRACE, '{');
}
