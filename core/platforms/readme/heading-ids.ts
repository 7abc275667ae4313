import GithubSlugger from 'github-slugger';
import { readDocument, writtenId, type Document } from '../../markdown/document';
import { rangeOf } from '../../markdown/parse';
import { rawTextOf } from '../../markdown/plain-text';
import { leadingH1 } from '../../rules/markdown/title';
import { readBlock } from './blocks';

/** By offset, the id of each heading and each `[block:api-header]`, which take their turns at a name together. */
export function idsByOffset(document: Document): Map<number, string> {
  const headings = document.headings.map(rangeOf).map((range) => ({
    start: range.start,
    words: rawTextOf(document, range),
    written: writtenId(document, range),
  }));
  const headers = document.markers.flatMap(({ start, end }) => {
    const block = document.text.startsWith('[block:api-header]', start) && readBlock(document.text.slice(start, end));
    if (!block || block.text === '') return [];
    const inner = readDocument(block.text, block.dialect);
    return { start, words: rawTextOf(inner, { start: 0, end: block.text.length }), written: undefined };
  });
  const slugger = new GithubSlugger();
  const inOrder = [...headings, ...headers].sort((a, b) => a.start - b.start);
  return new Map(inOrder.map(({ start, words, written }) => [start, written ?? slugger.slug(words)]));
}

export function readmeHeadingIds(document: Document): (string | undefined)[] {
  const ids = idsByOffset(document);
  const title = leadingH1(document);
  return document.headings.map((heading) => (heading !== title && ids.get(rangeOf(heading).start)) || undefined);
}
