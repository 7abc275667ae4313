// Turns a feedback file into comments. Importing one twice, or importing Galley's own export, adds nothing.
import { posix } from 'node:path';
import type { CommentView, ImportReport } from '../api/views';
import { parseFeedback, readOutdated, type ReadItem } from '../feedback/file';
import { toEditorText } from '../model/editor-text';
import { fingerprint } from '../model/hash';
import { LineIndex } from '../model/lines';
import { anchorLine, commentsOf } from './comments';
import { feedbackText } from './feedback';
import type { Page } from './page';
import type { StoredComment } from './page-state';
import type { Pages } from './pages';
import { stemOf } from './site';

const withoutMarkdownExtension = (path: string): string => (/\.mdx?$/i.test(path) ? stemOf(path) : path);

/** People name a page by its output or its source, with more or fewer of its folders, or with no extension. */
function pageFinder(pages: Pages): (path: string) => string | undefined {
  const { units, siteFiles } = pages.site;
  const byStem = new Map([...units].map(([id, { stem }]) => [stem, id]));
  for (const [id, { targetPath }] of siteFiles) byStem.set(targetPath, id);
  const bySourceStem = new Map([...units.keys()].map((id) => [stemOf(id), id]));
  const exact = (path: string): string | undefined => {
    const stem = withoutMarkdownExtension(path);
    const output = byStem.get(stem);
    const isOutput = output !== undefined && (!units.has(path) || pages.decided(output)?.targetPath === path);
    return isOutput ? output : units.has(path) ? path : bySourceStem.get(stem);
  };
  const find = (written: string): string | undefined => {
    const path = posix.normalize(written);
    const tail = `/${withoutMarkdownExtension(path)}`;
    const folders = [pages.site.target.root, pages.site.from.root].map(
      (root) => `${posix.basename(root.replaceAll('\\', '/'))}/`,
    );
    const inside = folders.flatMap((name) =>
      path.includes(name) ? path.slice(path.lastIndexOf(name) + name.length) : [],
    );
    const found = [path, ...inside].map(exact).find(Boolean);
    if (found) return found;
    const ends = new Set([...byStem, ...bySourceStem].filter(([stem]) => stem.endsWith(tail)).map(([, id]) => id));
    return ends.size === 1 ? [...ends][0] : undefined;
  };
  const known = new Map<string, string | undefined>();
  return (path) => (known.has(path) ? known : known.set(path, find(path))).get(path);
}

/** One reading of a feedback file. `report` is whole once `addTo` has had each of `writablePages`. */
export class FeedbackImport {
  readonly report: ImportReport;
  private readonly items = new Map<string, ReadItem[]>();

  constructor(
    private readonly pages: Pages,
    text: string,
  ) {
    const { items, unplaced } = parseFeedback(text, pageFinder(pages));
    for (const item of items) this.items.set(item.path, [...(this.items.get(item.path) ?? []), item]);
    this.report = { added: 0, known: 0, unplaced };
  }

  /** The pages that it names, less those whose stored review cannot be read, whose comments are then unplaced. */
  async writablePages(): Promise<string[]> {
    const ids: string[] = [];
    for (const [id, items] of this.items) {
      const { fault } = await this.pages.load(id);
      if (fault) for (const item of items) this.refuse(item, fault.message);
      else ids.push(id);
    }
    return ids;
  }

  addTo(page: Page): Page {
    const output = toEditorText(page.laidOut.output);
    const lines = new LineIndex(output);
    const unmatched = new Set(commentsOf(page));
    const copies = new Map<string, number>();
    const added: StoredComment[] = [];
    for (const item of this.items.get(page.id) ?? []) {
      const { line, text } = item;
      const key = `${line}\0${text}`;
      copies.set(key, (copies.get(key) ?? 0) + 1);
      // The id knows a comment again after it has been moved or edited.
      const id = fingerprint(`${key}\0${copies.get(key)}`).slice(0, 8);
      const isSame = (comment: CommentView): boolean =>
        feedbackText(comment) === text && (comment.line === line || comment.inPage === true);
      const same = [...unmatched].find((comment) => comment.id === id) ?? [...unmatched].find(isSame);
      if (same) {
        unmatched.delete(same);
        this.report.known++;
      } else if (line === undefined) {
        const { text: words, quote } = readOutdated(text);
        added.push({
          id,
          text: words,
          at: quote === undefined ? undefined : { before: '\n', text: quote, after: '\n' },
        });
      } else if (line <= lines.count) added.push({ id, text, at: anchorLine(output, lines.offsetAt(line)) });
      else {
        added.push({ id, text: `${text} (about line ${line})` });
        this.refuse(item, `${page.targetPath} has no line ${line}, so it is kept as a comment on the page.`);
      }
    }
    this.report.added += added.length;
    return { ...page, state: { ...page.state, comments: [...page.state.comments, ...added] } };
  }

  private refuse({ fileLine, text }: ReadItem, reason: string): void {
    this.report.unplaced.push({ line: fileLine, text, reason });
    this.report.unplaced.sort((a, b) => a.line - b.line);
  }
}
