import { elementAround, readDocument, type Document } from '../markdown/document';
import { readInfo } from '../markdown/fence-info';
import { ParseError, rangeOf } from '../markdown/parse';
import { UserError } from '../model/errors';
import { findingOn, type Finding } from '../model/finding';
import { lineEnd, LineIndex } from '../model/lines';
import { isNoRunWord } from '../model/no-run';
import { UNREADABLE } from '../qa/facts';
import type { SiteModel } from '../qa/types';
import { languageOf } from './languages';

/** A fenced example. Its place is that of the opening fence. */
export interface Example {
  file: string;
  line: number;
  column: number;
  language: string;
  /** The language as the fence names it, in lower case. */
  tag: string;
  code: string;
  optedOut: boolean;
}

const OPENER = /^([ \t]*)(?:`{3,}|~{3,})(.*)/;
const NO_RUN_COMMENT = /(?:<!--|\{ ?\/\*)\s*galley-no-run\b[^]{0,500}?(?:-->|\*\/ ?\})[\s>]*/g;

export function findExamples(site: SiteModel): { examples: Example[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const examples = site
    .documents()
    .toSorted()
    .flatMap((file) => {
      try {
        const text = site.files.read(file) ?? '';
        return /```|~~~/.test(text) ? examplesOf(file, readDocument(text, site.platform.dialect(file, text))) : [];
      } catch (error) {
        if (!(error instanceof UserError || error instanceof ParseError)) throw error;
        findings.push(findingOn(file, UNREADABLE, 'error', error.message));
        return [];
      }
    });
  return { examples, findings };
}

function examplesOf(file: string, document: Document): Example[] {
  const { text } = document;
  const lines = new LineIndex(text);
  const isMarked = optOutTest(document);
  return document.fences.flatMap((fence) => {
    const { start } = rangeOf(fence);
    const opener = OPENER.exec(text.slice(start, lineEnd(text, start)));
    if (!opener) return [];
    const at = start + (opener[1]?.length ?? 0);
    const { language: tag, tokens } = readInfo(opener[2] ?? '');
    return {
      file,
      ...lines.positionAt(at),
      language: languageOf(tag),
      tag: tag.toLowerCase(),
      code: fence.value.replaceAll('\r\n', '\n'),
      optedOut: [tag, ...tokens].some(isNoRunWord) || isMarked(at),
    };
  });
}

/** A comment covers the fence or the component below it, since a migration may wrap a fence in one. */
function optOutTest(document: Document): (offset: number) => boolean {
  // In plain Markdown an MDX comment is only text, but it still says what its author wants.
  const marked = new Set([...document.text.matchAll(NO_RUN_COMMENT)].map((match) => match.index + match[0].length));
  return (offset) => {
    let element = marked.size > 0 ? elementAround(document, offset) : undefined;
    while (element && !marked.has(element.start)) element = element.parent;
    return element !== undefined || marked.has(offset);
  };
}
