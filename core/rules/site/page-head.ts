import { decodeHTML } from 'entities';
import { detached } from '../../base/detached';
import type { Folder } from '../../files/folder';
import { readFrontmatter } from '../../markdown/frontmatter';
import { lineEnd, nextLineStart } from '../../model/lines';

export interface PageHead {
  frontmatter: Record<string, unknown>;
  /** The text of the H1 that the page opens with. */
  heading?: string;
}

const HEAD_LENGTH = 20_000;

/** What the site index needs of a page. A page that cannot be read is reported when it is migrated. */
export function readPageHead(folder: Folder, path: string): PageHead {
  const text = folder.textOrEmpty(path);
  const frontmatter = readFrontmatter(text);
  const start = frontmatter?.end ?? 0;
  return { frontmatter: frontmatter?.data ?? {}, heading: leadingHeading(text.slice(start, start + HEAD_LENGTH)) };
}

function leadingHeading(body: string): string | undefined {
  let closer: string | undefined;
  const lineAt = (start: number): string => body.slice(start, lineEnd(body, start)).trim();
  for (let at = 0; at < body.length; at = nextLineStart(body, at)) {
    const line = lineAt(at);
    if (closer === undefined) {
      if (/^#[ \t]/.test(line)) return plainText(line.slice(2));
      if (/^(import|export)\s/.test(line)) closer = '';
      else if (line.startsWith('<!--')) closer = '-->';
      else if (line.startsWith('{/*')) closer = '*/}';
      else if (/^`{3,}mdx-code-block/.test(line)) closer = '```';
      else if (line !== '') return /^=+$/.test(lineAt(nextLineStart(body, at))) ? plainText(line) : undefined;
    }
    if (closer !== undefined && (closer === '' ? line === '' : line.endsWith(closer))) closer = undefined;
  }
  return undefined;
}

function plainText(heading: string): string | undefined {
  const parts = detached(heading.slice(0, 1000))
    .replace(/\\?\{#[^{}]*\}$|\{\/\*[^{}]*\*\/\}$|\s#+$/, '')
    .split('`');
  const stripMarkup = (prose: string): string =>
    decodeHTML(
      prose
        .replace(/!?\[([^[\]]*)\]\([^()]*\)/g, '$1')
        .replace(/(?<!\\)<\/?[A-Za-z][^<>]*>|(?<!\\)\*\*/g, '')
        .replace(/\\([^\w\s]|_)/g, '$1'),
    );
  const words = parts.map((part, index) => (index % 2 ? part : stripMarkup(part)));
  return words.join('').trim() || undefined;
}
