import { posix } from 'node:path';
import { lazy } from '../../base/lazy';
import { Folder } from '../../files/folder';
import { STRICT_MDX } from '../../markdown/dialect';
import { readDocument, type Document } from '../../markdown/document';
import { writeFence } from '../../markdown/escape';
import { statementsOf } from '../../markdown/page-code';
import { rangeOf } from '../../markdown/parse';
import { openMigration } from '../../migrate/migration';
import { apply } from '../../model/apply';
import type { Edit } from '../../model/change';
import type { SourcePage } from '../../model/site';
import type { OpenedSource } from '../../rules/source';
import { readLines, writeMarker } from '../markers';
import { holdsSecrets } from './select';

/** Snippets that each show the next several times would otherwise grow without bound. */
const MAX_SNIPPETS = 500;

/** Pages as Markdown that stands on its own: no frontmatter, imports or comments, snippets in place, whole links. */
export class PageTexts {
  private readonly pages: Map<string, SourcePage>;
  private readonly migration = lazy(() =>
    openMigration({
      ...{ from: this.folder, to: new Folder(this.folder.absolute('.galley/llms')), settings: {}, trust: false },
      ...{ mappedPaths: new Map(), retiredUrls: [], createdByGalley: () => false },
    }),
  );
  private readonly units = lazy(() => new Map(this.migration().units.map((unit) => [unit.sourcePath, unit])));
  private snippetsLeft = 0;

  constructor(
    private readonly folder: Folder,
    private readonly source: OpenedSource,
    private readonly urlOf: (page: SourcePage) => string,
  ) {
    this.pages = new Map(source.site.pages.map((page) => [page.path, page]));
  }

  of(page: SourcePage): string {
    this.snippetsLeft = MAX_SNIPPETS;
    const text = this.read(page, [page.path], page.generated).replaceAll('\r\n', '\n');
    // An unclosed fence, or a stray marker, would take in the pages that follow.
    const lines = readLines(`${text}\n\n${writeMarker('llms.txt', 'galley:end page')}`);
    return lines.findIndex(({ marker }) => marker) === lines.length - 1 ? text : writeFence(text, 'markdown');
  }

  /** `trail` ends with the file to read, after those that show it. */
  private read(page: SourcePage, trail: string[], given?: string): string {
    const path = trail.at(-1) ?? page.path;
    const text = given ?? this.folder.readText(path);
    const dialect = this.source.dialect(path, text);
    if (dialect.syntax === 'html') {
      const converted = readDocument(this.convert(path), STRICT_MDX);
      return edited(converted, hiddenPartsIn(converted, page));
    }
    const document = readDocument(text, dialect);
    const edits = [...hiddenPartsIn(document, page), ...this.linkEdits(document, path, page)];
    const appended: string[] = [];
    for (const snippet of new Set(this.source.includesOf(path, text))) {
      if (trail.includes(snippet) || !this.folder.isFile(snippet) || holdsSecrets(this.folder, snippet)) continue;
      const places = placesOf(snippet, path, document);
      if ((this.snippetsLeft -= places.length || 1) < 0) break;
      const body = this.read(page, [...trail, snippet]);
      if (places.length === 0) appended.push(body);
      edits.push(...places.map(({ start, end }) => ({ start, end, text: body })));
    }
    return [edited(document, edits), ...appended].filter(Boolean).join('\n\n');
  }

  private linkEdits({ links, text }: Document, path: string, page: SourcePage): Edit[] {
    return links.flatMap((link) => {
      const destination = link.type === 'image' ? undefined : this.source.resolve(link.url, 'link', { path, page });
      if (destination?.kind !== 'page') return [];
      const target = this.pages.get(destination.path);
      const { start, end } = rangeOf(link);
      const at = text.slice(start, end).lastIndexOf(link.url);
      if (!target || at < 0) return [];
      return { start: start + at, end: start + at + link.url.length, text: this.urlOf(target) + destination.suffix };
    });
  }

  /** An HTML export becomes Markdown as it does in a migration. Nothing is written. */
  private convert(path: string): string {
    const unit = this.units().get(path);
    const proposal = unit && this.migration().propose(unit);
    if (!proposal || proposal.failed) throw new Error(proposal?.findings[0]?.message ?? `${path} is not a page.`);
    return apply(proposal.source, proposal.changes);
  }
}

/** What a reader never sees, and a first heading that repeats the title. */
function hiddenPartsIn(document: Document, { title }: SourcePage): Edit[] {
  const { text, headings, htmlComments, expressions } = document;
  const first = headings[0]?.depth === 1 ? rangeOf(headings[0]) : undefined;
  const words = first && text.slice(first.start, first.end).replace(/^# |[`*]/g, '');
  return [
    ...(first && words?.trim() === title ? [first] : []),
    ...document.scripts.filter(({ statements }) => statements.every(({ type }) => type === 'ImportDeclaration')),
    ...htmlComments,
    ...expressions.filter(({ start, end }) => /^\{\s*\/\*[^]*\*\/\s*\}$/.test(text.slice(start, end))),
  ].map(({ start, end }) => ({ start, end, text: '' }));
}

/** The tags that show an imported snippet. One with props stays, since they are part of what the page says. */
function placesOf(snippet: string, from: string, document: Document): Document['tags'] {
  const names = statementsOf(document).flatMap((statement) => {
    if (statement.type !== 'ImportDeclaration') return [];
    const { value } = statement.source;
    const isIt = value.startsWith('.')
      ? posix.join(posix.dirname(from), value) === snippet
      : `/${snippet}`.endsWith(value.replace(/^@site/, ''));
    return isIt ? statement.specifiers.map(({ local }) => local.name) : [];
  });
  return document.tags.filter(
    (tag) => tag.role === 'self-closing' && tag.attributes.length === 0 && names.includes(tag.name),
  );
}

function edited({ text, bodyStart }: Document, edits: Edit[]): string {
  let result = '';
  let reached = bodyStart;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start < reached) continue;
    result += text.slice(reached, edit.start) + edit.text;
    reached = edit.end;
  }
  return (result + text.slice(reached)).trim();
}
