import picomatch from 'picomatch';
import { readPageHead } from '../../../rules/site/page-head';
import { textOf, type Dict } from '../../../script/values';
import { optionsOf, type DocusaurusConfig } from './config';
import type { SiteReader } from './reading';
import { applyTrailingSlash, joinUrl } from './urls';

const isUnrouted = picomatch(['**/_*', '**/_*/**', '**/*.{test,d}.*']);
const DATED_POST = /^(.*?)(\d{4})[-/](\d{1,2})[-/](\d{1,2})[-/]?(.*)$/;

/** The addresses of the site's blog and custom pages. */
export function readOtherUrls(reading: SiteReader, config: DocusaurusConfig): string[] {
  const filesOf = (options: Dict, usualDir: string, extension: RegExp): { stem: string; slug?: string }[] => {
    const dir = reading.path(textOf(options.path) ?? usualDir);
    return reading.folder.walk(dir).flatMap((path) => {
      const file = dir === '.' ? path : path.slice(dir.length + 1);
      if (!extension.test(file) || isUnrouted(file)) return [];
      const slug = /\.mdx?$/.test(file) ? textOf(readPageHead(reading.folder, path).frontmatter.slug) : undefined;
      return [{ stem: file.replace(extension, '').replace(/(^|\/)index$/, ''), slug }];
    });
  };
  const pages = optionsOf(config, 'content-pages').flatMap((options) =>
    filesOf(options, 'src/pages', /\.(mdx?|[jt]sx?)$/).map(({ stem, slug }) =>
      joinUrl(textOf(options.routeBasePath) ?? '', slug ?? stem),
    ),
  );
  const posts = optionsOf(config, 'content-blog').flatMap((options) => {
    const base = joinUrl(textOf(options.routeBasePath) ?? 'blog');
    const slugs = filesOf(options, 'blog', /\.mdx?$/).map(
      ({ stem, slug }) => slug ?? stem.replace(DATED_POST, '$2/$3/$4/$1$5'),
    );
    return slugs.length > 0 ? ['', 'archive', 'tags', ...slugs].map((slug) => joinUrl(base, slug)) : [];
  });
  const { baseUrl, trailingSlash } = config;
  return [
    ...new Set([...pages, ...posts].map((path) => applyTrailingSlash(joinUrl(baseUrl, path), trailingSlash, baseUrl))),
  ];
}
