import type { Node } from 'web-tree-sitter';
import { docFrom } from '../doc-comments';
import { parseTags } from '../doc-tags';
import type { Declaration, DocParts, Language, Source } from '../language';
import { closingBracket } from '../tokens';
import type { Parameter, SymbolKind } from '../types';
import {
  captured,
  childOf,
  childrenOf,
  codeOf,
  fieldsOf,
  headOf,
  importAt,
  markedCommentsAbove,
  qualified,
  recordProperty,
  visitScopes,
  withValue,
} from './shared/declarations';
import { parseMarkup, toMarkdown } from './shared/markup';

const KINDS: Record<string, SymbolKind> = {
  class_declaration: 'class',
  record_declaration: 'class',
  interface_declaration: 'interface',
  annotation_type_declaration: 'interface',
  enum_declaration: 'enum',
  enum_constant: 'constant',
  method_declaration: 'method',
  annotation_type_element_declaration: 'method',
  constructor_declaration: 'constructor',
  compact_constructor_declaration: 'constructor',
  field_declaration: 'property',
  constant_declaration: 'constant',
};
const query = `[(${Object.keys(KINDS).join(') (')})] @declaration`;
const bodies = ['class_body', 'interface_body', 'annotation_type_body', 'enum_body', 'enum_body_declarations'];
const ANNOTATIONS = ['annotation', 'marker_annotation'];

/** Rewrites `{@code …}` and its kin as HTML. Braces inside them nest. */
function inlineTagsAsHtml(text: string): string {
  const opening = /\{@(code|literal|link|linkplain|value)\s/g;
  let html = '';
  let done = 0;
  for (let match; (match = opening.exec(text));) {
    const end = closingBracket(text, match.index, '}') ?? text.length;
    const inner = text.slice(opening.lastIndex, end).replace(/[&<@]/g, (mark) => `&#${mark.charCodeAt(0)};`);
    const [, target = '', label] = /^\s*([^\s(]*(?:\([^)]*\))?)\s*([^]*)/.exec(inner) ?? [];
    const link = label || `<code>${target.replace(/^#/, '').replace(/(?<!&)#/, '.')}</code>`;
    html += text.slice(done, match.index) + ({ code: `<code>${inner}</code>`, literal: inner }[match[1] ?? ''] ?? link);
    opening.lastIndex = done = end + 1;
  }
  return html + text.slice(done);
}

function parseJavadoc(text: string): DocParts {
  // Each tag's markup ends with the tag, and `@param <T>` is no element.
  const blocks = inlineTagsAsHtml(text.replace(/@param\s+</g, '@param &lt;')).split(/\n(?= *@[a-z])/);
  return parseTags(blocks.map((block) => toMarkdown(parseMarkup(block), 'java')).join('\n'));
}

function parametersOf(source: Source, node: Node): Parameter[] {
  return childrenOf(node.childForFieldName('parameters'), 'formal_parameter', 'spread_parameter').map((parameter) => {
    const name = parameter.childForFieldName('name') ?? childOf(parameter, 'variable_declarator');
    const type = headOf(source, parameter, name, childOf(parameter, 'modifiers')?.endIndex);
    return { name: name?.text ?? '', type: type + (parameter.childForFieldName('dimensions')?.text ?? '') };
  });
}

function declarationsAt(source: Source, node: Node, kind: SymbolKind, parent?: string): Declaration[] {
  const modifiers = childOf(node, 'modifiers');
  const decorators = childrenOf(modifiers, ...ANNOTATIONS).map((annotation) => source.code(annotation));
  const words = modifiers?.children.filter((child) => !child.isNamed).map((word) => word.text) ?? [];
  const head = (until?: Node | null): string => [...words, headOf(source, node, until, modifiers?.endIndex)].join(' ');
  const doc = docFrom(markedCommentsAbove(source, node), parseJavadoc);
  const isDeprecated = decorators.some((each) => /^@(java\.lang\.)?Deprecated\b/.test(each));
  const shared = { kind, parent, node, doc, decorators, deprecated: isDeprecated ? '' : undefined };

  const variables = fieldsOf(node, 'declarator');
  if (variables.length > 0) {
    const isConstant = kind === 'constant' || (words.includes('static') && words.includes('final'));
    return variables.map((variable) => {
      const nameNode = variable.childForFieldName('name');
      const value = variable.childForFieldName('value');
      const signature = withValue(source, `${head(variables[0])} ${headOf(source, variable, value)}`, value);
      return { ...shared, kind: isConstant ? 'constant' : kind, name: nameNode?.text ?? '', nameNode, signature };
    });
  }
  const body = node.childForFieldName('body');
  const returnType = codeOf(source, node.childForFieldName('type'));
  const name = node.childForFieldName('name')?.text ?? '';
  const parameters = parametersOf(source, node);
  const throws = childOf(node, 'throws')?.namedChildren.map((type) => source.code(type));
  return [{ ...shared, name, body, signature: head(body), parameters, returnType, throws }];
}

/** A record has a public accessor for each component, unless it writes its own. */
function componentsOf(source: Source, record: Declaration): Declaration[] {
  const written = childrenOf(record.body, 'method_declaration')
    .filter((method) => parametersOf(source, method).length === 0)
    .map((method) => method.childForFieldName('name')?.text);
  return childrenOf(record.node.childForFieldName('parameters'), 'formal_parameter')
    .map((node) => recordProperty(record, node))
    .filter(({ name }) => !written.includes(name));
}

const dottedName = (node?: Node): string | undefined => childOf(node, 'scoped_identifier', 'identifier')?.text;

export const java: Language = {
  id: 'java',
  grammars: { '.java': 'java' },
  read(source) {
    const declarations: Declaration[] = [];
    visitScopes(source, query, bodies, (node, scope) => {
      const kind = KINDS[node.type];
      const has = (...words: string[]): boolean => childOf(childOf(node, 'modifiers'), ...words) !== undefined;
      const isPublic = scope.isPublicByDefault ? !has('private') : has('public', 'protected');
      if (!kind || !(isPublic || node.type === 'enum_constant')) return undefined;
      const found = declarationsAt(source, node, kind, scope.name);
      declarations.push(...found);
      const [type] = found;
      if (!type || !['class', 'interface', 'enum'].includes(kind)) return undefined;
      if (node.type === 'record_declaration') declarations.push(...componentsOf(source, type));
      return { name: qualified(scope.name, type.name), isPublicByDefault: kind === 'interface' };
    });
    const clause = childOf(source.root, 'package_declaration');
    const isPackageInfo = clause && source.path.endsWith('package-info.java');
    return {
      declarations,
      imports: captured(source, '(import_declaration) @import').map((node) =>
        importAt(node, `${dottedName(node)}${childOf(node, 'asterisk') ? '.*' : ''}`),
      ),
      package: dottedName(clause),
      doc: isPackageInfo ? docFrom(markedCommentsAbove(source, clause), parseJavadoc)?.description : undefined,
    };
  },
  resolve({ specifier }, _from, project) {
    // The name may go on past the file, to a nested type or a static member.
    const parts = specifier.split('.');
    for (let length = parts.length - 1; length > 0; length--) {
      const files = project.inPackage(parts.slice(0, length).join('.'));
      const found = files.filter((file) => parts[length] === '*' || `/${file}`.endsWith(`/${parts[length]}.java`));
      if (found.length > 0) return found;
    }
    return [];
  },
};
