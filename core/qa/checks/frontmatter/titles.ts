import { posix } from 'node:path';
import { capitalised } from '../../../base/words';
import type { Document } from '../../../markdown/document';
import { yamlString } from '../../../markdown/frontmatter';
import { rangeOf } from '../../../markdown/parse';
import { plainTextOf } from '../../../markdown/plain-text';
import type { Range } from '../../../model/change';
import type { Fix } from '../../../model/finding';
import { lineEnd, nextLineStart } from '../../../model/lines';
import { edit, insertion, removal } from '../../../rules/layout';
import { holdsOnlyWords, leadingH1 } from '../../../rules/markdown/title';
import type { CheckedPage } from '../../types';
import { fixOf } from '../fixes';

const SPEC_KEYS = ['openapi', 'openapi-schema', 'asyncapi'];
const UNCLOSED = /^\uFEFF?---[ \t]*\r?\n[\w-]+:/;
const MISPLACED = /^(\uFEFF?)(\s+)---[ \t]*\r?\n[\w-]+:/;

/** Frontmatter that is not read as such, for want of a closing line or because it does not start the file. */
export function unreadFrontmatter({ text, frontmatter }: Document): 'unclosed' | 'misplaced' | undefined {
  if (frontmatter) return undefined;
  return UNCLOSED.test(text) ? 'unclosed' : MISPLACED.test(text) ? 'misplaced' : undefined;
}

/** Whether the page's title and body come from an API description, or it only leads to another address. */
export function isStub({ frontmatter }: Document): boolean {
  return [...SPEC_KEYS, 'url'].some((key) => frontmatter?.data[key]);
}

/** Whether a page should have this entry and has not. Frontmatter that cannot be read has its own finding. */
export function lacksEntry({ kind, document }: CheckedPage, key: string): boolean {
  if (kind !== 'page' || document.frontmatter?.error || unreadFrontmatter(document) || isStub(document)) return false;
  return String(document.frontmatter?.data[key] ?? '').trim() === '';
}

export const hasH1 = ({ headings, elements }: Document): boolean =>
  headings.some(({ depth }) => depth === 1) || elements.some(({ name }) => name === 'h1');

/** Where to report on a page as a whole. */
export function firstLine({ text }: { text: string }): Range {
  const start = text.startsWith('\uFEFF') ? 1 : 0;
  return { start, end: lineEnd(text, start) };
}

function titleOfFile(path: string): string {
  const { dir, name } = posix.parse(path);
  const stem = /^(index|readme)$/i.test(name) ? posix.basename(dir) || 'home' : name;
  const words =
    stem
      .replace(/^\d+[-_. ]+(?=\D)/, '')
      .replace(/[-_\s]+/g, ' ')
      .trim() || stem;
  return capitalised(words);
}

/** Gives the page a title: the words of its H1, else of its file name. */
export function titleFix(page: CheckedPage): Fix | undefined {
  const { document, text } = page;
  const { frontmatter, bodyStart } = document;
  if (frontmatter?.entries.length === 0 && Object.keys(frontmatter.data).length > 0) return undefined;
  const leading = leadingH1(document);
  const heading = leading ?? document.headings.find(({ depth }) => depth === 1);
  const words = heading ? plainTextOf(document, rangeOf(heading)) : '';
  const title = words || titleOfFile(page.path);

  const line = `title: ${yamlString(title)}\n`;
  const blank = frontmatter?.entries.find(({ name }) => name === 'title');
  const moves = leading && words !== '' && holdsOnlyWords(document, rangeOf(leading));
  const edits = [];
  if (blank) edits.push(edit(blank.lines, line));
  else edits.push(frontmatter ? insertion(frontmatter.body.start, line) : insertion(bodyStart, `---\n${line}---\n\n`));
  if (moves) {
    const gone = removal(document, rangeOf(leading));
    const next = nextLineStart(text, gone.end);
    edits.push(text.slice(gone.end, next).trim() === '' ? { ...gone, end: next } : gone);
  }
  // A site that takes an H1 for the title may not read frontmatter at all.
  const isClear = page.platform.syntax !== undefined && heading === leading;
  return fixOf(page, `Make “${title}” the title`, edits, isClear ? 'safe' : 'review');
}
