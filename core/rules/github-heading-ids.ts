import GithubSlugger from 'github-slugger';
import { writtenId, type Document } from '../markdown/document';
import { rangeOf } from '../markdown/parse';
import { rawTextOf } from '../markdown/plain-text';
import { leadingH1 } from './markdown/title';

/** The id that GitHub gives each heading. The H1 that opens a page becomes its title, and links to it reach the top. */
export function githubHeadingIds(document: Document): (string | undefined)[] {
  const slugger = new GithubSlugger();
  const title = leadingH1(document);
  return document.headings.map((heading) => {
    const range = rangeOf(heading);
    const id = writtenId(document, range) ?? slugger.slug(rawTextOf(document, range));
    return (heading !== title && id) || undefined;
  });
}
