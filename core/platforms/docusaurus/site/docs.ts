import { posix } from 'node:path';
import type { Folder } from '../../../files/folder';
import { readPageHead, type PageHead } from '../../../rules/site/page-head';
import { Callable, objectOf } from '../../../script/values';
import { CATEGORY_FILE } from './find';
import { scalarText, type SiteReader } from './reading';
import { joinUrl } from './urls';
import type { Version } from './versions';
import picomatch from 'picomatch';

/** A doc of one version. `source` is its path inside the version's folder, and `path` the file that is shown. */
export interface Doc {
  source: string;
  path: string;
  id: string;
  slug: string;
  title: string;
  label?: string;
  position?: number;
  frontmatter: PageHead['frontmatter'];
}

export type PrefixParser = (name: string) => { name: string; position?: number };

/** The files of a version, as paths inside its folder. */
export interface VersionFiles {
  docs: string[];
  partials: string[];
  /** By the folder that each describes. */
  categories: Map<string, string>;
  parsePrefix: PrefixParser;
  /** Whether an index doc has its folder's address. */
  hasIndexDocs: boolean;
}

const MARKDOWN = /\.mdx?$/;
const UNDERSCORED = /(^|\/)_/;
const DEFAULT_EXCLUDE = ['**/_*.{js,jsx,ts,tsx,md,mdx}', '**/_*/**', '**/__tests__/**'];

export function isMigrationTarget(folder: Folder, dir: string): boolean {
  const config = `${dir}/docs.json`;
  // Other tools write a docs.json too.
  return (
    folder.isFolder(`${dir}/.galley`) || (folder.isFile(config) && folder.textOrEmpty(config).includes('"navigation"'))
  );
}

export function listVersionFiles(reading: SiteReader, { dir, options }: Version): VersionFiles {
  const { folder } = reading;
  const paths = folder.walk(dir, (child) => isMigrationTarget(folder, child));
  const files = paths.map((path) => (dir === '.' ? path : path.slice(dir.length + 1)));
  const include = reading.texts(options.include, 'the docs `include`') ?? ['**/*.{md,mdx}'];
  const exclude = reading.texts(options.exclude, 'the docs `exclude`') ?? DEFAULT_EXCLUDE;
  const negated = include.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
  const isIncluded = matcher(include.filter((glob) => !glob.startsWith('!')));
  const isExcluded = matcher([...exclude, ...negated].flatMap((glob) => [glob, posix.join(glob, '**')]));
  const isDoc = (file: string): boolean => isIncluded(file) && !isExcluded(file);
  const markdown = files.filter((file) => MARKDOWN.test(file));
  const docs = markdown.filter(isDoc);
  return {
    docs,
    partials: markdown.filter((file) => UNDERSCORED.test(file) && !isDoc(file)),
    categories: new Map(files.filter((file) => CATEGORY_FILE.test(file)).map((file) => [posix.dirname(file), file])),
    parsePrefix: prefixParser(reading, options, docs),
    hasIndexDocs: options.hasIndexDocs !== false,
  };
}

const matcher = (globs: string[]): ((path: string) => boolean) =>
  picomatch(globs.filter(Boolean).map((glob) => glob.replace(/^\.\//, '')));

const bareFileName = (source: string): string => posix.basename(source).replace(MARKDOWN, '');

const parseUsualPrefix: PrefixParser = (name) => {
  // A date or a version number is not a prefix.
  const match = /^\d+[-_.]\d/.test(name) ? null : /^(\d+)\s*[-_.]+\s*([^-_.\s].*)$/.exec(name);
  return match?.[2] ? { name: match[2], position: Number(match[1]) } : { name };
};

function prefixParser(reading: SiteReader, options: Version['options'], docs: string[]): PrefixParser {
  const custom = reading.known(options.numberPrefixParser, '`numberPrefixParser`');
  if (custom === false) return (name) => ({ name });
  if (!(custom instanceof Callable)) return parseUsualPrefix;
  const names = [...new Set(docs.flatMap((source) => source.replace(MARKDOWN, '').split('/')))];
  const calls = names.map((name) => [name]);
  const parsed = new Map(reading.scripts.callEach(custom, calls).map((result, index) => [names[index], result]));
  return (name) => {
    const { filename, numberPrefix } = objectOf(reading.known(parsed.get(name), '`numberPrefixParser`'));
    if (typeof filename !== 'string') return parseUsualPrefix(name);
    return { name: filename, position: typeof numberPrefix === 'number' ? numberPrefix : undefined };
  };
}

/** Whether a doc stands for its folder. */
export function isIndexDoc(source: string): boolean {
  const folderName = posix.basename(posix.dirname(source)).toLowerCase();
  return ['index', 'readme', folderName].includes(bareFileName(source).toLowerCase());
}

export function readDoc(folder: Folder, source: string, path: string, files: VersionFiles): Doc {
  const { parsePrefix, hasIndexDocs } = files;
  const { frontmatter, heading } = readPageHead(folder, path);
  const parse: PrefixParser = frontmatter.parse_number_prefixes === false ? (name) => ({ name }) : parsePrefix;
  const file = parse(bareFileName(source));
  const folders = source
    .split('/')
    .slice(0, -1)
    .map((name) => parse(name).name);
  const baseId = scalarText(frontmatter.id) ?? file.name;
  const ownSlug = scalarText(frontmatter.slug) || undefined;
  const folderSlug = joinUrl(...folders, '/');
  const relativeSlug = ownSlug ?? (hasIndexDocs && isIndexDoc(source) ? '' : baseId);
  const slug = ownSlug?.startsWith('/') ? ownSlug : posix.join(folderSlug, relativeSlug.replace(/(^|\/)\.\.?$/, '$&/'));
  const position = parseFloat(scalarText(frontmatter.sidebar_position) ?? '');
  return {
    source,
    path,
    id: [...folders, baseId].join('/'),
    slug,
    title: scalarText(frontmatter.title) ?? heading ?? baseId,
    label: scalarText(frontmatter.sidebar_label),
    position: Number.isNaN(position) ? file.position : position,
    frontmatter,
  };
}
