import type { ImportDeclaration } from '@babel/types';
import type { Document } from '../../../markdown/document';
import { exportedNames, isMarkdownFile } from '../../../sources/docusaurus/scope';

export function importsOf({ scripts }: Document): ImportDeclaration[] {
  return scripts.flatMap(({ statements }) => statements.filter((statement) => statement.type === 'ImportDeclaration'));
}

/** The names that a page imports or exports. */
export function declaredNames(document: Document): Set<string> {
  return new Set([
    ...importsOf(document).flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name)),
    ...document.scripts.flatMap(({ statements }) => statements.flatMap(exportedNames)),
  ]);
}

/** Whether some of the page's content comes from other files. */
export function showsSnippets(document: Document): boolean {
  const importsOne = importsOf(document).some(({ source }) => isMarkdownFile(source.value));
  return importsOne || document.elements.some(({ name }) => name === 'Snippet');
}
