import { parse, parseExpression, type ParserOptions } from '@babel/parser';
import type { Expression, Node, Statement } from '@babel/types';

export type { Expression, Node, Statement };

const optionsAt = (startIndex: number): ParserOptions => ({
  sourceType: 'module',
  plugins: ['jsx'],
  attachComment: false,
  allowUndeclaredExports: true,
  startIndex,
});

/** Node offsets count from `offset`, so they address the page that the code came from. */
export function tryExpression(code: string, offset: number): Expression | undefined {
  // Braces in prose fail here often, and a stack trace costs more than the parse.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return parseExpression(code, optionsAt(offset));
  } catch {
    return undefined;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** `incomplete` means that more lines might make the code valid. */
export function tryStatements(code: string, offset: number): Statement[] | 'incomplete' | undefined {
  try {
    return parse(code, optionsAt(offset)).program.body;
  } catch (error) {
    const { pos = 0, reasonCode = '' } = error as { pos?: number; reasonCode?: string };
    const runsOn = /^Unterminated(Template|Comment|JsxContent)/.test(reasonCode);
    return runsOn || pos >= offset + code.trimEnd().length ? 'incomplete' : undefined;
  }
}

export function overflowsStack(code: string, kind: 'expression' | 'module'): boolean {
  try {
    (kind === 'module' ? parse : parseExpression)(code, optionsAt(0));
    return false;
  } catch (error) {
    return error instanceof RangeError;
  }
}

/** Where the comments are in code that is known to be valid. */
export function commentsIn(code: string, offset: number): { start: number; end: number }[] {
  return (parse(code, optionsAt(offset)).comments ?? []).map(({ start = 0, end = 0 }) => ({ start, end }));
}

export function spanOf(node: Node): { start: number; end: number } {
  return { start: node.start ?? 0, end: node.end ?? 0 };
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

export function visitScript(node: Node, visit: (node: Node, parent: Node | undefined, key: string) => void): void {
  const stack: [Node, Node | undefined, string][] = [[node, undefined, '']];
  for (let top = stack.pop(); top; top = stack.pop()) {
    visit(...top);
    for (const [key, value] of Object.entries(top[0]).reverse()) {
      const children: unknown[] = Array.isArray(value) ? value.toReversed() : [value];
      for (const child of children) if (isNode(child)) stack.push([child, top[0], key]);
    }
  }
}

/** The names that a pattern such as `{ a, b: [c] }` binds. */
export function boundNames(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((item) => boundNames(item.type === 'RestElement' ? item : item.value));
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundNames);
    case 'AssignmentPattern':
      return boundNames(pattern.left);
    case 'RestElement':
      return boundNames(pattern.argument);
    default:
      return [];
  }
}

const NAMING_KEYS = new Set(['key', 'property', 'label', 'exported', 'imported', 'meta']);

/** The variables and components that code uses but does not declare. A name declared in any scope counts in all. */
export function freeNames(root: Node): string[] {
  const declared = new Set<string>();
  const used = new Set<string>();
  visitScript(root, (node, parent, key) => {
    const patterns = [
      ...('params' in node ? node.params : []),
      ...('id' in node ? [node.id] : []),
      ...(node.type === 'CatchClause' ? [node.param] : []),
    ];
    for (const name of patterns.flatMap(boundNames)) declared.add(name);
    if (node.type === 'Identifier') {
      if (!NAMING_KEYS.has(key) || (parent && 'computed' in parent && parent.computed)) used.add(node.name);
    } else if (node.type === 'JSXIdentifier') {
      const isComponent = parent?.type === 'JSXOpeningElement' && /^[A-Z]/.test(node.name);
      if (isComponent || key === 'object') used.add(node.name);
    }
  });
  return [...used].filter((name) => !declared.has(name));
}

/** The value of a literal, or of arrays and objects of them. Whatever would have to be computed is undefined. */
export function literalValue(node: Node | null | undefined): unknown {
  switch (node?.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined;
    case 'ArrayExpression':
      return node.elements.map(literalValue);
    case 'ObjectExpression':
      return Object.fromEntries(
        node.properties.flatMap((item) => {
          if (item.type !== 'ObjectProperty' || item.computed) return [];
          return [[item.key.type === 'Identifier' ? item.key.name : literalValue(item.key), literalValue(item.value)]];
        }),
      );
    default:
      return undefined;
  }
}
