// Turns a feedback file into comments. Importing one twice, or importing Galley's own export, adds nothing.
import { basename, posix } from 'node:path';
import { withoutExtension, withoutMarkdownExtension } from '../base/paths';
import { parseFeedback, readOutdated, readResolved, type ReadItem } from '../feedback/file';
import { refuseConflict } from '../model/conflict-markers';
import { toEditorText } from '../model/editor-text';
import { fingerprint } from '../model/hash';
import { LineIndex } from '../model/lines';
import type { CommentView, ImportReport } from '../model/views';
import { anchorLine, commentsOf } from '../review/comments';
import type { Page } from '../review/page';
import type { Pages } from '../run/pages';
import type { StoredComment } from '../state/page-state';
import { feedbackText } from './feedback';

/** People name a page by its output or its source, with more or fewer of its folders, or with no extension. */
function pageFinder(pages: Pages): (path: string) => string | undefined {
  const { units, siteFiles, proposer } = pages.site;
  const byStem = new Map([...units].map(([id, { stem }]) => [stem, id]));
  for (const [id, { targetPath }] of siteFiles) byStem.set(targetPath, id);
  const bySourceStem = new Map([...units.keys()].map((id) => [withoutExtension(id), id]));
  const outputPath = (id: string): string | undefined => {
    const [unit, decided] = [units.get(id), pages.decided(id)];
    return unit && decided ? proposer.targetPath(unit, decided.output) : decided?.proposal.targetPath;
  };
  const exact = (path: string): string | undefined => {
    const stem = withoutMarkdownExtension(path);
    const output = byStem.get(stem);
    const isOutput = output !== undefined && (!units.has(path) || outputPath(output) === path);
    return isOutput ? output : units.has(path) ? path : bySourceStem.get(stem);
  };
  const find = (written: string): string | undefined => {
    const path = posix.normalize(written);
    const tail = `/${withoutMarkdownExtension(path)}`;
    const folders = [pages.site.target.root, pages.site.from.root].map((root) => `${basename(root)}/`);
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

interface Incoming {
  /** Knows an imported comment again after it has been moved or edited. */
  id: string;
  item: ReadItem;
  text: string;
  resolved?: true;
}

function identify(items: ReadItem[]): Incoming[] {
  const copies = new Map<string, number>();
  return items.map((item) => {
    const read = readResolved(item.text);
    const key = `${item.line}\0${read.text}`;
    copies.set(key, (copies.get(key) ?? 0) + 1);
    return { ...read, item, id: fingerprint(`${key}\0${copies.get(key)}`).slice(0, 8) };
  });
}

/** Each comment of the review accounts for one of the file's, the surest matches first. */
function withoutKnown(incoming: Incoming[], page: Page): Incoming[] {
  const firstLines = new Map(page.state.comments.map(({ id, at }) => [id, at?.firstLine]));
  const matches: ((read: Incoming, comment: CommentView) => boolean)[] = [
    ({ id }, comment) => comment.id === id,
    ({ text, item }, comment) => feedbackText(comment) === text && (comment.line === item.line || !!comment.inPage),
    // Its line has moved, or gone, since the file was written. The same words on a line that stayed are another comment.
    ({ text, item }, comment) =>
      comment.text === readOutdated(text).text &&
      comment.quote !== undefined &&
      (item.line === undefined
        ? readOutdated(text).quote === comment.quote.trim()
        : comment.line !== firstLines.get(comment.id)),
  ];
  const unmatched = new Set(commentsOf(page));
  return matches.reduce(
    (left, isSame) =>
      left.filter((read) => {
        const same = [...unmatched].find((comment) => isSame(read, comment));
        return !same || !unmatched.delete(same);
      }),
    incoming,
  );
}

/** One reading of a feedback file. `report` is whole once `addTo` has had each of `writablePages`. */
export class FeedbackImport {
  readonly report: ImportReport;
  private readonly items = new Map<string, ReadItem[]>();

  constructor(
    private readonly pages: Pages,
    text: string,
    name = 'The feedback file',
  ) {
    refuseConflict(text, name);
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
    const incoming = identify(this.items.get(page.id) ?? []);
    const unknown = withoutKnown(incoming, page);
    const added = unknown.map(({ id, item, text, resolved }): StoredComment => {
      const { line } = item;
      if (line === undefined) {
        const { text: words, quote } = readOutdated(text);
        const at = quote === undefined ? undefined : { before: '\n', text: quote, after: '\n' };
        return { id, text: words, resolved, at };
      }
      if (line <= lines.count) return { id, text, resolved, at: anchorLine(output, lines.offsetAt(line)) };
      this.refuse(item, `${page.targetPath} has no line ${line}, so it is kept as a comment on the page.`);
      return { id, text: `${text} (about line ${line})`, resolved };
    });
    this.report.known += incoming.length - unknown.length;
    this.report.added += added.length;
    return { ...page, state: { ...page.state, comments: [...page.state.comments, ...added] } };
  }

  private refuse({ fileLine, text }: ReadItem, reason: string): void {
    this.report.unplaced.push({ line: fileLine, text, reason });
    this.report.unplaced.sort((a, b) => a.line - b.line);
  }
}
