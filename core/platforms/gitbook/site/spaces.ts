import { posix } from 'node:path';
import { parse } from 'yaml';
import { recordOf } from '../../../base/lists';
import type { Folder } from '../../../files/folder';
import { messageOf, UserError } from '../../../model/errors';

/** One table of contents with its pages. A repository may sync several. Paths are from the opened folder. */
export interface Space {
  root: string;
  summary: string;
  readme: string;
  config?: string;
  /** Old paths, and the files that they lead to, from `root`. */
  redirects: Record<string, unknown>;
}

const CONFIG_NAMES = ['.gitbook.yaml', '.gitbook.yml'];
const MAX_DEPTH = 3;
const NOT_DOCS = /^(\..*|node_modules|vendor|tests?|fixtures|examples?)$/;
const LISTED_LINK = /^[ \t]*[-*+] +\[.*\]\(/m;

export function readYaml(folder: Folder, path: string): Record<string, unknown> {
  try {
    return recordOf(parse(folder.readText(path), { uniqueKeys: false, logLevel: 'error', prettyErrors: false }));
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`${path} is not valid YAML: ${messageOf(error)}.`);
  }
}

const configIn = (folder: Folder, dir: string): string | undefined =>
  CONFIG_NAMES.map((name) => posix.join(dir, name)).find((path) => folder.isFile(path));

function holdsSpace(folder: Folder, dir: string): boolean {
  const summary = posix.join(dir, 'SUMMARY.md');
  if (!folder.isFile(summary)) {
    const config = configIn(folder, dir);
    return config !== undefined && folder.size(config) > 0;
  }
  // mdBook has a SUMMARY.md too.
  const isMdBook = [dir, posix.dirname(dir)].some((each) => folder.isFile(posix.join(each, 'book.toml')));
  return !!configIn(folder, dir) || (!isMdBook && LISTED_LINK.test(folder.readBytes(summary).toString()));
}

/** The outermost folders that hold a space. */
export function findSpaceFolders(folder: Folder, dir = '.', depth = 0): string[] {
  if (holdsSpace(folder, dir)) return [dir];
  if (depth === MAX_DEPTH) return [];
  return [...folder.entries(dir)]
    .filter(([name, kind]) => kind === 'folder' && !NOT_DOCS.test(name))
    .flatMap(([name]) => findSpaceFolders(folder, posix.join(dir, name), depth + 1));
}

export function readSpace(folder: Folder, dir: string): Space {
  const config = configIn(folder, dir);
  const { root: given, structure, redirects } = config ? readYaml(folder, config) : ({} as Record<string, unknown>);
  const root = posix.join(dir, typeof given === 'string' ? given : '.', '.');
  if (!folder.isFolder(root)) throw new UserError(`${config} names ${root} as its root, and there is no such folder.`);
  const named = (key: string, fallback: string): string => {
    const path = recordOf(structure)[key];
    return posix.join(root, typeof path === 'string' ? path : fallback);
  };
  const [summary, readme] = [named('summary', 'SUMMARY.md'), named('readme', 'README.md')];
  return { root, summary, readme, config, redirects: recordOf(redirects) };
}
