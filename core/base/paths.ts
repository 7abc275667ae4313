// Paths in a site are relative and use `/`, on every system.
import { posix, relative, sep } from 'node:path';

/** A path of this system, with `/` between its parts. */
export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

/** From one path of this system to another, with `/`. Empty when they are the same. */
export const relativePath = (from: string, to: string): string => withSlashes(relative(from, to));

export const withoutExtension = (path: string): string => path.slice(0, path.length - posix.extname(path).length);

export const isMarkdownFile = (path: string): boolean => /\.mdx?$/i.test(path);

export const withoutMarkdownExtension = (path: string): string => path.replace(/\.mdx?$/i, '');

/** The file that a path names when it is written in the file `from`. A leading `/` starts at the site's root. */
export const pathFrom = (path: string, from: string): string =>
  posix.join(path.startsWith('/') ? '.' : posix.dirname(from), path);

/** The folder that holds all these files, with a last slash, or else empty. */
export function commonFolder(paths: string[]): string {
  let top = paths[0]?.replace(/[^/]*$/, '') ?? '';
  for (const path of paths) while (!path.startsWith(top)) top = top.replace(/[^/]*\/$/, '');
  return top;
}
