import { perObject } from '../../../base/lazy';
import type { Declaration, Language, Project } from '../../language';
import { qualifiedName } from '../../symbols';
import type { CodeSymbol, SymbolKind } from '../../types';
import { blank, flattenConditionals } from '../shared/conditionals';
import { captured, childOf, importAt, qualified, visitScopes, withoutRepeats } from '../shared/declarations';
import { declarationsAt, modifiersOf } from './declarations';

const KINDS: Record<string, SymbolKind> = {
  namespace_declaration: 'namespace',
  file_scoped_namespace_declaration: 'namespace',
  class_declaration: 'class',
  record_declaration: 'class',
  struct_declaration: 'struct',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
  enum_member_declaration: 'constant',
  delegate_declaration: 'type',
  method_declaration: 'method',
  operator_declaration: 'method',
  conversion_operator_declaration: 'method',
  constructor_declaration: 'constructor',
  property_declaration: 'property',
  indexer_declaration: 'property',
  field_declaration: 'property',
  event_declaration: 'property',
  event_field_declaration: 'property',
};
const query = `[(${Object.keys(KINDS).join(') (')})] @declaration`;
const bodies = ['declaration_list', 'enum_member_declaration_list'];
const TYPES: SymbolKind[] = ['class', 'struct', 'interface', 'enum'];

const isPartialType = (symbol: CodeSymbol): boolean =>
  TYPES.includes(symbol.kind) && /\bpartial /.test(symbol.signature);

/** The one part that stands for each public partial type: a documented one, if there is any. */
const mainParts = perObject((project: Project) => {
  const parts = new Map<string, CodeSymbol>();
  for (const list of ['symbols', 'hidden'] as const) {
    for (const file of project.files.values()) {
      for (const part of file.language === 'csharp' ? file[list].filter(isPartialType) : []) {
        const key = qualified(file.package, qualifiedName(part));
        const known = parts.get(key);
        if (known ? !known.doc && part.doc : list === 'symbols') parts.set(key, part);
      }
    }
  }
  return parts;
});

export const csharp: Language = {
  id: 'csharp',
  grammars: { '.cs': 'c_sharp' },
  prepare: (text) =>
    flattenConditionals(text, /[;{}]$/)
      // The grammar knows neither an empty collection nor `params` before anything but an array.
      .replace(/\[\](?<=(?:[=?:,>]\s+|[(=]|return\s+)\[\])/g, '_x')
      .replace(/\bparams(?= )/g, blank),
  read(source) {
    const declarations: Declaration[] = [];
    let namespace: string | undefined;
    let isNamespaceSettled = false;
    visitScopes(source, query, bodies, (node, scope) => {
      const kind = node.type === 'record_declaration' && childOf(node, 'struct') ? 'struct' : KINDS[node.type];
      const name = node.childForFieldName('name')?.text ?? '';
      if (kind === 'namespace') {
        const inner = qualified(scope.namespace, name);
        if (!isNamespaceSettled) namespace = inner;
        return { namespace: inner };
      }
      const access = modifiersOf(node).filter((word) => /^(public|protected|internal|private|file)$/.test(word));
      const isUnstated = access.length === 0 && !childOf(node, 'explicit_interface_specifier');
      const isPublic = isUnstated
        ? scope.isPublicByDefault
        : access.includes('public') || (access.includes('protected') && !access.includes('private'));
      const isType = kind !== undefined && TYPES.includes(kind);
      if (!kind || !(isPublic || (isUnstated && isType && modifiersOf(node).includes('partial')))) return undefined;
      isNamespaceSettled = true;
      const hidden = scope.hidden || !isPublic;
      declarations.push(...declarationsAt(source, node, kind, scope.name).map((each) => ({ ...each, hidden })));
      const isPublicByDefault = kind === 'interface' || kind === 'enum';
      return isType ? { name: qualified(scope.name, name), isPublicByDefault, hidden } : undefined;
    });
    const imports = captured(source, '(using_directive) @using').map((node) =>
      importAt(node, node.lastNamedChild?.text.replace('global::', '') ?? ''),
    );
    return { declarations: withoutRepeats(declarations), imports, package: namespace };
  },
  resolve({ specifier }, _from, project) {
    const files = project.inPackage(specifier);
    if (files.length > 0) return files;
    // `using static` and aliases name a type.
    const dot = specifier.lastIndexOf('.');
    const siblings = project.inPackage(specifier.slice(0, Math.max(dot, 0)));
    return siblings.filter((file) => `/${file}`.endsWith(`/${specifier.slice(dot + 1)}.cs`));
  },
  link(file, project) {
    const mainPart = (name: string): CodeSymbol | undefined => mainParts(project).get(qualified(file.package, name));
    const undecided = file.hidden
      .filter((part) => isPartialType(part) && !mainPart(qualifiedName(part)))
      .map(qualifiedName);
    const shown = file.hidden.filter((symbol) => !undecided.some((name) => `${symbol.parent}.`.startsWith(`${name}.`)));
    return [...file.symbols, ...shown].filter((each) => !isPartialType(each) || mainPart(qualifiedName(each)) === each);
  },
};
