import type { Node } from 'web-tree-sitter';
import { uniqueBy } from '../../../base/lists';
import type { Comment, Declaration, Source } from '../../language';
import { qualifiedName } from '../../symbols';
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
interface Scope {
  name?: string;
  /** Set where a namespace is no part of its members' names. */
  namespace?: string;
  isType?: boolean;
  isPublicByDefault?: boolean;
  /** Inside a part of a type that leaves it to another part to say whether it is public. */
  hidden?: boolean;
}

type Visitor = (node: Node, scope: Scope) => Scope | undefined;

/**
 * Visits the declarations that a query captures, outermost first. `visit` returns a scope to have the members of a
 * node visited too, so whatever is local to a function or inside a private type is never seen.
 */
export function visitScopes(source: Source, query: string, bodies: readonly string[], visit: Visitor): void {
  const scopes = new Map<number, Scope>([[source.root.id, {}]]);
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
export const withoutRepeats = (
  declarations: Declaration[],
  key = (each: Declaration) => each.signature,
): Declaration[] => uniqueBy(declarations, (each) => `${qualifiedName(each)} ${key(each)}`);

/** A record's component is a property, which the record's comment describes. */
export function recordProperty(record: Declaration, node: Node): Declaration {
  const name = node.childForFieldName('name')?.text ?? '';
  const text = record.doc?.parameters?.find((parameter) => parameter.name === name)?.description;
  const doc = record.doc && text ? { text, range: record.doc.range } : undefined;
  return { name, kind: 'property', parent: qualifiedName(record), node, doc };
}

/** The error types that a query finds in a body, as its second capture, unless something between them `stops` them. */
export function escapingErrors(source: Source, query: string, body: Node, stops: (node: Node) => boolean): string[] {
  return source.matches(query, body).flatMap(({ captures }) => {
    const [statement = null, type] = captures.map(({ node }) => node);
    for (let at = statement; at && at.id !== body.id; at = at.parent) if (stops(at)) return [];
    return type?.text ?? [];
  });
}

/** The folders that hold a file, nearest first, down to `.`. */
export function foldersAbove(file: string): string[] {
  const parts = file.split('/');
  return parts.map((_, dropped) => parts.slice(0, -1 - dropped).join('/') || '.');
}
