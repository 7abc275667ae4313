import { lazy } from '../../base/lazy';
import { pathFrom } from '../../base/paths';
import type { Folder } from '../../files/folder';
import { writtenId, type Document } from '../../markdown/document';
import { rangeOf } from '../../markdown/parse';
import { rawTextOf } from '../../markdown/plain-text';
import type { Range } from '../../model/change';
import { decodePath, fragmentOf, isExternal, splitAddress } from '../../rules/address';
import { MARKDOWN_FILE } from '../../rules/site/files';
import { readOrNothing } from '../site';
import type { CheckedPlatform, SiteFiles, SiteModel } from '../types';
import { guesser, relativeAddress } from './suggest';
import GithubSlugger from 'github-slugger';
import ignore from 'ignore';

const PAGE_ENDINGS = ['.md', '.mdx', '/index.md', '/index.mdx', '/README.md'];

/** The fragments that a page's own tags define. */
export const taggedAnchors = ({ tags }: Document): string[] =>
  tags.flatMap(({ name: tag, attributes }) =>
    attributes.flatMap(({ name, text }) => (text && (name === 'id' || (name === 'name' && tag === 'a')) ? [text] : [])),
  );

/** Says whether the `.gitignore` at the top of the folder names a path. */
export function gitIgnores(files: SiteFiles): (path: string) => boolean {
  const rules = lazy(() => ignore().add(readOrNothing(files, '.gitignore') ?? ''));
  return (path) => ignore.isPathValid(path) && rules().ignores(path);
}

const platform: CheckedPlatform = {
  name: 'markdown',
  label: 'Markdown',
  firstRepeat: 1,
  dialect: (path) =>
    /\.mdx$/i.test(path)
      ? { syntax: 'mdx', math: false, indentedCode: false }
      : { syntax: 'commonmark', math: false, indentedCode: true },
  anchorsOf(document) {
    const slugger = new GithubSlugger();
    const idOf = (range: Range): string =>
      writtenId(document, range) ?? slugger.slug(rawTextOf(document, range, { asParsed: true }));
    return [...document.headings.map(rangeOf).map(idOf), ...taggedAnchors(document)];
  },
};

/** A folder of no known platform. Links name files, and headings have ids, as on GitHub. */
export function markdownSite(folder: Folder, files: SiteFiles): SiteModel {
  const isIgnored = gitIgnores(files);
  const documents = lazy(() => files.list().filter((path) => MARKDOWN_FILE.test(path) && !isIgnored(path)));
  const guess = guesser(() => files.list());
  return {
    platform,
    files,
    documents,
    config: () => ({ faults: [], links: [], redirects: [], deadEntries: [] }),
    kindOf: () => 'page',
    includesOf: () => [],
    resolveImport: (specifier, from) => [pathFrom(specifier, from)].find((path) => folder.isFile(path)),
    resolve({ href }, from) {
      // A template's placeholder is filled in by a site generator.
      if (isExternal(href) || /\{[{%]/.test(href)) return { kind: 'fine' };
      const { path: written, suffix } = splitAddress(href);
      const path = written === '' ? from : pathFrom(decodePath(written), from);
      const stem = path.replace(/\.html$|\/$/, '');
      const file = [path, ...PAGE_ENDINGS.map((ending) => stem + ending)].find((each) => folder.isFile(each));
      if (file && MARKDOWN_FILE.test(file)) return { kind: 'page', path: file, fragment: fragmentOf(suffix) };
      if (file || folder.isFolder(path)) return { kind: 'fine' };
      const { found, isCaseOnly } = guess(path) ?? {};
      // Such an address depends on how the folder is published.
      const isUnsure =
        !isCaseOnly && (written.startsWith('/') || path.startsWith('..') || !/\.(?!html$)\w+$/.test(path));
      return { kind: 'missing', suggestion: found && relativeAddress(from, found) + suffix, isCaseOnly, isUnsure };
    },
  };
}
