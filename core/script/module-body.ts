import type * as t from '@babel/types';
import { exportedNames } from '../markdown/page-code';
import { bind, evaluate, visit } from './expressions';
import { getMember, spreadInto } from './members';
import type { Scope } from './scope';
import { execute, hoist, makeFunction } from './statements';
import { dict, type Dict, type Value } from './values';

const nameOf = (node: t.Identifier | t.StringLiteral): string => (node.type === 'Identifier' ? node.name : node.value);

/** Goes through a file's statements, and fills `exports` with what its `export` statements name. */
export function executeModule(body: t.Statement[], scope: Scope, exports: Dict): void {
  const exportedLocals = new Map<string, string>();
  for (const node of body) hoist('declaration' in node ? node.declaration : node, scope);
  for (const node of body) if (node.type === 'ImportDeclaration') importNames(node, scope);
  for (const node of body) {
    visit(node, scope);
    if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      exports.default =
        declaration.type === 'FunctionDeclaration' ? makeFunction(declaration, scope) : evaluate(declaration, scope);
    } else if (node.type === 'TSExportAssignment') {
      exports.default = evaluate(node.expression, scope);
    } else if (node.type === 'TSImportEqualsDeclaration' && node.moduleReference.type === 'TSExternalModuleReference') {
      bind(node.id, scope.run.call(scope.read('require'), [node.moduleReference.expression.value]), scope, scope);
    } else if (node.type === 'ExportAllDeclaration') {
      const named = dict();
      spreadInto(scope.run, named, scope.module.importModule(node.source.value));
      delete named.default;
      Object.assign(exports, named);
    } else if (node.type === 'ExportNamedDeclaration') {
      exportNames(node, scope, exports, exportedLocals);
    } else {
      execute(node, scope);
    }
  }
  for (const [exported, local] of exportedLocals) exports[exported] = scope.read(local);
}

function importNames(node: t.ImportDeclaration, scope: Scope): void {
  if (node.importKind === 'type' || node.specifiers.length === 0) return;
  visit(node, scope);
  const namespace = scope.module.importModule(node.source.value);
  for (const specifier of node.specifiers) {
    const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
    const isWhole = specifier.type === 'ImportNamespaceSpecifier';
    scope.declare(specifier.local.name, isWhole ? namespace : getMember(scope.run, namespace, name));
  }
}

function exportNames(node: t.ExportNamedDeclaration, scope: Scope, exports: Dict, locals: Map<string, string>): void {
  if (node.exportKind === 'type') return;
  if (node.declaration) {
    execute(node.declaration, scope);
    for (const name of exportedNames(node)) {
      exports[name] = scope.read(name);
      locals.set(name, name);
    }
  }
  const namespace: Value = node.source ? scope.module.importModule(node.source.value) : undefined;
  for (const specifier of node.specifiers) {
    const exported = nameOf(specifier.exported);
    if (specifier.type !== 'ExportSpecifier') exports[exported] = namespace;
    else if (node.source) exports[exported] = getMember(scope.run, namespace, specifier.local.name);
    else locals.set(exported, specifier.local.name);
  }
}
