import { posix } from 'node:path';
import type { Node } from 'web-tree-sitter';
import { perObject } from '../../base/lazy';
import { docFrom } from '../doc-comments';
import type { Declaration, Doc, DocParts, Language, Project, Source } from '../language';
import type { Parameter } from '../types';
import {
  captured,
  childOf,
  childrenOf,
  codeOf,
  commentAfter,
  commentsAbove,
  fieldsOf,
  foldersAbove,
  headOf,
  importAt,
  withValue,
} from './shared/declarations';

const FUNCTIONS = '[(function_declaration) (method_declaration)] @function';
const TYPES = '(source_file (type_declaration [(type_spec) (type_alias)] @type))';
const VALUES = `(source_file (const_declaration (const_spec) @value))
  (source_file (var_declaration (var_spec) @value))
  (source_file (var_declaration (var_spec_list (var_spec) @value)))`;
const IMPORTS = '(import_spec path: (_) @path)';

const isExported = (name: string): boolean => /^\p{Lu}/u.test(name);

function parseDoc(text: string): DocParts {
  const paragraphs = text.split('\n\n');
  const notice = paragraphs.find((paragraph) => paragraph.startsWith('Deprecated:'));
  return {
    description: paragraphs.filter((paragraph) => paragraph !== notice).join('\n\n'),
    deprecated: notice?.slice('Deprecated:'.length).trim(),
  };
}

function docOf(source: Source, node: Node): Doc | undefined {
  const above = commentsAbove(source, node).filter(({ text }) => !/^\/\/([a-z]+:\S|export |line )/.test(text));
  return docFrom(above.length > 0 ? above : commentAfter(source, node), parseDoc);
}

/** A declaration in a group has its own comment, or else the group's. */
function specDoc(source: Source, spec: Node): Doc | undefined {
  const group = spec.parent?.type === 'var_spec_list' ? spec.parent.parent : spec.parent;
  if (!group) return undefined;
  if (group.startPosition.row === spec.startPosition.row) return docOf(source, group);
  return docOf(source, spec) ?? docOf(source, group);
}

function parametersOf(source: Source, list: Node | null): Parameter[] {
  return childrenOf(list, 'parameter_declaration', 'variadic_parameter_declaration').flatMap((group) => {
    const type = (group.type.startsWith('variadic') ? '...' : '') + codeOf(source, group.childForFieldName('type'));
    const names = fieldsOf(group, 'name').map((name) => name.text);
    return (names.length > 0 ? names : ['_']).map((name) => ({ name, type }));
  });
}

function functionAt(source: Source, node: Node, parent?: string): Declaration {
  const body = node.childForFieldName('body');
  const returnType = codeOf(source, node.childForFieldName('result'));
  return {
    name: node.childForFieldName('name')?.text ?? '',
    kind: parent ? 'method' : 'function',
    parent,
    node,
    body,
    signature: headOf(source, node, body),
    doc: docOf(source, node),
    parameters: parametersOf(source, node.childForFieldName('parameters')),
    returnType,
    throws: /(^|[ (])error\)?$/.test(returnType ?? '') ? ['error'] : [],
  };
}

function fieldsAt(source: Source, node: Node, parent: string): Declaration[] {
  const type = node.childForFieldName('type');
  const names = fieldsOf(node, 'name');
  const shared = { kind: 'property', parent, node, doc: docOf(source, node) } as const;
  if (names.length === 0) {
    const embedded = type?.descendantsOfType('type_identifier')[0];
    return embedded ? [{ ...shared, name: embedded.text, signature: source.code(node) }] : [];
  }
  const rest = type ? source.code({ start: type.startIndex, end: node.endIndex }) : '';
  return names.map((name) => ({ ...shared, name: name.text, nameNode: name, signature: `${name.text} ${rest}` }));
}

function typeAt(source: Source, node: Node): Declaration[] {
  const name = node.childForFieldName('name')?.text ?? '';
  const type = node.childForFieldName('type');
  const kind = type?.type === 'struct_type' ? 'struct' : type?.type === 'interface_type' ? 'interface' : 'type';
  const body = kind === 'type' ? undefined : childOf(type, 'field_declaration_list', '{');
  const fields = childrenOf(body, 'field_declaration').flatMap((field) => fieldsAt(source, field, name));
  const methods = childrenOf(type, 'method_elem').map((method) => functionAt(source, method, name));
  const signature = `type ${headOf(source, node, body)}`;
  return [{ name, kind, node, body, signature, doc: specDoc(source, node) }, ...fields, ...methods];
}

function valuesAt(source: Source, node: Node): Declaration[] {
  const isConstant = node.type === 'const_spec';
  const type = codeOf(source, node.childForFieldName('type'));
  const values = node.childForFieldName('value')?.namedChildren ?? [];
  const doc = specDoc(source, node);
  return fieldsOf(node, 'name').map((name, index) => {
    const head = [isConstant ? 'const' : 'var', name.text, type].filter(Boolean).join(' ');
    const signature = withValue(source, head, values[index]);
    return { name: name.text, kind: isConstant ? 'constant' : 'variable', node, nameNode: name, signature, doc };
  });
}

/** Each folder's import path, from the nearest go.mod, and the way back. */
const packagesOf = perObject((project: Project) => {
  const paths = new Map<string, string>();
  for (const { file, language, package: name } of project.files.values()) {
    const folder = posix.dirname(file);
    if (language !== 'go' || paths.has(folder)) continue;
    paths.set(folder, folder === '.' ? (name ?? folder) : folder);
    for (const root of foldersAbove(file)) {
      const module = /^module\s+"?([^\s"]+)/m.exec(project.read(posix.join(root, 'go.mod')) ?? '')?.[1];
      if (!module) continue;
      paths.set(folder, posix.join(module, root === '.' ? folder : folder.slice(root.length)));
      break;
    }
  }
  return { paths, folders: new Map([...paths].map(([folder, path]) => [path, folder])) };
});

export const go: Language = {
  id: 'go',
  grammars: { '.go': 'go' },
  read(source) {
    const clause = childOf(source.root, 'package_clause');
    const receiverOf = (node: Node): Node | undefined =>
      node.childForFieldName('receiver')?.descendantsOfType('type_identifier')[0];
    const declarations = [
      ...captured(source, FUNCTIONS).map((node) => functionAt(source, node, receiverOf(node)?.text)),
      ...captured(source, TYPES).flatMap((node) => typeAt(source, node)),
      ...captured(source, VALUES).flatMap((node) => valuesAt(source, node)),
    ];
    return {
      declarations: declarations
        .filter(({ name, parent }) => isExported(name) && isExported(parent ?? name))
        .sort((a, b) => a.node.startIndex - b.node.startIndex),
      imports: captured(source, IMPORTS).map((path) => importAt(path, path.text.slice(1, -1))),
      package: childOf(clause, 'package_identifier')?.text,
      doc: clause && docOf(source, clause)?.text,
    };
  },
  resolve({ specifier }, _from, project) {
    const folder = packagesOf(project).folders.get(specifier);
    return folder ? project.inFolder(folder).filter((file) => file.endsWith('.go')) : [];
  },
  moduleName: ({ file }, project) => packagesOf(project).paths.get(posix.dirname(file)) ?? file,
  link: ({ file, symbols }) => (file.split('/').includes('internal') ? [] : symbols),
};
