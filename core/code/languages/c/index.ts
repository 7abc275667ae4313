import { posix } from 'node:path';
import type { Node } from 'web-tree-sitter';
import { perObject } from '../../../base/lazy';
import type { Declaration, Language, Project, Source } from '../../language';
import type { CodeSymbol } from '../../types';
import { captured, childrenOf, importAt, qualified, visitScopes, withoutRepeats } from '../shared/declarations';
import { compositeAt, enumeratorAt, macroAt, namesAt } from './declarations';
import { prepareC } from './prepare';

const query = `[(function_definition) (declaration) (type_definition) (field_declaration) (enumerator)
  (preproc_def) (preproc_function_def)
  (struct_specifier body: (_)) (union_specifier body: (_)) (enum_specifier body: (_))] @declaration`;
const bodies = ['field_declaration_list', 'enumerator_list', 'linkage_specification', 'declaration_list'];

const isHeader = (path: string): boolean => path.endsWith('.h');
const hasStorage = (node: Node, word: string): boolean =>
  childrenOf(node, 'storage_class_specifier').some(({ text }) => text === word);

function isIncludeGuard(source: Source, node: Node): boolean {
  const name = node.childForFieldName('name')?.text ?? '';
  const before = source.text.slice(Math.max(0, node.startIndex - name.length - 40), node.startIndex);
  const isTested = /#\s*if(?:ndef\s+|\s*!\s*defined[\s(]+)(\w+)\)?\s*$/.exec(before)?.[1] === name;
  return isTested && (!node.childForFieldName('value') || /_H_*$/.test(name));
}

function headerDeclarations(source: Source): Declaration[] {
  const found: Declaration[] = [];
  visitScopes(source, query, bodies, (node, scope) => {
    if (node.type.startsWith('preproc')) {
      if (!isIncludeGuard(source, node)) found.push(macroAt(source, node));
    } else if (node.type === 'enumerator') found.push(enumeratorAt(source, node, scope.name));
    else if (node.type.endsWith('specifier')) {
      const composite = compositeAt(source, node);
      if (composite) found.push(composite);
      const holder = node.parent?.childForFieldName('declarator')?.text.replace(/^\W+|\[.*/g, '');
      return { name: composite?.name ?? (holder ? qualified(scope.name, holder) : scope.name) };
    } else {
      found.push(...namesAt(source, node, scope.name));
      return node.type === 'function_definition' ? undefined : scope;
    }
    return undefined;
  });
  // A struct or enum stands for the typedef of the same name.
  const composites = new Set(found.filter(({ kind }) => kind === 'struct' || kind === 'enum').map(({ name }) => name));
  return found.filter(({ kind, name }) => kind !== 'type' || !composites.has(name));
}

/** What a source file offers the linker. Its types and macros are its own. */
function sourceDeclarations(source: Source): Declaration[] {
  const nodes = captured(source, '(translation_unit [(function_definition) (declaration)] @declaration)');
  const named = nodes.flatMap((node) => namesAt(source, node));
  const statics = new Set(named.filter(({ node }) => hasStorage(node, 'static')).map(({ name }) => name));
  return named.filter(({ name, kind, node }) => {
    const isDefinition = kind === 'function' ? node.type === 'function_definition' : !hasStorage(node, 'extern');
    return isDefinition && !statics.has(name) && name !== 'main';
  });
}

const linkedNames = perObject((project: Project) => {
  const declared = new Set<string>();
  const documented = new Map<string, CodeSymbol>();
  for (const { file, language, symbols } of project.files.values()) {
    for (const symbol of language === 'c' ? symbols.filter(({ parent }) => !parent) : []) {
      if (isHeader(file)) declared.add(symbol.name);
      else if (symbol.doc && !documented.has(symbol.name)) documented.set(symbol.name, symbol);
    }
  }
  return { declared, documented };
});

function withDocOf(symbol: CodeSymbol, definition: CodeSymbol | undefined): CodeSymbol {
  if (symbol.doc || symbol.parent || definition?.kind !== symbol.kind) return symbol;
  const { doc, description, returns, throws, examples, deprecated = symbol.deprecated } = definition;
  const parameters = symbol.parameters.map((each, index) => ({
    ...each,
    description: definition.parameters[index]?.description,
  }));
  return { ...symbol, doc, description, parameters, returns, throws, examples, deprecated };
}

export const c: Language = {
  id: 'c',
  grammars: { '.c': 'c', '.h': 'c' },
  prepare: prepareC,
  read(source) {
    const found = isHeader(source.path) ? headerDeclarations(source) : sourceDeclarations(source);
    // C reserves names that start with an underscore for the implementation.
    const offered = found.filter(({ name, kind }) => !name.startsWith('_') || kind === 'struct' || kind === 'property');
    return {
      declarations: withoutRepeats(offered, ({ kind }) => kind),
      imports: captured(source, '(preproc_include path: [(string_literal) (system_lib_string)] @path)').map((path) =>
        importAt(path, path.text.slice(1, -1)),
      ),
    };
  },
  resolve({ specifier }, from, project) {
    const beside = posix.join(posix.dirname(from.file), specifier);
    if (project.files.has(beside)) return [beside];
    const candidates = project.endingWith(specifier);
    const included = candidates.find((file) => `/${file}`.endsWith(`/include/${specifier}`));
    return included ? [included] : candidates.slice(0, 1);
  },
  // A function is listed once, where its header declares it, with the comment of its definition if it has none.
  link({ file, symbols }, project) {
    const { declared, documented } = linkedNames(project);
    if (!isHeader(file)) return symbols.filter(({ name }) => !declared.has(name));
    return symbols.map((symbol) => withDocOf(symbol, documented.get(symbol.name)));
  },
};
