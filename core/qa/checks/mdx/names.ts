import type { ImportDeclaration } from '@babel/types';
import type { Document } from '../../../markdown/document';
import { isMarkdownFile } from '../../../mdx/scope';

export function importsOf({ scripts }: Document): ImportDeclaration[] {
  return scripts.flatMap(({ statements }) => statements.filter((statement) => statement.type === 'ImportDeclaration'));
}

/** Whether some of the page's content comes from other files. */
export function showsSnippets(document: Document): boolean {
  const importsOne = importsOf(document).some(({ source }) => isMarkdownFile(source.value));
  return importsOne || document.elements.some(({ name }) => name === 'Snippet');
}
