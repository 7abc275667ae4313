import { basename } from 'node:path';
import type { Folder } from '../../files/folder';
import { siteOf, type SourcePage, type SourceSite } from '../../model/site';
import { contentFiles, placeOf, textIn } from '../../rules/site/files';
import { folderNavigation, labelOf } from '../../rules/site/navigation';
import { readPageHead } from '../../rules/site/page-head';

/** A file that another imports is a snippet, and every other is a page. */
export function readMarkdownSite(folder: Folder, importsOf: (path: string, text: string) => string[]): SourceSite {
  const files = contentFiles(folder);
  const imported = new Set(
    files.filter((path) => /\.mdx$/i.test(path)).flatMap((path) => importsOf(path, folder.textOrEmpty(path))),
  );
  const name = labelOf(basename(folder.root));
  const entries = files
    .filter((path) => !imported.has(path))
    .map((path) => {
      const { frontmatter, heading } = readPageHead(folder, path);
      const place = placeOf(path);
      return { path, place, frontmatter, title: textIn(frontmatter.title) ?? heading ?? labelOf(place.at(-1) ?? name) };
    });
  const pages = entries.map(({ path, place, frontmatter, title }): SourcePage => ({
    path,
    route: place.join('/'),
    title,
    description: textIn(frontmatter.description),
    slug: textIn(frontmatter.slug),
    draft: frontmatter.draft === true,
    hidden: frontmatter.hidden === true,
  }));
  const items = folderNavigation(entries.filter(({ frontmatter }) => frontmatter.draft !== true));
  return siteOf(name, { pages, navigation: [{ label: 'Docs', items }] });
}
