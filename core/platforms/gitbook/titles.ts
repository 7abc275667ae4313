import { memoized } from '../../base/lazy';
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
  private readonly headingsIn = memoized(headingsById);

  constructor(
    private readonly folder: Folder,
    pages: SourcePage[],
  ) {
    this.pages = new Map(pages.map((page) => [page.path, page]));
  }

  of(path: string, suffix: string): string | undefined {
    const id = decodePath(suffix.split('#')[1] ?? '');
    return (id && this.headingsIn(this.folder.textOrEmpty(path)).get(id)) || this.pages.get(path)?.title;
  }
}

function headingsById(text: string): Map<string | undefined, string> {
  const document = tryDocument(text, GITBOOK);
  if (!document) return new Map();
  const ids = gitbookHeadingIds(document);
  return new Map(document.headings.map((heading, index) => [ids[index], plainTextOf(document, rangeOf(heading))]));
}
