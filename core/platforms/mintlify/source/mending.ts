import { posix } from 'node:path';
import type { Folder } from '../../../files/folder';
import { Modules } from '../../../mdx/modules';
import { Scope } from '../../../mdx/scope';
import { UserError } from '../../../model/errors';
import type { SourceSite } from '../../../model/site';
import { decodePath, isExternal, splitAddress } from '../../../rules/address';
import { UrlIndex } from '../../../rules/site/url-index';
import type { Destination, OpenedSource } from '../../../rules/source';
import type { DocusaurusContext } from '../../docusaurus/context';
import { docusaurusDialect } from '../../docusaurus/dialect';
import { pageRules } from '../../docusaurus/page-rules';
import { USUAL_MAGIC_COMMENT } from '../../docusaurus/site/markdown-options';
import type { MarkdownOptions } from '../../docusaurus/site-types';
import type { Config } from './config';
import { readMintlifySite } from './site';

/** How Docusaurus syntax that was left in a Mintlify site is read. */
const LEFTOVER_SYNTAX: MarkdownOptions = {
  majorVersion: 3,
  format: 'mdx',
  math: true,
  magicComments: [USUAL_MAGIC_COMMENT],
  npm2yarnConverters: ['yarn', 'pnpm', 'bun'],
};

/** A Mintlify site that stays one, with what Docusaurus left in it mended. */
export function openMending(folder: Folder, config: Config): OpenedSource {
  if (config.root !== '.') {
    throw new UserError(
      `The Mintlify site is in ${config.root}/. Open that folder to mend it, or choose another target.`,
    );
  }
  const modules = new Modules(folder, '.', ['static']);
  const includesOf = (path: string, text: string): string[] => modules.markdownImports(path, text);
  const site = readMintlifySite(folder, config, includesOf);
  return {
    site,
    signature: '',
    rules: pageRules,
    dialect: (path, text) => docusaurusDialect(LEFTOVER_SYNTAX, path, text),
    includesOf,
    resolve: resolver(folder, site),
    describeFile: (path) => ({ kind: 'file', path, suffix: '' }),
    // Its headings already have the ids that readers know.
    headingIds: (document) => document.headings.map(() => undefined),
    migrate: (page) =>
      page.run<DocusaurusContext>(pageRules, {
        options: LEFTOVER_SYNTAX,
        scope: new Scope(page, modules),
        categoryItems: [],
        doneFences: new Set(),
      }),
  };
}

/** Leaves alone an address that works in Mintlify, and follows one that only worked in Docusaurus. */
function resolver(folder: Folder, site: SourceSite): OpenedSource['resolve'] {
  const byRoute = new UrlIndex(
    site.pages.map((page) => ({ ...page, url: `/${page.route}` })),
    [],
  );
  const bySlug = new UrlIndex(site.pages, []);
  return (href, _usage, referrer): Destination => {
    const { path: written, suffix } = splitAddress(href.replace(/^pathname:\/\//, ''));
    if (written === '' || isExternal(written)) return { kind: 'unchanged' };
    const path = decodePath(written).replace(/^@site\//, '/');
    const url = path.startsWith('/') ? path : posix.join('/', posix.dirname(referrer.path), path);
    const isPortable = href.startsWith('/') || href.startsWith('.');

    const page = byRoute.find(url, suffix);
    if (page) return isPortable && !/\.(mdx?|html)$/i.test(path) ? { kind: 'unchanged' } : page;
    if (folder.isFile(url.slice(1)))
      return isPortable ? { kind: 'unchanged' } : { kind: 'file', path: url.slice(1), suffix };
    if (folder.isFile(`static${url}`)) return { kind: 'file', path: `static${url}`, suffix };
    // Whether any other address works is for the link check, which knows the redirects and the API pages.
    return bySlug.find(url, suffix) ?? { kind: 'unchanged' };
  };
}
