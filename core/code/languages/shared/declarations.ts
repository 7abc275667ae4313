import type { Node } from 'web-tree-sitter';
import type { Comment, Declaration, Source } from '../../language';
import type { Import } from '../../types';

const LONGEST_VALUE = 80;

export const childrenOf = (node: Node | null | undefined, ...types: string[]): Node[] =>
  node?.children.filter((child) => types.includes(child.type)) ?? [];

export const childOf = (node: Node | null | undefined, ...types: string[]): Node | undefined =>
  childrenOf(node, ...types).at(0);

export const fieldsOf = (node: Node, field: string): Node[] =>
  node.childrenForFieldName(field).filter((each) => each.isNamed);

export const codeOf = (source: Source, node: Node | null | undefined): string | undefined =>
  node ? source.code(node) : undefined;

export const qualified = (parent: string | null | undefined, name: string): string =>
  parent ? `${parent}.${name}` : name;

export const captured = (source: Source, query: string): Node[] =>
  source.matches(query).flatMap((match) => match.captures.map((capture) => capture.node));

export const importAt = (node: Node, specifier: string): Import => ({ specifier, line: node.startPosition.row + 1 });

/** What a declaration hands down to those inside it. */
export interface Scope {
  name?: string;
}

/**
 * Visits the declarations that a query captures, outermost first. `visit` returns a scope to have the members of a
 * node visited too, so whatever is local to a function or inside a private type is never seen.
 */
export function visitScopes<S extends Scope>(
  source: Source,
  { query, bodies, top }: { query: string; bodies: readonly string[]; top: S },
  visit: (node: Node, scope: S) => S | undefined,
): void {
  const scopes = new Map([[source.root.id, top]]);
  for (const node of captured(source, query)) {
    let owner = node.parent;
    while (owner && !scopes.has(owner.id) && (owner.isError || bodies.includes(owner.type))) owner = owner.parent;
    const scope = owner && scopes.get(owner.id);
    const inner = scope && visit(node, scope);
    if (inner) scopes.set(node.id, inner);
  }
}

/** The code from `start` (by default the node's) up to a body or value, without the mark that ends or joins it. */
export function headOf(source: Source, node: Node, until?: Node | null, start = node.startIndex): string {
  return source.code({ start, end: until?.startIndex ?? node.endIndex }).replace(/ ?[;=,]$/, '');
}

/** A constant's value belongs in its signature, unless it is a whole table or function. */
export function withValue(source: Source, head: string, value: Node | null | undefined): string {
  return value && value.endIndex - value.startIndex <= LONGEST_VALUE ? `${head} = ${source.code(value)}` : head;
}

/** The comments above a node, without code that was masked as a comment. */
export const commentsAbove = (source: Source, node: Node): Comment[] =>
  source.commentsBefore(node).filter(({ text }) => text.startsWith('/'));

/** Only the comments that documentation tools read: those opened by three slashes, or a slash and two stars. */
export const markedCommentsAbove = (source: Source, node: Node): Comment[] =>
  commentsAbove(source, node).filter(({ text }) => /^\/(\/\/(?!\/)|\*\*(?!\/))/.test(text));

/** The comment that follows a node on its last line. */
export function commentAfter(source: Source, node: Node): Comment[] {
  const pattern = /[ \t,;]*(\/\/.*|\/\*[^]*?\*\/)/y;
  pattern.lastIndex = node.endIndex;
  const text = pattern.exec(source.text)?.[1];
  return text ? [{ text, start: pattern.lastIndex - text.length, end: pattern.lastIndex }] : [];
}

/** Branches of conditional compilation may each declare the same thing. The first stands for all. */
export function withoutRepeats(
  declarations: Declaration[],
  key = (each: Declaration) => each.signature,
): Declaration[] {
  const seen = new Set<string>();
  return declarations.filter((each) => {
    const id = `${qualified(each.parent, each.name)} ${key(each)}`;
    return !seen.has(id) && seen.add(id);
  });
}

/** The folders that hold a file, nearest first, down to `.`. */
export function foldersAbove(file: string): string[] {
  const parts = file.split('/');
  return parts.map((_, dropped) => parts.slice(0, -1 - dropped).join('/') || '.');
}
