// The structural scan: paths that a page names, and that are not there.
import { posix } from 'node:path';
import type { Range } from '../model/change';
import type { Page, Span } from './page';

export interface PathMention extends Range {
  span: Span;
  /** What it may stand for, from the top of the code: itself, or itself from the page's folder. */
  candidates: string[];
}

const PATH = /(?<![\w@$~:/\\.*{}<>-])(?:\.{1,2}\/)*[\w.@-]+(?:\/[\w.@-]+)*\/?(?![\w/*{<$@-]|\.\w)/g;

/** `home` is the page's folder, from the top of the code. */
export function pathsIn({ text, spans }: Page, home: string): PathMention[] {
  return spans.flatMap((span) => {
    const content = text.slice(span.start, span.end);
    if (span.kind === 'link' && /^([a-z][\w+.-]*:|#)/i.test(content)) return [];
    return [...content.matchAll(PATH)].flatMap(({ 0: match, index }) => {
      const path = match.replace(/(?<=\w)\.+$/, '');
      const isWhole = span.kind === 'link' ? index === 0 : span.kind === 'inline' && content === `\`${path}\``;
      const hasExtension = /\w\.[a-z]\w*$/i.test(path);
      if (!(path.includes('/') ? isWhole || hasExtension : isWhole && hasExtension)) return [];
      // In an example, `./` is the reader's folder.
      if (span.kind === 'fence' && /["']/.test(content.charAt(index - 1)) && path.startsWith('.')) return [];
      const candidates = (span.kind === 'link' ? [home] : ['.', home])
        .map((from) => posix.join(from, path).replace(/\/$/, ''))
        .filter((reading) => reading !== '.' && !reading.startsWith('..'));
      if (candidates.length === 0) return [];
      const start = span.start + index;
      return { start, end: start + path.length, span, candidates: [...new Set(candidates)] };
    });
  });
}
