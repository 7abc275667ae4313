import type { ImportDeclaration } from '@babel/types';
import type { Document } from './document';
import { boundNames, type Node, type Statement } from './javascript';

export const statementsOf = ({ scripts }: Document): Statement[] => scripts.flatMap(({ statements }) => statements);

export const importsIn = (document: Document): ImportDeclaration[] =>
  statementsOf(document).filter((statement) => statement.type === 'ImportDeclaration');

/** The names that an import binds. `imported` is `default`, `*` or an export's name. */
export function importedNames({ specifiers }: ImportDeclaration): { imported: string; local: string }[] {
  return specifiers.map((item) => {
    const local = item.local.name;
    if (item.type !== 'ImportSpecifier')
      return { imported: item.type === 'ImportDefaultSpecifier' ? 'default' : '*', local };
    return { imported: item.imported.type === 'Identifier' ? item.imported.name : item.imported.value, local };
  });
}

/** All the JavaScript of a page: its statements, its expressions and those of its attributes. */
export function codeIn(document: Document): Node[] {
  return [
    ...statementsOf(document),
    ...document.expressions.flatMap(({ node }) => node ?? []),
    ...document.tags.flatMap(({ attributes }) => attributes.flatMap(({ expression }) => expression ?? [])),
  ];
}

export function exportedNames(statement: Statement): string[] {
  const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
  if (declaration?.type === 'VariableDeclaration') return declaration.declarations.flatMap(({ id }) => boundNames(id));
  return declaration && 'id' in declaration ? boundNames(declaration.id) : [];
}

/** The names that a page imports or exports. */
export function declaredNames(document: Document): Set<string> {
  return new Set(
    statementsOf(document).flatMap((statement) =>
      statement.type === 'ImportDeclaration'
        ? statement.specifiers.map(({ local }) => local.name)
        : exportedNames(statement),
    ),
  );
}
