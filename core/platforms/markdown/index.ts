import type { Folder } from '../../files/folder';
import type { Dialect } from '../../markdown/dialect';
import { codeRules } from '../../mdx/code-rules';
import type { MdxContext } from '../../mdx/context';
import { findDirectives } from '../../mdx/directives';
import { Modules } from '../../mdx/modules';
import { admonitionPreview, directiveMarkers } from '../../mdx/preview';
import { admonitions } from '../../mdx/rules/admonitions';
import { Scope } from '../../mdx/scope';
import { markdownSite } from '../../qa/sites/markdown';
import { isExternal, splitAddress } from '../../rules/address';
import type { Nesting } from '../../rules/fragment';
import { githubHeadingIds } from '../../rules/github-heading-ids';
import { ALERT, ALERT_KINDS, alerts } from '../../rules/markdown/alerts';
import { details } from '../../rules/markdown/details';
import { title } from '../../rules/markdown/title';
import { unpairedTags } from '../../rules/markdown/unpaired-tags';
import { markdownRules } from '../../rules/markdown-rules';
import type { Page, Rule } from '../../rules/page';
import { asFile, contentFiles, resolveFile } from '../../rules/site/files';
import { ORDER_KEYS } from '../../rules/site/navigation';
import type { OpenedSource } from '../../rules/source';
import type { Platform } from '../types';
import { proof } from './proof';
import { frontmatter } from './rules/frontmatter';
import { indentedBlocks } from './rules/indented-blocks';
import { readMarkdownSite } from './site';

const rules: readonly Rule<MdxContext & Nesting>[] = [
  frontmatter,
  title,
  indentedBlocks,
  alerts,
  admonitions,
  unpairedTags,
  details,
  ...codeRules,
  ...markdownRules,
];

// GitHub takes `$` for math only where it hugs its formula, so a page of prices has none.
const FORMULA = /\$\$|(?<![^\s(])\$[^\s\d$({](?:[^$\n]{0,200}[^\s$])?\$(?![\w{(])/;

function dialect(path: string, text: string): Dialect {
  const isMdx = /\.mdx$/i.test(path);
  return {
    syntax: isMdx ? 'mdx' : 'commonmark',
    math: FORMULA.test(text),
    indentedCode: !isMdx,
    findMarkers: findDirectives,
  };
}

/** A folder of no known platform, read as GitHub shows it. */
export const markdown: Platform = {
  name: 'markdown',
  label: 'Markdown',
  source: {
    looksFor: '.md, .mdx or .markdown files',
    detect: (folder) => contentFiles(folder).length > 0,
    open,
    isFallback: true,
    proof,
    checkedSite: markdownSite,
  },
};

function open(folder: Folder): OpenedSource {
  const modules = new Modules(folder, '.', []);
  const includesOf = (path: string, text: string): string[] =>
    /\.mdx$/i.test(path) ? modules.markdownImports(path, text) : [];
  const site = readMarkdownSite(folder, includesOf);
  const pages = new Map(site.pages.map((page) => [page.path, page]));
  const migrate = (page: Page): void =>
    page.run(rules, { scope: new Scope(page, modules), migrate, headingIds: githubHeadingIds });
  return {
    site,
    signature: '',
    handledKeys: new Set(['title', 'description', 'keywords', 'slug', 'draft', 'hidden', ...ORDER_KEYS]),
    rules,
    preview: {
      markers: directiveMarkers,
      quotes: [{ pattern: ALERT, tag: 'alert' }],
      tags: { Admonition: admonitionPreview, alert: { as: 'callout', tone: { from: 'type', tones: ALERT_KINDS } } },
      emoji: true,
    },
    dialect,
    includesOf,
    resolve: (href, _usage, { path }) =>
      isExternal(href) || splitAddress(href).path === ''
        ? { kind: 'unchanged' }
        : resolveFile(folder, pages, href, path),
    describeFile: asFile,
    headingIds: githubHeadingIds,
    migrate,
  };
}
