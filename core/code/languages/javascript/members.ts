import type { Node } from 'web-tree-sitter';
import type { Declaration, Source } from '../../language';
import { fitsSignature } from '../../tokens';
import type { SymbolKind } from '../../types';
import { isInternal, jsDoc } from './docs';
import { callable, isFunction, unwrapped } from './functions';

const METHOD = /^(method_definition|(abstract_)?method_signature)$/;
const FIELD = /^((public_)?field_definition|property_signature|enum_assignment)$/;

export const nameOf = (node: Node | null | undefined): string => node?.text.replace(/^(["'])(.*)\1$/, '$2') ?? '';

const isRestricted = (node: Node): boolean =>
  node.children.some(({ type, text }) => type === 'accessibility_modifier' && text !== 'public');

/** `constructor(public name: string)` declares a property too. */
function parameterProperties(constructor: Node, parent: string, source: Source): Declaration[] {
  const parameters = constructor.childForFieldName('parameters')?.namedChildren ?? [];
  return parameters
    .filter((node) => /^(public|readonly)\s/.test(node.text))
    .map((node) => {
      const name = nameOf(node.childForFieldName('pattern'));
      return { name, kind: 'property', parent, node, doc: jsDoc(node, source) };
    });
}

function methodKind(name: string, head: string): SymbolKind {
  if (name === 'constructor') return 'constructor';
  return /(^| )[gs]et \S/.test(head) ? 'property' : 'method';
}

function member(node: Node, marks: Node[], parent: string, source: Source): Declaration[] {
  const isMethod = METHOD.test(node.type);
  const nameNode = node.childForFieldName('name') ?? node.childForFieldName('property');
  if (!nameNode || !(isMethod || FIELD.test(node.type))) return [];
  const name = nameOf(nameNode);
  const properties = name === 'constructor' ? parameterProperties(node, parent, source) : [];
  const doc = jsDoc(marks[0] ?? node, source);
  const isPrivateByName = name.startsWith('#') || (name.startsWith('_') && !/\.[cm]?tsx?$/.test(source.path));
  if (isPrivateByName || isRestricted(node) || isInternal(doc)) return properties;
  const own = node.childrenForFieldName('decorator');
  const start = own.at(-1)?.endIndex ?? node.startIndex;
  const common = { name, parent, node, nameNode, doc, decorators: [...marks, ...own].map((mark) => source.code(mark)) };
  const head = source.code({ start, end: nameNode.endIndex }) + (source.text[nameNode.endIndex] === '?' ? '?' : '');
  if (isMethod) return [{ ...common, kind: methodKind(name, head), ...callable(node, head, source) }, ...properties];
  const value = node.childForFieldName('value');
  const inner = unwrapped(value);
  if (inner && isFunction(inner)) {
    const modifier = inner.firstChild?.type === 'async' ? 'async ' : '';
    const asMethod = head.replace(/\S+$/, (last) => modifier + last);
    return [{ ...common, kind: 'method', ...callable(inner, asMethod, source) }];
  }
  const isLong = value && !fitsSignature(source.code(value));
  const signature = source.code({ start, end: isLong ? value.startIndex : node.endIndex }).replace(/ ?=$/, '');
  return [{ ...common, kind: node.type === 'enum_assignment' ? 'constant' : 'property', signature, body: value }];
}

/** The public members in the body of a class, interface or enum. */
export function membersOf(body: Node | null | undefined, parent: string, source: Source): Declaration[] {
  let marks: Node[] = [];
  return (body?.namedChildren ?? []).flatMap((node): Declaration[] => {
    if (node.type === 'decorator') marks.push(node);
    if (node.type === 'decorator' || node.type === 'comment') return [];
    if (/^(property_identifier|string)$/.test(node.type))
      return [{ name: nameOf(node), kind: 'constant', parent, node, doc: jsDoc(node, source) }];
    const found = member(node, marks, parent, source);
    marks = [];
    return found;
  });
}
