// Reads a page into its sections, and the names and paths that each holds.
import { counter, groupBy } from '../base/lists';
import { destinationOf } from '../markdown/destination';
import { STRICT_MDX } from '../markdown/dialect';
import { firstEndingAfter, readDocument } from '../markdown/document';
import { rangeOf, walk } from '../markdown/parse';
import { plainTextOf } from '../markdown/plain-text';
import type { Range } from '../model/change';
import { LineIndex, lineStart, nextLineStart } from '../model/lines';
import { isHistoricalHeading } from './historical';
import type { ImportReader, PageImport } from './imports';
import { WORD } from './words';

export interface Section extends Range {
  title: string;
  /** Tells it from the page's other sections, whatever their order or length. */
  key: string;
  heading: Range;
  /** It is a changelog or an upgrade guide, or lies under one. */
  isHistorical?: boolean;
}

/** A run of prose, or the inside of a piece of code. */
export interface Span extends Range {
  kind: 'prose' | 'inline' | 'fence' | 'link';
  /** A fence's, in lower case. */
  language?: string;
  section: Section;
}

export interface Mention extends Range {
  word: string;
  span: Span;
}

export interface Page {
  file: string;
  text: string;
  lines: LineIndex;
  sections: [Section, ...Section[]];
  spans: Span[];
  /** By word, in the page's order. */
  mentions: Map<string, Mention[]>;
  imports: PageImport[];
}

/** Throws a ParseError for a page that is nested too deeply. */
export function readPage(file: string, text: string, importsOf: ImportReader): Page {
  const syntax = /\.mdx$/i.test(file) ? 'mdx' : 'commonmark';
  const document = readDocument(text, { ...STRICT_MDX, syntax, math: false, indentedCode: syntax !== 'mdx' });
  const { bodyStart: top } = document;
  let last: Section = { title: '', key: '', start: top, end: text.length, heading: { start: top, end: top } };
  const sections: Page['sections'] = [last];
  const count = counter();
  let historicalDepth = Infinity;
  for (const node of document.headings) {
    const heading = rangeOf(node);
    const title = plainTextOf(document, heading).replace(/\s*\{#[^}]*\}$/, '');
    if (node.depth <= historicalDepth) historicalDepth = isHistoricalHeading(title) ? node.depth : Infinity;
    last.end = lineStart(text, heading.start);
    last = { title, key: `${title} ${count(title)}`, start: last.end, end: text.length, heading };
    last.isHistorical = historicalDepth < Infinity;
    sections.push(last);
  }
  if (sections.length > 1 && text.slice(top, sections[0].end).trim() === '') sections.shift();

  const spans: Span[] = [];
  const add = (kind: Span['kind'], { start, end }: Range, language?: string): void => {
    const section = sections[firstEndingAfter(sections, start, (each) => each)] ?? last;
    spans.push({ kind, start, end, language, section });
  };
  walk(document.tree, (node) => {
    const { start, end } = rangeOf(node);
    if (node.type === 'text') add('prose', { start, end });
    else if (node.type === 'inlineCode') add('inline', { start, end });
    else if (node.type === 'code') {
      const isFenced = /^\s*(```|~~~)/.test(text.slice(start, end));
      const language = /^[\w#+-]+/.exec(node.lang ?? '')?.[0].toLowerCase();
      add('fence', { start: isFenced ? Math.min(nextLineStart(text, start), end) : start, end }, language);
    } else if (node.type === 'link' || node.type === 'definition') {
      const destination = destinationOf(text, node);
      if (destination) add('link', destination);
    }
  });
  const mentions = spans.flatMap((span) =>
    [...(span.kind === 'link' ? [] : text.slice(span.start, span.end).matchAll(WORD))].map(({ 0: word, index }) => {
      const start = span.start + index;
      return { word, span, start, end: start + word.length };
    }),
  );
  const [lines, imports] = [new LineIndex(text), importsOf(text, spans)];
  return { file, text, lines, sections, spans, imports, mentions: groupBy(mentions, ({ word }) => word) };
}
