import type { Node } from 'web-tree-sitter';
import { dedent, dedentAfterFirst, docFrom } from '../../doc-comments';
import type { Doc, Source } from '../../language';
import { rangeOf } from '../../source';
import { parseDocstring } from './docstring';

const ESCAPES: Record<string, string> = { '\n': '', '\\': '\\', '"': '"', "'": "'", n: '\n', t: '\t' };

export const statementsOf = (block: Node | null | undefined): Node[] =>
  block?.namedChildren.filter(({ type }) => type !== 'comment' && type !== 'line_continuation') ?? [];

/** The value of a plain string literal. */
export function stringValue(node: Node | null | undefined): string | undefined {
  if (node?.type === 'concatenated_string') return node.namedChildren.map((part) => stringValue(part) ?? '').join('');
  if (node?.type !== 'string') return undefined;
  const [opening, prefix = '', quotes = ''] = /^([ru]?)("""|'''|"|')/i.exec(node.text) ?? [];
  if (!opening) return undefined;
  const inside = node.text.slice(opening.length, -quotes.length).replaceAll('\r\n', '\n');
  return /r/i.test(prefix) ? inside : inside.replace(/\\([^])/g, (all, letter: string) => ESCAPES[letter] ?? all);
}

/** The doc that a statement is, if it is a lone string. */
export function docstring(statement: Node | undefined): Doc | undefined {
  const value = statement?.type === 'expression_statement' ? stringValue(statement.firstNamedChild) : undefined;
  if (!statement || value === undefined) return undefined;
  const lines = value.split('\n');
  // What lies under a heading on the first line must stay indented.
  const opensSection = /^(Args|Returns|Raises|Yields):$/.test(lines[0] ?? '');
  const text = opensSection ? `${lines[0]}\n${dedent(lines.slice(1)).replace(/^/gm, '    ')}` : dedentAfterFirst(lines);
  return { text, range: rangeOf(statement), ...parseDocstring(text) };
}

/** A variable is described by a string under it, or by `#:` comments above it. */
export function variableDoc(statement: Node, next: Node | undefined, source: Source): Doc | undefined {
  return docstring(next) ?? docFrom(source.commentsBefore(statement).filter(({ text }) => text.startsWith('#:')));
}
