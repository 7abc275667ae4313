import { posix } from 'node:path';
import { isDict, listOf, objectOf, textOf, Unknown, type Value } from '../../../script/values';
import type { MagicComment, MarkdownOptions } from '../site-types';
import { optionsOf, splitEntry, type DocusaurusConfig } from './config';
import { docusaurusRange } from './find';
import type { SiteReader } from './reading';

const PLUGIN_LISTS = [
  'beforeDefaultRemarkPlugins',
  'remarkPlugins',
  'beforeDefaultRehypePlugins',
  'rehypePlugins',
  'recmaPlugins',
];
const KNOWN_PLUGIN = /npm2yarn|tab-?blocks|remark-?math|katex|mathjax|emoji|gfm|mermaid|github.*(admonition|alert)/i;
const PAGE_MAKER = /typedoc|openapi-docs|graphql-markdown|remote-content/;
const CONVERTERS = ['yarn', 'pnpm', 'bun'] as const;
export const USUAL_MAGIC_COMMENT: MagicComment = {
  line: 'highlight-next-line',
  block: { start: 'highlight-start', end: 'highlight-end' },
};

export function readMarkdownOptions(reading: SiteReader, config: DocusaurusConfig): MarkdownOptions {
  const instances = optionsOf(config, 'content-docs');
  const markdown = reading.object(config.values.markdown, 'the `markdown` settings');
  const entries = instances.flatMap((options) =>
    PLUGIN_LISTS.flatMap((key) => (options[key] instanceof Unknown ? [options[key]] : listOf(options[key]))),
  );
  const plugins = entries.filter(Boolean).map(splitEntry);
  const warn = (what: string, sought: string): void => {
    const message = `The site uses ${what}, which Galley does not run. Whatever it adds to pages or changes in them is not migrated.`;
    reading.report(reading.placeOf(config.file, sought), 'site-plugin', 'warning', message);
  };
  for (const [name] of plugins.filter(([each]) => !KNOWN_PLUGIN.test(each))) {
    warn(name ? `the Markdown plugin ${name}` : 'a Markdown plugin of its own', name || 'Plugins');
  }
  for (const hook of ['preprocessor', 'parseFrontMatter'].filter((key) => markdown[key]))
    warn(`\`markdown.${hook}\``, hook);

  for (const [name] of listOf(config.values.plugins).map(splitEntry)) {
    if (!PAGE_MAKER.test(name)) continue;
    const message = `${name} makes pages as the site is built. Build it first if they are not on disk, or links to them will lead nowhere.`;
    reading.report(reading.placeOf(config.file, name), 'site-plugin', 'info', message);
  }

  const patches = loaderPatches(reading);
  for (const file of patches) {
    const message =
      "This patch changes how Docusaurus reads Markdown, and Galley does not apply it. Heading ids may differ from the old site's.";
    reading.report({ file, line: 1 }, 'site-plugin', 'warning', message);
  }

  const format = reading.text(markdown.format, '`markdown.format`');
  const chosen = objectOf(plugins.find(([name]) => /npm2yarn/i.test(name))?.[1]).converters;
  const { magicComments } = objectOf(config.themeConfig.prism);
  const range = docusaurusRange(reading.folder, reading.siteDir) ?? docusaurusRange(reading.folder, '.');
  return {
    majorVersion: Number(/^\D{0,2}([1-9]\d*)/.exec(range ?? '')?.[1] ?? 3),
    format: format === 'md' || format === 'detect' ? format : 'mdx',
    math: plugins.some(([name]) => /remark-?math|katex|mathjax/i.test(name)),
    keepsAnchorCase:
      objectOf(markdown.anchors).maintainCase === true ||
      patches.some((file) => /^\+.*maintainCase: true/m.test(reading.folder.textOrEmpty(file))),
    magicComments: Array.isArray(magicComments) ? magicComments.flatMap(magicCommentOf) : [USUAL_MAGIC_COMMENT],
    npm2yarnConverters: Array.isArray(chosen)
      ? chosen.flatMap((name) => CONVERTERS.filter((known) => known === name))
      : [...CONVERTERS],
  };
}

/** Where patch-package, pnpm and Yarn keep changes to the package that reads pages. */
function loaderPatches({ folder, siteDir }: SiteReader): string[] {
  const folders = [...new Set([siteDir, '.'])].flatMap((dir) =>
    ['patches', '.yarn/patches'].map((name) => posix.join(dir, name)),
  );
  return folders.flatMap((dir) =>
    [...folder.entries(dir).keys()]
      .filter((name) => /docusaurus.{1,2}mdx-loader/.test(name))
      .map((name) => `${dir}/${name}`),
  );
}

function magicCommentOf(value: Value): MagicComment[] {
  if (!isDict(value)) return [];
  const { start, end } = objectOf(value.block);
  const block = typeof start === 'string' && typeof end === 'string' ? { start, end } : undefined;
  return [{ line: textOf(value.line), block }];
}
