import type { Folder } from '../../files/folder';
import { tryDocument } from '../../markdown/document';
import { rangeOf } from '../../markdown/parse';
import { plainTextOf } from '../../markdown/plain-text';
import type { SourcePage } from '../../model/site';
import { decodePath } from '../../rules/address';
import { GITBOOK } from './dialect';
import { gitbookHeadingIds } from './heading-ids';

/** What pages and their headings are called, for links that show the name of what they lead to. */
export class Titles {
  private readonly pages: Map<string, SourcePage>;
  /** By a page's text. Its file is read each time, so that a run knows which pages depend on it. */
  private readonly headings = new Map<string, Map<string | undefined, string>>();

  constructor(
    private readonly folder: Folder,
    pages: SourcePage[],
  ) {
    this.pages = new Map(pages.map((page) => [page.path, page]));
  }

  of(path: string, suffix: string): string | undefined {
    const id = decodePath(suffix.split('#')[1] ?? '');
    return (id && this.headingsOf(path).get(id)) || this.pages.get(path)?.title;
  }

  private headingsOf(path: string): Map<string | undefined, string> {
    const text = this.folder.textOrEmpty(path);
    const headings = this.headings.get(text) ?? new Map<string | undefined, string>();
    if (this.headings.has(text)) return headings;
    this.headings.set(text, headings);
    const document = tryDocument(text, GITBOOK);
    if (!document) return headings;
    const ids = gitbookHeadingIds(document);
    document.headings.forEach((heading, index) => headings.set(ids[index], plainTextOf(document, rangeOf(heading))));
    return headings;
  }
}
