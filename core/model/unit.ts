import type { SourcePage } from './site';

/** A page, a snippet or a component's file, and the place that it gets in the target. */
export interface Unit {
  kind: 'page' | 'snippet' | 'component';
  sourcePath: string;
  /** Only a page has it. */
  page?: SourcePage;
  /** The target path with no extension. Navigation names a page by this. */
  stem: string;
  /** Of a file that is not Markdown, such as `.jsx`. That of a page or snippet follows from its output. */
  extension?: string;
  /** The root-relative URL in the new site. Only a page has it. */
  url?: string;
  /** Pages already in the target that claim to be this one. With more than one, a person must choose. */
  candidates: string[];
}

/** The files that a unit may be in the target, the usual one first. */
export const placesOf = ({ stem, extension }: Unit): [string, ...string[]] =>
  extension === undefined ? [`${stem}.mdx`, `${stem}.md`] : [stem + extension];
