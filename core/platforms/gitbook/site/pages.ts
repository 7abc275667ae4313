import { posix } from 'node:path';
import type { Folder } from '../../../files/folder';
import { readFrontmatter } from '../../../markdown/frontmatter';
import { parseMarkdown } from '../../../markdown/parse';
import type { SourcePage } from '../../../model/site';
import { withEmoji } from '../../../rules/markdown/emoji';
import { wordsIn } from './summary';

export const PAGE_FILE = /\.(md|markdown)$/i;
const LEADING_H1 = /^\s*(?:<!--(?:(?!-->)[^])*-->\s*)*(# .*|\S.*\r?\n=+(?=\s))/;

/** The page that a path names, which for a folder is its README. */
export function pageFileAt(folder: Folder, path: string): string | undefined {
  const bare = path.replace(/\/$/, '');
  return [
    bare,
    `${bare}.md`,
    `${bare}/README.md`,
    `${bare}/readme.md`,
    `${bare}/index.md`,
    bare.replace(/\.html$/, '.md'),
  ]
    .map((each) => posix.normalize(each))
    .find((each) => PAGE_FILE.test(each) && folder.isFile(each));
}

/** A page's path with no extension, and no name if it is its folder's README. */
export const routeOfFile = (path: string): string => path.replace(PAGE_FILE, '').replace(/(^|\/)readme$/i, '');

/** `label` is what the table of contents calls it. A page without one was never published. */
export function readPage(folder: Folder, path: string, route: string, label?: string): SourcePage {
  const text = folder.textOrEmpty(path);
  const frontmatter = readFrontmatter(text);
  const { title, description, hidden } = frontmatter?.data ?? {};
  const heading = LEADING_H1.exec(text.slice(frontmatter?.end ?? 0))?.[1];
  const shown = typeof title === 'string' ? title : heading && withEmoji(wordsIn(parseMarkdown(heading)));
  return {
    path,
    url: label === undefined ? undefined : `/${route}`,
    route,
    title: shown || label || posix.basename(routeOfFile(path)) || 'Home',
    description: typeof description === 'string' ? description : undefined,
    draft: false,
    hidden: hidden === true || label === undefined,
  };
}
