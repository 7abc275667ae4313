import { posix } from 'node:path';
import { memoized } from '../../base/lazy';
import { recordOf } from '../../base/lists';
import type { Folder } from '../../files/folder';
import { UserError } from '../../model/errors';
import { subpagesIn } from '../../rules/markdown/child-links';
import type { Page } from '../../rules/page';
import { readData } from '../../rules/site/files';
import type { OpenedSource } from '../../rules/source';
import type { OpenOptions, Platform } from '../types';
import { Addresses } from './addresses';
import { readBlocks, readBlockTag } from './blocks';
import type { GitbookContext } from './context';
import { findMarkers, GITBOOK } from './dialect';
import { gitbookHeadingIds } from './heading-ids';
import { pageRules } from './page-rules';
import { gitbookPreview } from './preview';
import { proof } from './proof';
import { HANDLED_KEYS } from './rules/frontmatter';
import { readSite } from './site';
import { findSpaceFolders, readSpace, readYaml } from './site/spaces';

const LOOKS_FOR = '.gitbook.yaml or SUMMARY.md, also in a subfolder';

export const gitbook: Platform = {
  name: 'gitbook',
  label: 'GitBook',
  leftovers: [{ pattern: /\{%-?\s*(\w[\w-]*)(?:[^%\n]|%(?!\\?\}))*(?:%\\?\})?/g, what: 'a GitBook or Liquid tag' }],
  source: {
    looksFor: LOOKS_FOR,
    detect: (folder) => findSpaceFolders(folder).length > 0,
    open,
    proof,
  },
};

function open(folder: Folder, { settings }: OpenOptions): OpenedSource {
  const spaces = findSpaceFolders(folder).map((dir) => readSpace(folder, dir));
  if (spaces.length === 0) throw new UserError(`${folder.root} has no ${LOOKS_FOR}.`);
  const site = readSite(folder, spaces, settings);
  const addresses = new Addresses(folder, site, spaces);
  const variables = spaces
    .map(({ root }) => posix.join(root, '.gitbook/vars.yaml'))
    .map((path) => (folder.isFile(path) ? readYaml(folder, path) : {}));

  const subpages = subpagesIn(site.navigation);
  const specifications = memoized((path: string) => recordOf(readData(folder, path)));
  const migrate = (page: Page): void => page.run(pageRules, contextOf(page));

  function contextOf(page: Page): GitbookContext {
    const blocks = readBlocks(page.document);
    return {
      ...{ migrate, subpages, headingIds: gitbookHeadingIds },
      *blocks(...names) {
        for (const block of blocks) {
          if ((names.length === 0 || names.includes(block.name)) && !page.isTaken(block.open.start)) yield block;
        }
      },
      titleOf(href) {
        if (href.startsWith('#')) return addresses.titleAt(page.path, href);
        const found = addresses.resolve(href, { path: page.path, page: page.meta });
        return found.kind === 'page' ? addresses.titleAt(found.path, found.suffix) : undefined;
      },
      includedFile: (path) => addresses.includedFile(path, page.path),
      specificationAt(src) {
        const path = addresses.includedFile(src, page.path);
        return path === undefined ? {} : specifications(path);
      },
      variables: variables[spaces.findIndex((space) => space === addresses.spaceOf(page.path))] ?? {},
    };
  }

  return {
    site,
    signature: JSON.stringify([variables, spaces.map(({ root }) => folder.walk(posix.join(root, '.gitbook')))]),
    handledKeys: HANDLED_KEYS,
    rules: pageRules,
    preview: gitbookPreview,
    dialect: () => GITBOOK,
    includesOf: (path, text) =>
      (/\{%\s*include/.test(text) ? findMarkers(text) : [])
        .map(({ start, end }) => readBlockTag(text.slice(start, end)))
        .flatMap(
          ({ name, argument }) => (name === 'include' && argument && addresses.includedFile(argument, path)) || [],
        ),
    resolveImport: (specifier, from) => addresses.includedFile(specifier, from),
    resolve: (href, _usage, referrer) => addresses.resolve(href, referrer),
    describeFile: (path) => addresses.describeFile(path),
    headingIds: gitbookHeadingIds,
    migrate,
  };
}
