import { posix } from 'node:path';
import { groupBy } from '../../base/lists';
import { commonFolder, isMarkdownFile } from '../../base/paths';
import type { Folder } from '../../files/folder';

/** An HTML export of one space, or all the storage-format files. `dir` is the folder that holds them. */
export interface Space {
  format: 'export' | 'storage';
  dir: string;
  files: string[];
}

const CANDIDATE = /\.(x?html?|xml|storage|confluence)$/i;
const NOT_PAGES = /(^|\/)(attachments|download|\.[^/]+)$/;
const STORAGE_START =
  /^\s*(<\?xml[^>]*>\s*)?(<!DOCTYPE ac:|<(ac:|(p|h[1-6]|[uo]l|table|div|pre|[hb]r|blockquote|details|span|a|strong)[\s>/]))/;
const SAMPLE = 20;
const HEAD = 2000;

const isExported = (text: string): boolean =>
  ['main-header', 'title-heading', 'title-text'].every((id) => text.includes(`id="${id}"`));
const startsAsStorage = (text: string): boolean => STORAGE_START.test(text.slice(0, HEAD));

export function findSpaces(folder: Folder): Space[] {
  const files = folder.walk('.', (path) => NOT_PAGES.test(path));
  const byFolder = groupBy(files, (path) => (CANDIDATE.test(path) ? posix.dirname(path) : undefined));
  const someShow = (paths: string[], test: (text: string) => boolean): boolean =>
    paths.slice(0, SAMPLE).some((path) => test(folder.textOrEmpty(path)));
  const spaces: Space[] = [];
  const others: string[][] = [];
  for (const [dir, paths] of byFolder) {
    if (someShow(paths, isExported)) {
      spaces.push({ format: 'export', dir, files: paths.filter((path) => /\.html?$/i.test(path)) });
    } else others.push(paths);
  }
  if (others.some((paths) => someShow(paths, (text) => startsAsStorage(text) && text.includes('<ac:')))) {
    // An empty page is a page, and one that cannot be read must be reported.
    const isPage = (text: string): boolean => text.trim() === '' || startsAsStorage(text);
    const pages = others.flat().filter((path) => isPage(folder.textOrEmpty(path)));
    spaces.push({ format: 'storage', dir: commonFolder(pages).slice(0, -1) || '.', files: pages });
  }
  return spaces;
}

/** A few exported pages among more Markdown are samples in someone's docs, and not the docs. */
export function isConfluence(folder: Folder): boolean {
  const pages = findSpaces(folder).flatMap(({ files }) => files).length;
  if (pages === 0) return false;
  const isOutput = (path: string): boolean => folder.isFile(`${path}/slug-map.csv`) || NOT_PAGES.test(path);
  return pages >= folder.walk('.', isOutput).filter((path) => isMarkdownFile(path)).length;
}
