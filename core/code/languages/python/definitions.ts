import type { Node } from 'web-tree-sitter';
import type { Declaration, Source } from '../../language';
import { fitsSignature } from '../../tokens';
import type { Parameter, SymbolKind } from '../../types';
import { escapingErrors } from '../shared/declarations';
import { docstring, statementsOf, stringValue, variableDoc } from './docs';

const RAISED = '(raise_statement . [(identifier) @type (attribute) @type (call function: (_) @type)]) @raise';
const PROPERTY = /^@(\w+\.)*(\w*property|setter|getter|deleter)$/;
const ENUM = /\b(Int|Str)?(Enum|Flag)\b/;
const TYPE_VALUE = /^((\w+\.)?(NewType|NamedTuple|TypedDict|namedtuple)\(|[\w.]+\[.*\]$|[\w.]+( \| .+)?$)/;

function parameterOf(node: Node, source: Source): Parameter[] {
  if (/separator|comment|continuation/.test(node.type)) return [];
  const [type, value] = ['type', 'value'].map((field) => node.childForFieldName(field));
  const name = (type || value ? node.firstNamedChild : node)?.text ?? '';
  return [{ name, type: type ? source.code(type) : undefined, default: value ? source.code(value) : undefined }];
}

/** The errors that a function raises itself, outside any `try` that might catch them. */
function raisedIn(body: Node, source: Source): string[] {
  if (!body.text.includes('raise ')) return [];
  const stops = (at: Node): boolean =>
    at.type === 'function_definition' || (at.type === 'block' && at.parent?.type === 'try_statement');
  return escapingErrors(source, RAISED, body, stops).filter((type) => /(^|\.)[A-Z]\w*$/.test(type));
}

/** By a decorator, or by a warning that every call gives. */
function deprecation(decorators: Node[], statements: Node[]): string | undefined {
  const mark =
    decorators.find(({ text }) => /^@(\w+\.)*deprecated?\b/.test(text)) ??
    statements.find(({ text }) => /^(warnings\.)?warn\([^]*DeprecationWarning/.test(text));
  return mark && (stringValue(mark.descendantsOfType(['concatenated_string', 'string'])[0]) ?? '');
}

function kindOf(node: Node, name: string, decorators: string[], parent: string | undefined): SymbolKind {
  if (node.type === 'class_definition')
    return ENUM.test(node.childForFieldName('superclasses')?.text ?? '') ? 'enum' : 'class';
  if (!parent) return 'function';
  if (name === '__init__') return 'constructor';
  return decorators.some((decorator) => PROPERTY.test(decorator)) ? 'property' : 'method';
}

/** A function or class, with or without decorators. */
export function definition(statement: Node, parent: string | undefined, source: Source): Declaration {
  const node = statement.childForFieldName('definition') ?? statement;
  const [nameNode, body, result] = ['name', 'body', 'return_type'].map((field) => node.childForFieldName(field));
  const name = nameNode?.text ?? '';
  const marks = node === statement ? [] : statement.namedChildren.filter(({ type }) => type === 'decorator');
  const decorators = marks.map((mark) => source.code(mark));
  const parameters = node.childForFieldName('parameters')?.namedChildren.flatMap((each) => parameterOf(each, source));
  const isBound = parent && !decorators.includes('@staticmethod') && !parameters?.[0]?.name.startsWith('*');
  const statements = statementsOf(body);
  const isFunction = node.type === 'function_definition';
  return {
    name,
    kind: kindOf(node, name, decorators, parent),
    parent,
    node: statement,
    nameNode,
    body,
    signature: source.code({ start: node.startIndex, end: body?.startIndex ?? node.endIndex }).replace(/ ?:$/, ''),
    doc: docstring(statements[0]),
    parameters: parameters?.slice(isBound ? 1 : 0),
    returnType: result ? source.code(result) : undefined,
    throws: body && isFunction ? raisedIn(body, source) : [],
    deprecated: deprecation(marks, isFunction ? statements : []),
    decorators,
  };
}

function variableKind(name: string, type: string, value: string, parent: string | undefined): SymbolKind {
  if (/\bTypeAlias$/.test(type)) return 'type';
  if (/^(\w+\.)?(TypeVar|TypeVarTuple|ParamSpec)\(/.test(value)) return 'variable';
  if (/^[A-Z][A-Z\d_]*$/.test(name) || /^(\w+\.)?Final\b/.test(type)) return 'constant';
  if (parent) return 'property';
  return /^[A-Z]/.test(name) && !/^(\d|None$|True$|False$)/.test(value) && TYPE_VALUE.test(value) ? 'type' : 'variable';
}

/** The names that a statement assigns to: `a = b = 1`, `a, b = pair` or `type A = B`. */
export function variables(
  node: Node,
  next: Node | undefined,
  parent: string | undefined,
  source: Source,
): Declaration[] {
  if (node.type === 'type_alias_statement') {
    const name = /^\w*/.exec(node.childForFieldName('left')?.text ?? '')?.[0] ?? '';
    return [{ name, kind: 'type', parent, node, doc: variableDoc(node, next, source) }];
  }
  const targets: Node[] = [];
  let value = node.firstNamedChild;
  const type = value?.childForFieldName('type');
  for (; value?.type === 'assignment'; value = value.childForFieldName('right')) {
    const left = value.childForFieldName('left');
    if (left) targets.push(...(/pattern/.test(left.type) ? left.namedChildren : [left]));
  }
  const names = targets.filter((target) => target.type === 'identifier');
  if (names.length === 0) return [];
  const [typeCode = '', valueCode = ''] = [type, value].map((part) => (part ? source.code(part) : ''));
  const doc = variableDoc(node, next, source);
  return names.map((nameNode) => {
    const name = nameNode.text;
    const kind = variableKind(name, typeCode, valueCode, parent);
    const head = typeCode ? `${name}: ${typeCode}` : name;
    const isShown = valueCode && targets.length === 1 && (kind === 'type' || fitsSignature(valueCode));
    const signature = isShown ? `${head} = ${valueCode}` : head;
    return { name, kind, parent, node, nameNode, body: value, doc, signature };
  });
}
