import { isMarkdownFile } from '../../../base/paths';
import type { Document } from '../../../markdown/document';
import { importsIn } from '../../../markdown/page-code';

/** Whether some of the page's content comes from other files. */
export function showsSnippets(document: Document): boolean {
  const importsOne = importsIn(document).some(({ source }) => isMarkdownFile(source.value));
  return importsOne || document.elements.some(({ name }) => name === 'Snippet');
}
