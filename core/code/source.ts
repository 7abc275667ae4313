import type { Node, QueryMatch } from 'web-tree-sitter';
import type { Comment, Source } from './language';
import type { LoadedGrammar } from './parser';
import { oneLine } from './tokens';
import type { Range } from './types';

const COMMENT_TYPES = ['comment', 'line_comment', 'block_comment', 'multiline_comment'];

export const rangeOf = (part: Node | Range): Range =>
  'startIndex' in part ? { start: part.startIndex, end: part.endIndex } : part;

export class ParsedSource implements Source {
  private readonly comments: Comment[];

  constructor(
    readonly path: string,
    readonly text: string,
    readonly root: Node,
    private readonly grammar: LoadedGrammar,
  ) {
    this.comments = root.descendantsOfType(COMMENT_TYPES).map(({ startIndex: start, endIndex }) => {
      // Some grammars count the line ending as part of a comment.
      const comment = text.slice(start, endIndex).trimEnd();
      return { start, end: start + comment.length, text: comment };
    });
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
    let low = 0;
    let high = this.comments.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.comments[middle]?.start ?? offset) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
