import type { Node, QueryMatch } from 'web-tree-sitter';
import type { Range } from '../model/change';
import { countWhile } from '../model/lines';
import type { Comment, Source } from './language';
import type { LoadedGrammar } from './parser';
import { oneLine } from './tokens';

const COMMENT_TYPES = ['comment', 'line_comment', 'block_comment', 'multiline_comment'];

export const rangeOf = (part: Node | Range): Range =>
  'startIndex' in part ? { start: part.startIndex, end: part.endIndex } : part;

/** Some grammars count the line ending as part of a comment. `source` is the text before anything was masked. */
export function commentAt({ startIndex: start, endIndex }: Node, source: string): Comment {
  const text = source.slice(start, endIndex).trimEnd();
  return { start, end: start + text.length, text };
}

export class ParsedSource implements Source {
  private readonly comments: Comment[];

  constructor(
    readonly path: string,
    readonly text: string,
    readonly root: Node,
    private readonly grammar: LoadedGrammar,
  ) {
    this.comments = root.descendantsOfType(COMMENT_TYPES).map((node) => commentAt(node, text));
  }

  matches(query: string, within: Node = this.root): QueryMatch[] {
    return this.grammar.query(query).matches(within);
  }

  code(part: Node | Range): string {
    return oneLine(this.withoutComments(rangeOf(part)));
  }

  withoutComments({ start, end }: Range): string {
    let code = '';
    let at = start;
    for (let index = this.firstCommentFrom(start); ; index++) {
      const comment = this.comments[index];
      if (!comment || comment.end > end) return code + this.text.slice(at, end);
      code += `${this.text.slice(at, comment.start)}\n`;
      at = comment.end;
    }
  }

  commentsBefore(node: Node): Comment[] {
    const found: Comment[] = [];
    let at = node.startIndex;
    for (let index = this.firstCommentFrom(at) - 1; ; index--) {
      const comment = this.comments[index];
      if (!comment || !/^[ \t\r]*(\n[ \t\r]*)?$/.test(this.text.slice(comment.end, at))) break;
      if (this.trailsCode(comment) && this.text.slice(comment.end, at).includes('\n')) break;
      found.push(comment);
      at = comment.start;
    }
    return found.reverse();
  }

  private trailsCode({ start }: Comment): boolean {
    let at = start - 1;
    while (/[ \t\uFEFF]/.test(this.text[at] ?? '')) at--;
    return at >= 0 && this.text[at] !== '\n';
  }

  private firstCommentFrom(offset: number): number {
    return countWhile(this.comments.length, (index) => (this.comments[index]?.start ?? offset) < offset);
  }
}
