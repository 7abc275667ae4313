import type { Node } from 'web-tree-sitter';
import { docFrom } from '../../doc-comments';
import { parseTags } from '../../doc-tags';
import type { Doc, Source } from '../../language';
import { commentAt } from '../../source';

const FILE_TAG = /@(file|fileoverview|module|packageDocumentation)\b/;
const NOT_ABOUT_CODE = /@(license|typedef|callback)\b/;

const isJsDoc = (text: string): boolean => /^\/\*\*[^/]/.test(text);

/** The JSDoc above a node. Other comments, such as a linter's, may lie between, and so may a blank line. */
export function jsDoc(node: Node, source: Source): Doc | undefined {
  let comment = source.commentsBefore(node).findLast(({ text }) => isJsDoc(text));
  const before = source.text.slice(Math.max(0, node.startIndex - 40), node.startIndex);
  const above = !comment && before.trimEnd().endsWith('*/') ? node.previousSibling : null;
  // The comment that opens a file is about the file.
  if (above?.type === 'comment' && above.startIndex > 1 && isJsDoc(above.text)) comment = commentAt(above, source.text);
  if (!comment || FILE_TAG.test(comment.text) || NOT_ABOUT_CODE.test(comment.text)) return undefined;
  return docFrom([comment], parseTags);
}

export function fileDoc({ root, text }: Source): string | undefined {
  const node = root.namedChildren.find(({ type }) => type !== 'hash_bang_line');
  if (node?.type !== 'comment' || !isJsDoc(node.text) || /@license|copyright/i.test(node.text)) return undefined;
  const standsAlone = /^\r?\n(\r?\n|import\b)/.test(text.slice(node.endIndex, node.endIndex + 10));
  if (!standsAlone && !FILE_TAG.test(node.text)) return undefined;
  return docFrom([commentAt(node, text)], parseTags)?.description;
}

export const isInternal = (doc: Doc | undefined): boolean =>
  /(^|\s)@(private|internal|(api|access) private)\s*$/m.test(doc?.text ?? '');
