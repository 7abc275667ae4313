import type { Dialect } from '../../markdown/dialect';
import { readFrontmatter } from '../../markdown/frontmatter';
import { findDirectives } from '../../mdx/directives';
import type { MarkdownOptions } from './site-types';

export function docusaurusDialect(options: MarkdownOptions, path: string, text: string): Dialect {
  const own = text.includes('format')
    ? (readFrontmatter(text)?.data.mdx as { format?: unknown } | null)?.format
    : undefined;
  const format = own ?? options.format;
  const isCommonMark = format === 'md' || (format === 'detect' && !/\.mdx$/i.test(path));
  return {
    syntax: isCommonMark ? 'commonmark' : 'mdx',
    math: options.math,
    indentedCode: isCommonMark || options.majorVersion < 3,
    liveFenceLanguage: 'mdx-code-block',
    findMarkers: findDirectives,
  };
}
